import { addToDay } from '@remise/contracts';
import type { Standing } from '@remise/contracts/identity/certificates';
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

/** From best to worst. What has run out says more than what was never held. */
const GRAVITY: readonly Standing[] = ['valid', 'expiring', 'missing', 'expired'];

/** The assessment that decides: the worst standing, and among equals the earliest end. */
export function worst(assessments: readonly Assessment[]): Assessment | undefined {
  const [deciding] = assessments.toSorted(
    (a, b) =>
      GRAVITY.indexOf(b.standing) - GRAVITY.indexOf(a.standing) ||
      (a.until ?? NEVER).localeCompare(b.until ?? NEVER),
  );
  const missing = assessments.filter(({ standing }) => standing === 'missing');
  const isPartlyHeld = missing.length > 0 && missing.length < assessments.length;
  return deciding && isPartlyHeld
    ? { ...deciding, missing: missing.map(({ certificate }) => certificate) }
    : deciding;
}

export const standsAs = (assessment: Assessment, wanted: Standing): boolean =>
  assessment.standing === wanted || (wanted === 'missing' && assessment.missing !== undefined);

export interface Held extends Period {
  readonly id: string;
  /** Null where it was not recorded; then it was typed if no rule gives it. */
  readonly expiryTyped: boolean | null;
}

/** What the rule gives for each of a person's certificates of one kind, in the order of their exams. */
const ruled = (kind: Kind, chain: readonly Held[]): Map<string, string | null> =>
  new Map(chain.map(({ id, issuedOn }, at) => [id, expiryOf(kind, issuedOn, chain.slice(0, at))]));

/**
 * The new expiries after a certificate was added, corrected or withdrawn. One that was computed
 * follows its exam and the certificate that it renews; one that was typed stays.
 */
export function followingExpiries(
  kind: Kind,
  before: readonly Held[],
  after: readonly Held[],
): Map<string, string | null> {
  const ruledBefore = ruled(kind, before);
  const moved = new Map<string, string | null>();
  const chain: Held[] = [];
  for (const held of after) {
    const was = before.find(({ id }) => id === held.id) ?? held;
    const usual = [ruledBefore.get(held.id), expiryOf(kind, was.issuedOn, [])];
    const isTyped = held.expiryTyped ?? !usual.includes(was.expiresOn);
    const expiresOn = expiryOf(kind, held.issuedOn, chain);
    const follows =
      !isTyped && expiresOn !== ruledBefore.get(held.id) && expiresOn !== held.expiresOn;
    if (follows) moved.set(held.id, expiresOn);
    chain.push(follows ? { ...held, expiresOn } : held);
  }
  return moved;
}
