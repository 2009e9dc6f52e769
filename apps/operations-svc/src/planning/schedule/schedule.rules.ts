import { addToDay, dayOf, daysBetween, instantOf } from '@remise/contracts';
import {
  formatSpan,
  compareRunTimes,
  runInstant,
  timeProblems,
  type Period,
} from '@remise/contracts/operations/run-times';
import { crewProblems, type Break } from '@remise/contracts/operations/crew';

/** Instants in UTC, as ISO strings, which sort like the instants themselves. The end is excluded. */
export interface Span {
  readonly startsAt: string;
  readonly endsAt: string;
}

export interface Times {
  readonly startTime?: string | null;
  readonly endTime?: string | null;
}

export interface StopTimes {
  readonly arrival: string | null;
  readonly departure: string | null;
}

export const overlap = (a: Span, b: Span): boolean =>
  a.startsAt < b.endsAt && b.startsAt < a.endsAt;

export const minutesBetween = (from: string, to: string): number =>
  Math.round((Date.parse(to) - Date.parse(from)) / 60_000);

export const minutesOf = (span: Span): number => minutesBetween(span.startsAt, span.endsAt);

export const shifted = (instant: string, minutes: number): string =>
  new Date(Date.parse(instant) + minutes * 60_000).toISOString();

/** Real time, so a night across the change of the clocks is an hour longer or shorter. */
export function spanOf(day: string, start: string, end: string, zone: string, prefix = ''): Span {
  const startsAt = runInstant(day, start, zone, `${prefix}startTime`);
  const endsAt = runInstant(day, end, zone, `${prefix}endTime`);
  if (endsAt <= startsAt) throw timeProblems.endsBeforeStart({ start, end }).at(`${prefix}endTime`);
  return { startsAt, endsAt };
}

/** A duty's instants on a day, and the real time of its breaks, which must lie within it. */
export function dutyTimesOn(
  day: string,
  { startTime, endTime, breaks = [] }: Break & { readonly breaks?: readonly Break[] },
  zone: string,
  prefix = '',
): Span & { breakMinutes: number } {
  const duty = spanOf(day, startTime, endTime, zone, prefix);
  const taken: Span[] = [];
  for (const [index, pause] of breaks.entries()) {
    const field = `${prefix}breaks.${index}.`;
    const span = spanOf(day, pause.startTime, pause.endTime, zone, field);
    if (
      span.startsAt <= duty.startsAt ||
      span.endsAt >= duty.endsAt ||
      taken.some((other) => overlap(other, span))
    )
      throw crewProblems
        .badBreak({ time: formatSpan(pause.startTime, pause.endTime) })
        .at(`${field}startTime`);
    taken.push(span);
  }
  return { ...duty, breakMinutes: taken.reduce((minutes, span) => minutes + minutesOf(span), 0) };
}

export function spanOfDays({ from, to }: Period, zone: string): Span {
  return {
    startsAt: instantOf(from, '00:00', zone, 'from'),
    endsAt: instantOf(addToDay(to, { days: 1 }), '00:00', zone, 'to'),
  };
}

export function ensurePeriod({ from, to }: Period, limit: number): void {
  if (to < from || daysBetween(from, to) >= limit) throw timeProblems.badPeriod({ limit }).at('to');
}

/**
 * While a run holds its vehicles: from the earliest of its times to the latest. An end that is not
 * known yet is the edge of the day, so that a run without times claims the whole day.
 */
export function periodOf(
  { day, startTime, endTime }: Times & { readonly day: string },
  stops: readonly StopTimes[],
  zone: string,
): Span & { lastDay: string } {
  if (startTime && endTime) spanOf(day, startTime, endTime, zone);
  const at = (time: string | null | undefined, field: string): string[] =>
    time ? [runInstant(day, time, zone, field)] : [];
  const known = [
    ...at(startTime, 'startTime'),
    ...at(endTime, 'endTime'),
    ...stops.flatMap((stop) => [...at(stop.arrival, 'day'), ...at(stop.departure, 'day')]),
  ].sort();
  const [first, last] = [stops[0], stops.at(-1)];
  const hasStart = Boolean(startTime ?? first?.arrival ?? first?.departure);
  const hasEnd = Boolean(endTime ?? last?.arrival ?? last?.departure);
  const wholeDay = spanOfDays({ from: day, to: day }, zone);
  const edges = [
    ...known,
    ...(hasStart ? [] : [wholeDay.startsAt]),
    ...(hasEnd ? [] : [wholeDay.endsAt]),
  ].sort();
  const startsAt = edges[0] as string;
  const latest = edges.at(-1) as string;
  const endsAt = latest > startsAt ? latest : shifted(startsAt, 1);
  const lastDay = dayOf(shifted(endsAt, -1), zone);
  return { startsAt, endsAt, lastDay: lastDay > day ? lastDay : day };
}

/** A run's earliest and latest time, its stops' included. Null for an end that is not known yet. */
export function outerTimes(
  { startTime, endTime }: Times,
  stops: readonly StopTimes[],
): Record<keyof Times, string | null> {
  const [first, last] = [stops[0], stops.at(-1)];
  const known = [startTime, endTime, ...stops.flatMap((stop) => [stop.arrival, stop.departure])]
    .flatMap((time) => time ?? [])
    .sort(compareRunTimes);
  return {
    startTime: ((startTime ?? first?.arrival ?? first?.departure) && known[0]) ?? null,
    endTime: ((endTime ?? last?.arrival ?? last?.departure) && known.at(-1)) ?? null,
  };
}

/** The days on which a run needs its vehicles. */
export function daysInUse(run: Span & { lastDay: string }, zone: string): Period {
  return { from: dayOf(run.startsAt, zone), to: run.lastDay };
}
