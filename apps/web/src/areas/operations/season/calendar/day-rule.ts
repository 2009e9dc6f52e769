import { addToDay } from '@remise/contracts';
import { daysOf, type Period } from '@remise/contracts/operations/run-times';

export const REPEATS = [
  'weekly',
  'fortnightly',
  'firstInMonth',
  'firstAndThird',
  'lastInMonth',
] as const;
export type Repeat = (typeof REPEATS)[number];

/** Monday is 0. */
export const weekdayOf = (day: string): number => (new Date(day).getUTCDay() + 6) % 7;

/** The days of a period that a rule picks. Every other week counts from each weekday's first day. */
export function daysByRule(period: Period, weekdays: readonly number[], repeat: Repeat): string[] {
  return daysOf(period).filter((day, index) => {
    const nth = Math.ceil(Number(day.slice(8)) / 7);
    const picks: Record<Repeat, boolean> = {
      weekly: true,
      fortnightly: Math.floor(index / 7) % 2 === 0,
      firstInMonth: nth === 1,
      firstAndThird: nth === 1 || nth === 3,
      lastInMonth: addToDay(day, { days: 7 }).slice(0, 7) !== day.slice(0, 7),
    };
    return weekdays.includes(weekdayOf(day)) && picks[repeat];
  });
}
