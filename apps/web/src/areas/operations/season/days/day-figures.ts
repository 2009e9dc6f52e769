import type { DayRun } from '@remise/contracts/operations/operating-days';
import { compareRunTimes, formatSpan } from '@remise/contracts/operations/run-times';
import { amount } from '../../../../kit';
import { t } from './texts';

export interface DayFigure {
  readonly label: string;
  readonly value: string;
  readonly isShort?: boolean;
}

const total = (values: readonly (number | undefined)[]): string =>
  amount(values.reduce((sum: number, value) => sum + (value ?? 0), 0));

/** The day at a glance. A figure of a tab that the reader may not view is left out. */
export function figuresOf(all: readonly DayRun[]): DayFigure[] {
  const runs = all.filter(({ status }) => status !== 'cancelled');
  const trains = runs.flatMap((run) => run.trains).filter(({ cancelled }) => !cancelled);
  const times = trains
    .flatMap(({ stops }) => [stops[0]?.departure ?? [], stops.at(-1)?.arrival ?? []].flat())
    .sort(compareRunTimes);
  const duties = runs.flatMap((run) => run.duties ?? []).filter(({ trainee }) => !trainee);
  const filled = duties.filter(({ userId }) => userId).length;
  return [
    trains.length > 0 && { label: t.trains, value: String(trains.length) },
    times.length > 1 && {
      label: t.firstToLast,
      value: formatSpan(times[0] ?? null, times.at(-1) ?? null),
    },
    duties.length > 0 && {
      label: t.staffed,
      value: `${filled} / ${duties.length}`,
      isShort: filled < duties.length,
    },
    trains.some(({ seats }) => seats) && {
      label: t.seatsBooked,
      value: `${total(trains.map(({ booked }) => booked))} / ${total(trains.map(({ seats }) => seats))}`,
    },
  ].flatMap((figure) => figure || []);
}
