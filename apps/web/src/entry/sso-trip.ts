import type { SsoStart } from '@remise/contracts/identity/auth';

const KEY = 'remise.sso';

/** What this tab must remember while it is away at the sign-in provider. */
export interface Trip {
  readonly purpose: 'sign-in' | 'link';
  readonly ticket: string;
  /** The page to go on to. */
  readonly next: string;
}

export function leaveForProvider(
  { url, ticket }: SsoStart,
  purpose: Trip['purpose'],
  next: string,
): void {
  sessionStorage.setItem(KEY, JSON.stringify({ purpose, ticket, next } satisfies Trip));
  location.assign(url);
}

/** A tab that never left has no ticket, and the server refuses that. */
export function endTrip(): Trip {
  const stored = sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  return stored ? (JSON.parse(stored) as Trip) : { purpose: 'sign-in', ticket: '', next: '' };
}
