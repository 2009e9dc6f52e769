import { dayOf, timeOf } from './dates';

/** 31.01.2027 */
export function formatDay(day: string): string {
  return day.split('-').reverse().join('.');
}

/** 31.01.2027 09:30 */
export function formatInstant(instant: string | Date, timeZone: string): string {
  return `${formatDay(dayOf(instant, timeZone))} ${timeOf(instant, timeZone)}`;
}

const NAME_ORDER = new Intl.Collator('de-CH', { numeric: true });

/** The order of names in every list: B 2 comes before B 10. The database sorts alike. */
export const compareNames = (a: string, b: string): number => NAME_ORDER.compare(a, b);

/** 210 minutes are 3:30. */
export function formatMinutes(minutes: number): string {
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

/** People's time, as 3:30 h. A vehicle's hours are decimal, as on its meter. */
export const formatDuration = (minutes: number): string => `${formatMinutes(minutes)} h`;

/** In small letters and without accents, for comparing. */
export const unaccented = (text: string): string =>
  text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
