import type { Stop } from '@remise/contracts/operations/route';
import type { Train } from '@remise/contracts/operations/trains';

/** What the stop at which a train begins holds of it. */
export interface TrainMarks {
  readonly trainId: string | null;
  readonly trainCancelled: boolean;
}

export type RouteStop = Stop & Partial<TrainMarks>;

/** A train with the places in the route of its first and last stop. */
export interface RunTrain extends Train {
  readonly from: number;
  readonly to: number;
}

interface Routed {
  readonly run: { readonly id: string };
  readonly stops: readonly RouteStop[];
}

/** A number on the last stop begins nothing. */
function startsIn(stops: readonly Pick<Stop, 'trainNumber'>[]): number[] {
  return stops
    .slice(0, -1)
    .flatMap(({ trainNumber }, index) => (index === 0 || trainNumber ? index : []));
}

export function trainsOf({ run, stops }: Routed): RunTrain[] {
  const starts = startsIn(stops);
  return starts.map((from, count) => {
    const to = starts[count + 1] ?? stops.length - 1;
    const { trainId, trainNumber = '', trainCancelled = false } = stops[from] as RouteStop;
    return {
      id: trainId ?? run.id,
      number: trainNumber,
      cancelled: trainCancelled,
      from,
      to,
      // Where two trains meet, the arrival is the earlier one's and the departure the later one's.
      stops: stops.slice(from, to + 1).map(({ id, name, arrival, departure }, index) => ({
        id,
        name,
        arrival: index === 0 && from > 0 ? null : arrival,
        departure: from + index === to && to < stops.length - 1 ? null : departure,
      })),
    };
  });
}

/** The trains that a journey between two places of the route rides on. */
export function trainsBetween<Ridden extends RunTrain>(
  trains: readonly Ridden[],
  [from, to]: readonly [number, number],
): Ridden[] {
  return trains.filter((train) => train.from < to && from < train.to);
}

/** For each section of the route, the train that it belongs to. */
export function trainBySection(routed: Routed): RunTrain[] {
  return trainsOf(routed).flatMap((train) =>
    Array.from({ length: train.to - train.from }, () => train),
  );
}

type Identified = Pick<Stop, 'trainNumber'> & { readonly id?: string | null };

/**
 * The marks of each stop of a changed route. A train stays the same one if it keeps its number,
 * or else its first stop, or else is the first both before and after.
 */
export function marksAfter(
  before: Routed,
  stops: readonly Identified[],
  newId: () => string,
): TrainMarks[] {
  const unclaimed = new Set(trainsOf(before));
  const heirs = new Map<number, RunTrain>();
  const starts = startsIn(stops);
  const likenesses: ((train: RunTrain, stop: Identified, at: number) => boolean)[] = [
    ({ number }, { trainNumber }) => number !== '' && number === trainNumber,
    (train, { id }) => train.stops[0]?.id === id,
    ({ from }, _, at) => from === 0 && at === 0,
  ];
  for (const isSame of likenesses) {
    for (const at of starts.filter((start) => !heirs.has(start))) {
      const train = [...unclaimed].find((old) => isSame(old, stops[at] as Identified, at));
      if (train && unclaimed.delete(train)) heirs.set(at, train);
    }
  }
  return stops.map((_, at) => {
    const id = starts.includes(at) ? (heirs.get(at)?.id ?? newId()) : null;
    return {
      trainId: at === 0 && id === before.run.id ? null : id,
      trainCancelled: heirs.get(at)?.cancelled ?? false,
    };
  });
}

/** Train numbers are part of the route's tab, also where another tab shows the trains. */
export function numberedFor<Numbered extends { readonly number: string }>(
  ctx: { can(permission: 'runs.route:view'): boolean },
  trains: readonly Numbered[],
): Numbered[] {
  return trains.map((train) => (ctx.can('runs.route:view') ? train : { ...train, number: '' }));
}
