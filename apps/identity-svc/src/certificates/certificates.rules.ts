import { addToDay } from '@remise/contracts';
import { STANDINGS } from '@remise/contracts/identity/certificates';
import type { Assessment } from '@remise/contracts/identity/qualifications';

/** A certificate without a renewal window still warns this long before it expires. */
const LEAST_WARNING_MONTHS = 2;
const NEVER = '9999-12-31';

export interface Kind {
  readonly name: string;
  readonly validityMonths: number | null;
  readonly renewalMonths: number;
}

export interface Period {
  readonly issuedOn: string;
  readonly expiresOn: string | null;
}

const latest = (periods: readonly Period[]): string | undefined =>
  periods
    .map(({ expiresOn }) => expiresOn ?? NEVER)
    .sort()
    .at(-1);

export const covers = ({ issuedOn, expiresOn }: Period, day: string): boolean =>
  issuedOn <= day && day <= (expiresOn ?? NEVER);

/** The last valid day. An exam within the renewal window counts from the old expiry (VTE). */
export function expiryOf(kind: Kind, issuedOn: string, earlier: readonly Period[]): string | null {
  if (kind.validityMonths === null) return null;
  const end = latest(earlier.filter((period) => period.expiresOn && covers(period, issuedOn)));
  const next = end && addToDay(end, { days: 1 });
  const isRenewal = next && issuedOn >= addToDay(next, { months: -kind.renewalMonths });
  const start = isRenewal ? next : issuedOn;
  return addToDay(addToDay(start, { months: kind.validityMonths }), { days: -1 });
}

/** The day on which the last of these certificates ran out before `day`. */
export function lapsedOn(periods: readonly Period[], day: string): string | null {
  return latest(periods.filter(({ expiresOn }) => expiresOn && expiresOn < day)) ?? null;
}

/** How someone with these certificates of one kind stands on a day. */
export function assess(kind: Kind, periods: readonly Period[], day: string): Assessment {
  const certificate = kind.name;
  const end = latest(periods.filter((period) => covers(period, day)));
  if (end === undefined) {
    const until = lapsedOn(periods, day);
    return { standing: until ? 'expired' : 'missing', until, certificate };
  }
  if (end === NEVER) return { standing: 'valid', until: null, certificate };
  const horizon = addToDay(day, { months: Math.max(kind.renewalMonths, LEAST_WARNING_MONTHS) });
  return { standing: end < horizon ? 'expiring' : 'valid', until: end, certificate };
}

/** The assessment that decides: the worst standing, and among equals the earliest end. */
export function worst(assessments: readonly Assessment[]): Assessment | undefined {
  return assessments.toSorted(
    (a, b) =>
      STANDINGS.indexOf(b.standing) - STANDINGS.indexOf(a.standing) ||
      (a.until ?? NEVER).localeCompare(b.until ?? NEVER),
  )[0];
}
