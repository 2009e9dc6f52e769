import { dayOf, endOfDay, instantOf, startOfDay } from '@remise/contracts';
import { dayProblems } from '@remise/contracts/maintenance/day-problems';

/** The day of something that has happened: today, unless an earlier one is given. */
export function pastDay(day: string | undefined, today: string, field = 'day'): string {
  if (day !== undefined && day > today) throw dayProblems.inFuture().at(field);
  return day ?? today;
}

export function checkPeriod(
  from: string | null | undefined,
  to: string | null | undefined,
  field: string,
): void {
  if (from && to && to < from) throw dayProblems.endsBeforeStart().at(field);
}

/** A reading or a completion counts for the whole of a past day, and for today up to now. */
export function asOf(day: string, timeZone: string, now: Date): string {
  return day === dayOf(now, timeZone) ? now.toISOString() : endOfDay(day, timeZone);
}

/** The same for an entry that was made at `enteredAt`, whenever that is asked. */
export function momentOn(day: string, enteredAt: string | null, timeZone: string): string {
  return enteredAt && dayOf(enteredAt, timeZone) === day ? enteredAt : endOfDay(day, timeZone);
}

/** A move without a time happens now if it is today's, and else before that day's runs. */
export function momentOf(
  { day, time }: { day?: string; time?: string },
  timeZone: string,
  now: Date,
): string {
  const today = dayOf(now, timeZone);
  const past = pastDay(day, today);
  if (time === undefined) return past === today ? now.toISOString() : startOfDay(past, timeZone);
  const moment = instantOf(past, time, timeZone, 'time');
  if (moment > now.toISOString()) throw dayProblems.inFuture().at('time');
  return moment;
}
