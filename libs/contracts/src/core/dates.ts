import { DateTime } from 'luxon';
import { defineProblems } from './problem';

export const DEFAULT_TIME_ZONE = 'Europe/Zurich';

const problems = defineProblems('time', {
  skipped: {
    status: 422,
    de: 'Die Zeit {time} gibt es an diesem Tag wegen der Zeitumstellung nicht.',
    en: 'The time {time} does not exist on that day, because the clocks change.',
    fr: 'L’heure {time} n’existe pas ce jour-là, à cause du changement d’heure.',
  },
});

/** The day on which an instant falls in a time zone. */
export function dayOf(instant: string | Date, timeZone: string): string {
  return DateTime.fromJSDate(new Date(instant), { zone: timeZone }).toFormat('yyyy-MM-dd');
}

/** The wall-clock time of an instant in a time zone. */
export function timeOf(instant: string | Date, timeZone: string): string {
  return DateTime.fromJSDate(new Date(instant), { zone: timeZone }).toFormat('HH:mm');
}

/** Adds a span to a day. A day that the month lacks becomes the month's last. */
export function addToDay(
  day: string,
  span: { days?: number; months?: number; years?: number },
): string {
  return DateTime.fromISO(day, { zone: 'utc' }).plus(span).toFormat('yyyy-MM-dd');
}

export function daysBetween(from: string, to: string): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / 86_400_000);
}

/** The instant of a wall-clock time. A time that the change to summer time skips is refused. */
export function instantOf(day: string, time: string, timeZone: string, field: string): string {
  const local = DateTime.fromISO(`${day}T${time}`, { zone: timeZone });
  if (local.toFormat('HH:mm') !== time) throw problems.skipped({ time }).at(field);
  return local.toJSDate().toISOString();
}
