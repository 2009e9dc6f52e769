import { addToDay, dayOf, daysBetween, timeOf } from '@remise/contracts';
import type { Appointment, RepeatUnit } from '@remise/contracts/maintenance/appointments';

export type Series = Pick<Appointment, 'day' | 'every' | 'unit' | 'until'>;

/** Early enough for the day's work, and late enough for an SMS. */
const DEFAULT_TIME = '06:00';
const LONGEST_DAYS: Record<RepeatUnit, number> = { days: 1, weeks: 7, months: 31, years: 366 };
const LAST_DAY = '9999-12-31';

const dayAfter = (day: string): string => addToDay(day, { days: 1 });

/** The series' days from one on. Each counts from the first, so the 31st comes back after February. */
export function* daysOf(
  { day, every, unit, until }: Series,
  from: string,
  to = LAST_DAY,
): Generator<string> {
  const end = until && until < to ? until : to;
  if (every === null) {
    if (day >= from && day <= end) yield day;
    return;
  }
  for (
    let n = Math.max(0, Math.floor(daysBetween(day, from) / (every * LONGEST_DAYS[unit])));
    ;
    n++
  ) {
    const next = addToDay(day, unit === 'weeks' ? { days: 7 * every * n } : { [unit]: every * n });
    if (next > end || next.length > LAST_DAY.length) return;
    if (next >= from) yield next;
  }
}

function firstFrom(series: Series, from: string, done: readonly string[]): string | null {
  for (const day of daysOf(series, from)) if (!done.includes(day)) return day;
  return null;
}

/**
 * For a series that is new or rescheduled, with the days that are `done`. A single day may be past,
 * and is then due at once. A tick that was set ahead of time holds for its own day only.
 */
export function firstDue(
  series: Series,
  lastOn: string | null,
  today: string,
  done: readonly string[] = [],
): string | null {
  const from = series.every === null ? series.day : today;
  const isPassed = lastOn !== null && lastOn >= from && lastOn <= today;
  return firstFrom(series, isPassed ? dayAfter(lastOn) : from, done);
}

/** The next day after a change. What was overdue stays so, unless the first day was moved. */
export function nextAfterChange(
  before: Series & { nextOn: string | null; lastOn: string | null },
  after: Series,
  today: string,
  done: readonly string[],
): string | null {
  const { nextOn, lastOn } = before;
  return nextOn !== null && nextOn < today && after.day === before.day
    ? firstFrom(after, nextOn, done)
    : firstDue(after, lastOn, today, done);
}

/** By the wall clock, so a time that summer time skips or repeats is still reached just once. */
export function latestDueDay(time: string | null, now: Date, timeZone: string): string {
  const today = dayOf(now, timeZone);
  return timeOf(now, timeZone) >= (time ?? DEFAULT_TIME) ? today : addToDay(today, { days: -1 });
}

/** Executing `dueOn` also does for the later days that have passed: an outage sends no flood. */
export function afterExecuting(
  series: Series,
  dueOn: string,
  passedUpTo: string,
  done: readonly string[] = [],
): { missed: number; lastOn: string; nextOn: string | null } {
  const passed = [...daysOf(series, dayAfter(dueOn), passedUpTo)];
  const lastOn = passed.at(-1) ?? dueOn;
  return { missed: passed.length, lastOn, nextOn: firstFrom(series, dayAfter(lastOn), done) };
}
