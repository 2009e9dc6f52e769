import { addToDay } from '@remise/contracts';
import type { SeasonDay } from '@remise/contracts/operations/operating-days';
import { RUN_STATUS_NAMES } from '@remise/contracts/operations/run-names';
import { daysOf } from '@remise/contracts/operations/run-times';
import { say } from '../../../../kit';
import { nameOfDay } from '../../planning/times/day-names';
import { weekdayOf } from './day-rule';
import { t } from './texts';

export interface SeasonMonth {
  readonly name: string;
  /** The column of its first day, from 1. */
  readonly firstColumn: number;
  readonly days: { day: string; number: number; label: string; classes: string }[];
}

function classesOf(runs: SeasonDay['runs'], penOf: (patternId: string) => string): string {
  if (runs.length === 0) return '';
  const held = runs.filter(({ status }) => status !== 'cancelled');
  const patternId = runs.find((run) => run.patternId)?.patternId;
  return [
    'planned',
    patternId ? penOf(patternId) : 'other',
    held.length === 0 ? 'cancelled' : '',
    held.length === 0 || held.some(({ status }) => status === 'draft') ? 'draft' : '',
    runs.some(({ deviations }) => deviations.length > 0) ? 'deviates' : '',
  ].join(' ');
}

/** Twelve months from `first` on, each day with what it looks like and what it holds. */
export function monthsOf(
  first: string,
  planned: readonly SeasonDay[],
  penOf: (patternId: string) => string,
): SeasonMonth[] {
  const runsOn = new Map(planned.map(({ day, runs }) => [day, runs]));
  return Array.from({ length: 12 }, (_, months) => {
    const from = addToDay(first, { months });
    const days = daysOf({ from, to: addToDay(from, { months: 1, days: -1 }) }).map((day) => {
      const runs = runsOn.get(day) ?? [];
      const held = runs.map(
        ({ title, status, deviations }) =>
          `${title} (${say(RUN_STATUS_NAMES[status])}${deviations.length > 0 ? `; ${t.ownChanges}` : ''})`,
      );
      return {
        day,
        number: Number(day.slice(8)),
        label: [nameOfDay(day, { dateStyle: 'full' }), ...held].join(', '),
        classes: classesOf(runs, penOf),
      };
    });
    return {
      name: nameOfDay(from, { month: 'long', year: 'numeric' }),
      firstColumn: weekdayOf(from) + 1,
      days,
    };
  });
}
