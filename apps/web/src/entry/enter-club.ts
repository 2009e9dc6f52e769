import { ApiError } from '@remise/contracts';
import { auth } from '@remise/contracts/identity/auth';
import type { Api } from '../kit/core/api';
import { remembered } from '../kit/core/preferences';
import { clubUrl } from '../kit/core/site';
import { texts } from '../kit/core/texts';

const t = texts({
  noClub: {
    de: 'Ihr Konto gehört zu keinem aktiven Verein. Bitte wenden Sie sich an dessen Administration.',
    en: 'Your account belongs to no active club. Please ask the club’s admin.',
    fr: 'Votre compte n’appartient à aucune association active. Veuillez vous adresser à son administration.',
  },
});

/** Leaves for the page that asked for the sign-in, or for the club that was used last. */
export async function enterClub(api: Api, wanted = remembered('club')): Promise<void> {
  const { clubs } = await api.call(auth.me, {});
  const club = clubs.find(({ slug }) => slug === wanted) ?? clubs[0];
  if (!club)
    throw new ApiError({ type: '', title: '', status: 403, code: 'no-club', detail: t.noClub });
  const next = new URLSearchParams(location.search).get('next') ?? '';
  location.replace(
    clubs.some(({ slug }) => next.startsWith(clubUrl(slug))) ? next : clubUrl(club.slug),
  );
}
