import { addToDay, formatDay } from '@remise/contracts';

/** Both days belong to it; without `endsOn` it does not end. */
export interface Period {
  readonly startsOn: string;
  readonly endsOn: string | null;
}

export function overlap(a: Period, b: Period): boolean {
  return (
    (a.endsOn === null || b.startsOn <= a.endsOn) && (b.endsOn === null || a.startsOn <= b.endsOn)
  );
}

/** Whether every day from `from` to `to` lies in one of the periods. */
export function covers(periods: readonly Period[], from: string, to: string): boolean {
  let next = from;
  for (const { startsOn, endsOn } of periods.toSorted((a, b) =>
    a.startsOn.localeCompare(b.startsOn),
  )) {
    if (startsOn > next) return false;
    if (endsOn === null || endsOn >= to) return true;
    if (endsOn >= next) next = addToDay(endsOn, { days: 1 });
  }
  return false;
}

export function formatPeriod({ startsOn, endsOn }: Period): string {
  return `${formatDay(startsOn)} – ${endsOn ? formatDay(endsOn) : '…'}`;
}
