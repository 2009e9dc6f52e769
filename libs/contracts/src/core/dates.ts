// On `Intl` alone, because these are part of the web app's first load.
import { defineProblems } from './problem';

export const DEFAULT_TIME_ZONE = 'Europe/Zurich';

const DAY_MS = 86_400_000;

const problems = defineProblems('time', {
  skipped: {
    status: 422,
    de: 'Die Zeit {time} gibt es an diesem Tag wegen der Zeitumstellung nicht.',
    en: 'The time {time} does not exist on that day, because the clocks change.',
    fr: 'L’heure {time} n’existe pas ce jour-là, à cause du changement d’heure.',
  },
});

/** Making one takes far longer than using it. */
const offsetFormats = new Map<string, Intl.DateTimeFormat>();

const formatFor = (timeZone: string): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });

export function isTimeZone(name: string): boolean {
  try {
    formatFor(name);
    return true;
  } catch {
    return false;
  }
}

/** By how many milliseconds a zone's clocks are ahead of UTC at a moment. */
function offsetAt(moment: number, timeZone: string): number {
  if (Number.isNaN(moment)) return NaN;
  const format = offsetFormats.get(timeZone) ?? formatFor(timeZone);
  offsetFormats.set(timeZone, format);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(moment)) ?? [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** A date whose UTC fields are what the zone's clocks show. */
function wallClock(instant: string | Date, timeZone: string): Date {
  const moment = new Date(instant).getTime();
  return new Date(moment + offsetAt(moment, timeZone));
}

const padded = (value: number, length = 2): string => String(value).padStart(length, '0');

const utcDay = (date: Date): string =>
  `${padded(date.getUTCFullYear(), 4)}-${padded(date.getUTCMonth() + 1)}-${padded(date.getUTCDate())}`;

/** The day on which an instant falls in a time zone. */
export function dayOf(instant: string | Date, timeZone: string): string {
  return utcDay(wallClock(instant, timeZone));
}

/** The wall-clock time of an instant in a time zone. */
export function timeOf(instant: string | Date, timeZone: string): string {
  const clock = wallClock(instant, timeZone);
  return `${padded(clock.getUTCHours())}:${padded(clock.getUTCMinutes())}`;
}

/** Adds a span to a day. A day that the month lacks becomes the month's last. */
export function addToDay(
  day: string,
  { days = 0, months = 0, years = 0 }: { days?: number; months?: number; years?: number },
): string {
  const date = new Date(day);
  const dayOfMonth = date.getUTCDate();
  // Day 0 of the month after is the last of the month that is wanted.
  date.setUTCMonth(date.getUTCMonth() + years * 12 + months + 1, 0);
  date.setUTCDate(Math.min(dayOfMonth, date.getUTCDate()) + days);
  return utcDay(date);
}

export function daysBetween(from: string, to: string): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);
}

/**
 * The instant of a wall-clock time. A time that the change to summer time skips is refused; of one
 * that the change back repeats, the first is meant.
 */
export function instantOf(day: string, time: string, timeZone: string, field: string): string {
  const clock = Date.parse(`${day}T${time}Z`);
  const instant = [clock - DAY_MS, clock + DAY_MS]
    .map((near) => new Date(clock - offsetAt(near, timeZone)))
    .find((candidate) => timeOf(candidate, timeZone) === time);
  if (!instant) throw problems.skipped({ time }).at(field);
  return instant.toISOString();
}

/** When a zone's clocks first show `midnight` or later; in some zones summer time skips it. */
function firstMoment(midnight: number, timeZone: string): number {
  const moments = [midnight - DAY_MS, midnight + DAY_MS]
    .map((near) => midnight - offsetAt(near, timeZone))
    .filter((moment) => moment + offsetAt(moment, timeZone) >= midnight);
  return Math.min(...moments);
}

export function startOfDay(day: string, timeZone: string): string {
  return new Date(firstMoment(Date.parse(day), timeZone)).toISOString();
}

/** The day's last millisecond. */
export function endOfDay(day: string, timeZone: string): string {
  return new Date(firstMoment(Date.parse(day) + DAY_MS, timeZone) - 1).toISOString();
}
