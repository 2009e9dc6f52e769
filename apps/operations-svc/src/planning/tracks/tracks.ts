import type { Language } from '@remise/contracts';
import type { Line } from '@remise/contracts/operations/lines';
import type { TrainGraph } from '@remise/contracts/operations/train-graph';
import type { Reader } from '@remise/service';
import { distinct, groupedBy, idsOf } from '../../master-data/directory/lists';
import { activeLines } from '../../master-data/lines/named-lines';
import type { Fault } from '../itinerary/fault';
import { stopsOf } from '../route/named-stops';
import { takesPlace } from '../runs/runs.rules';
import { runsDuring } from '../schedule/clashes';
import { overlap } from '../schedule/schedule.rules';
import { coursesOn, trackOfLine, tracksOf, type Routed } from './courses.rules';
import { conflictsOn } from './track-conflicts.rules';

const isOnTheLine = ({ run, stops }: Routed): boolean =>
  takesPlace(run) &&
  run.kind !== 'event' &&
  stops.some(({ arrival, departure }) => arrival ?? departure);

/** A day's train graphs, with all that is wrong in them. */
export function graphsOf(
  lines: readonly Line[],
  all: readonly Routed[],
  day: string,
  language: Language,
): { graphs: TrainGraph[]; faults: Fault[] } {
  const drawn = tracksOf(lines, all.filter(isOnTheLine)).flatMap(({ track, runs }) => {
    const courses = runs.flatMap((routed) => coursesOn(track, routed, day));
    return courses.length === 0
      ? []
      : { ...track, courses, conflicts: conflictsOn(track, courses, language) };
  });
  return {
    graphs: drawn,
    faults: drawn.flatMap(({ conflicts }) => conflicts.map(({ fault }) => fault)),
  };
}

/** For each run, its conflicts on the stored lines with any other run. The given ones count as they are given. */
export async function trackFaultsOf(
  reader: Reader,
  given: readonly Routed[],
): Promise<(runId: string) => Fault[]> {
  const own = given.filter((routed) => isOnTheLine(routed) && routed.run.status !== 'closed');
  const tracks = own.length === 0 ? [] : (await activeLines(reader)).map(trackOfLine);
  if (tracks.length === 0) return () => [];
  const others = await runsDuring(
    reader,
    own.map(({ run }) => run),
    idsOf(given.map(({ run }) => run)),
  );
  const stops = groupedBy(
    others.length > 0 ? await stopsOf(reader, idsOf(others)) : [],
    ({ runId }) => runId,
  );
  const all = [...given, ...others.map((run) => ({ run, stops: stops(run.id) }))].filter(
    isOnTheLine,
  );
  const ownOn = groupedBy(own, ({ run }) => run.day);
  const faults = new Map<string, Fault[]>();
  for (const day of distinct(own.map(({ run }) => run.day))) {
    const near = all.filter(({ run }) => ownOn(day).some((routed) => overlap(routed.run, run)));
    const conflicts = (near.length > 1 ? tracks : []).flatMap((track) =>
      conflictsOn(
        track,
        near.flatMap((routed) => coursesOn(track, routed, day)),
        reader.ctx.language,
      ),
    );
    for (const { run } of ownOn(day))
      faults.set(
        run.id,
        conflicts.flatMap(({ runIds, fault }) => (runIds.includes(run.id) ? fault : [])),
      );
  }
  return (runId) => faults.get(runId) ?? [];
}
