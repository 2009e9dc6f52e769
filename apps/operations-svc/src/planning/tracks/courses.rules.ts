import { daysBetween } from '@remise/contracts';
import type { Line } from '@remise/contracts/operations/lines';
import { minutesOnClock } from '@remise/contracts/operations/run-times';
import type { Course, GraphCall, TrainGraph } from '@remise/contracts/operations/train-graph';
import type { Plan } from '../itinerary/plan';
import { trainsOf } from '../trains/trains.rules';

export type Routed = Pick<Plan, 'run' | 'stops'>;

/** The places that a graph is drawn along. */
export interface Track extends Pick<TrainGraph, 'name' | 'isLine'> {
  readonly places: (TrainGraph['places'][number] & { placeId: string })[];
}

export function trackOfLine({ name, stops }: Line): Track {
  const places = stops.map((stop, index) => ({
    ...stop,
    crossing: stop.crossing || index === 0 || index === stops.length - 1,
  }));
  return { name, isLine: true, places };
}

/** For a route on no stored line: its places in the order of their first call, evenly spaced unless their km say more. */
export function trackOfRoute({ stops }: Routed): Track {
  const firsts = stops.filter(
    ({ placeId }, index) => stops.findIndex((stop) => stop.placeId === placeId) === index,
  );
  const metres = firsts.map((stop, index) => stop.metres ?? (index === 0 ? 0 : NaN));
  const isMeasured = metres.every((value, index) => value > (metres[index - 1] ?? -1));
  return {
    name: `${firsts[0]?.name} – ${firsts.at(-1)?.name}`,
    isLine: false,
    places: firsts.map(({ placeId, name }, index) => ({
      placeId,
      name,
      metres: (isMeasured ? metres[index] : index) ?? 0,
      crossing: true,
      doubleTrack: false,
    })),
  };
}

/** The stretches of a run's trains that lie on a track and have times, in minutes from `day`'s midnight. */
export function coursesOn(track: Track, routed: Routed, day: string): Course[] {
  const { run, stops } = routed;
  const offset = daysBetween(day, run.day) * 1440;
  const indexOf = new Map(track.places.map(({ placeId }, index) => [placeId, index]));
  return trainsOf(routed).flatMap((train) => {
    const stretches: GraphCall[][] = [[]];
    for (const [index, { arrival, departure }] of train.stops.entries()) {
      const place = indexOf.get(stops[train.from + index]?.placeId ?? '');
      const time = arrival ?? departure;
      const calls = stretches.at(-1) as GraphCall[];
      if (place === undefined) stretches.push([]);
      if (place === undefined || !time) continue;
      const call = {
        place,
        arrival: offset + minutesOnClock(time),
        departure: offset + minutesOnClock(departure ?? time),
      };
      const [before, last] = [calls.at(-2), calls.at(-1)];
      if (last?.place === place) last.departure = call.departure;
      else if (before && last && (last.place - before.place) * (place - last.place) < 0) {
        stretches.push([{ ...last, arrival: last.departure }, call]);
        last.departure = last.arrival;
      } else calls.push(call);
    }
    const { id: trainId, number, cancelled } = train;
    return stretches
      .filter((calls) => calls.length > 1)
      .map((calls) => ({ trainId, runId: run.id, number, title: run.title, cancelled, calls }));
  });
}

/** The tracks that a day's runs use: the stored lines, and a track for each route that leaves them. */
export function tracksOf(
  lines: readonly Line[],
  all: readonly Routed[],
): { track: Track; runs: Routed[] }[] {
  const holds = (track: Track, { stops }: Routed): boolean =>
    stops.every(({ placeId }) => track.places.some((place) => place.placeId === placeId));
  const tracks = lines.map((line) => ({ track: trackOfLine(line), runs: [...all] }));
  for (const routed of all.toSorted((a, b) => b.stops.length - a.stops.length)) {
    const found = tracks.find(({ track }) => holds(track, routed));
    if (!found) tracks.push({ track: trackOfRoute(routed), runs: [routed] });
    else if (!found.track.isLine) found.runs.push(routed);
  }
  return tracks;
}
