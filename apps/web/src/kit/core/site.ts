/**
 * Which part of Remise this page load shows. The club is part of the base address, so links inside
 * the app never name it, and nothing of one club stays in memory when another is entered.
 */
export interface Site {
  readonly kind: 'club' | 'public' | 'entry';
  readonly club: string;
  readonly base: string;
}

const [base, kind, club = ''] =
  /^\/(club|public)\/([a-z0-9-]+)(?=\/|$)/.exec(location.pathname) ?? [];

export const SITE: Site = { kind: (kind ?? 'entry') as Site['kind'], club, base: base ?? '/' };

export const clubUrl = (slug: string): string => `/club/${slug}/`;
export const publicUrl = (slug: string, page = ''): string => `/public/${slug}/${page}`;

/** Leaves for the sign-in page, which leads back here. */
export function signInAgain(): void {
  location.assign(`/sign-in?next=${encodeURIComponent(location.pathname + location.search)}`);
}
