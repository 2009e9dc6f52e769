import { routeProblems, type Stop } from '@remise/contracts/operations/route';
import { runInstant } from '@remise/contracts/operations/run-times';

type OrderedStop = Pick<Stop, 'name' | 'arrival' | 'departure' | 'metres'>;

export interface Journey {
  readonly fromStopId: string | null;
  readonly toStopId: string | null;
}

/** Times and km never go back along a route. Those that are left out are skipped. */
export function ensureInOrder(day: string, stops: readonly OrderedStop[], zone: string): void {
  let previous = { time: '', instant: '' };
  let travelled = 0;
  for (const [index, stop] of stops.entries()) {
    const { name } = stop;
    for (const key of ['arrival', 'departure'] as const) {
      const [time, field] = [stop[key], `stops.${index}.${key}`];
      if (!time) continue;
      const instant = runInstant(day, time, zone, field);
      if (instant < previous.instant)
        throw routeProblems.timeOutOfOrder({ name, time, previous: previous.time }).at(field);
      previous = { time, instant };
    }
    if ((stop.metres ?? travelled) < travelled)
      throw routeProblems.distanceOutOfOrder({ name }).at(`stops.${index}.metres`);
    travelled = stop.metres ?? travelled;
  }
}

/** The places in the route at which a journey begins and ends; -1 for a stop that is not in it. */
export function positionsOf(
  stopIds: readonly (string | null | undefined)[],
  { fromStopId, toStopId }: Journey,
): [from: number, to: number] {
  return [
    fromStopId ? stopIds.indexOf(fromStopId) : 0,
    toStopId ? stopIds.indexOf(toStopId) : stopIds.length - 1,
  ];
}

/** The first stop that a new order would take away from a booking or a change of consist. */
export function displacedStop(
  stopIds: readonly (string | null | undefined)[],
  journeys: readonly Journey[],
  changesAt: readonly string[],
): string | undefined {
  for (const journey of journeys) {
    const [from, to] = positionsOf(stopIds, journey);
    const named = to < 0 ? journey.toStopId : (journey.fromStopId ?? journey.toStopId);
    if (named && (from < 0 || to <= from)) return named;
  }
  return changesAt.find((stopId) => !stopIds.slice(1, -1).includes(stopId));
}

interface Call {
  readonly id: string;
  readonly placeId: string;
}

/**
 * A journey "from the start" or "to the end" keeps its place when the route grows beyond it. Gives
 * the stops that such journeys must name from now on.
 */
export function formerEnds(before: readonly Call[], after: readonly Call[]): Partial<Journey> {
  const formerEnd = (old: Call | undefined, fromThatEnd: readonly Call[]): string | undefined => {
    const same =
      fromThatEnd.find(({ id }) => id === old?.id) ??
      fromThatEnd.find(({ placeId }) => placeId === old?.placeId);
    return same === fromThatEnd[0] || same === fromThatEnd.at(-1) ? undefined : same?.id;
  };
  if (before.length < 2) return {};
  const [fromStopId, toStopId] = [
    formerEnd(before[0], after),
    formerEnd(before.at(-1), after.toReversed()),
  ];
  return { ...(fromStopId && { fromStopId }), ...(toStopId && { toStopId }) };
}

/** The length of each section. Where a stop has no km, they count on the section after it. */
export function sectionLengths(stops: readonly Pick<Stop, 'metres'>[]): number[] {
  let travelled = stops[0]?.metres ?? 0;
  return stops.slice(1).map(({ metres }) => {
    const length = (metres ?? travelled) - travelled;
    travelled += length;
    return length;
  });
}

/** Names each stop by its place and by which call there it is, so that the names survive a changed route. */
export function callKeysOf(stops: readonly Pick<Call, 'placeId'>[]): string[] {
  const calls = new Map<string, number>();
  return stops.map(({ placeId }) => {
    calls.set(placeId, (calls.get(placeId) ?? 0) + 1);
    return `${placeId} ${calls.get(placeId)}`;
  });
}

/** For each section, whether it runs against the first one's direction. */
export function directionsOf(stops: readonly Pick<Call, 'placeId'>[]): boolean[] {
  const known = new Map<string, boolean>();
  let [isBack, passed] = [false, new Set<string>()];
  return stops.slice(1).map(({ placeId: to }, index) => {
    const from = stops[index]?.placeId ?? '';
    const direction = known.get(`${from} ${to}`) ?? (passed.has(to) ? !isBack : isBack);
    if (direction !== isBack) [isBack, passed] = [direction, new Set()];
    passed.add(from);
    known.set(`${to} ${from}`, !isBack).set(`${from} ${to}`, isBack);
    return isBack;
  });
}
