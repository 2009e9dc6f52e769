import { addToDay } from '@remise/contracts';
import { news } from '@remise/contracts/archive/news';
import type { DemoClub } from '../demo-club';
import { picture } from '../pictures';

export async function seedNews(club: DemoClub): Promise<void> {
  const since = (days: number): string => addToDay(club.today, { days: -days });
  const { id } = await club.as(3).call(news.create, {
    title: 'Der Wagen ist zurück aus der Revision',
    body: 'Nach **1400 Stunden** Arbeit glänzt er wieder. Herzlichen Dank an alle, die mitgeholfen haben!',
    showFrom: since(2),
    pinned: true,
    published: true,
  });
  await club.as(3).upload(news.addPicture, { id }, await picture('Wagen', '#7a2e2a'));
  if (club.slug !== 'dampfbahn') return;
  await club.as(5).call(news.create, {
    title: 'Arbeitstag in der Remise',
    body: 'Wir treffen uns am Samstag um 9 Uhr.\n\n- Wagen reinigen\n- Kohle bunkern\n- Weichen schmieren',
    showFrom: since(5),
    showUntil: since(-14),
  });
  await club.as(1).call(news.create, {
    title: 'Einladung zur Verbandstagung',
    body: 'Die Tagung im Frühling gilt der *Instandhaltung historischer Fahrzeuge*.',
    showFrom: since(9),
    forAllClubs: true,
  });
}
