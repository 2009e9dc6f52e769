import { isDeepStrictEqual } from 'node:util';
import { consistProblems } from '@remise/contracts/operations/consist';
import { changeProblems } from '@remise/contracts/operations/run-changes';
import type { PathState } from '@remise/contracts/operations/run-names';
import { minutesOnClock, runTimeAt } from '@remise/contracts/operations/run-times';
import { pick } from '../../master-data/directory/lists';
import { snapshotOf, type KnownVehicle } from '../../planning/consist/consist.rules';
import type { RunContents } from '../../planning/itinerary/run-contents';
import { settled } from '../../planning/revisions/apply-blueprint';
import { withPath } from '../../planning/schedule/path.rules';
import type { KeptBecause } from './proposal';

type Edited = RunContents | KeptBecause;

/** By the clock, so that a timetable keeps its shape also in the night in which the clocks change. */
export function shiftedBy(before: RunContents, minutes: number, zone: string): Edited {
  const moved = (time: string): string => runTimeAt(minutesOnClock(time) + minutes);
  const span = <Timed extends { startTime: string | null; endTime: string | null }>(
    timed: Timed,
  ): Timed => ({
    ...timed,
    startTime: timed.startTime && moved(timed.startTime),
    endTime: timed.endTime && moved(timed.endTime),
  });
  const after = {
    ...before,
    run: span(before.run),
    stops: before.stops.map((stop) => ({
      ...stop,
      arrival: stop.arrival && moved(stop.arrival),
      departure: stop.departure && moved(stop.departure),
    })),
    duties: before.duties.map((duty) =>
      duty.active ? { ...span(duty), breaks: duty.breaks.map(span) } : duty,
    ),
  };
  return isDeepStrictEqual(after, before) ? 'noTimes' : settled(after, zone, before);
}

/**
 * The new vehicle takes the old one's place in each formation, with its brake position and load.
 * A brake that was cut out was the old vehicle's.
 */
export function withReplacement(before: RunContents, fromId: string, to: KnownVehicle): Edited {
  const places = before.entries
    .filter(({ vehicleId }) => vehicleId === fromId)
    .map(({ stopId }) => stopId);
  if (places.length === 0) return 'lacksVehicle';
  if (
    before.entries.some(({ vehicleId, stopId }) => vehicleId === to.id && places.includes(stopId))
  )
    throw consistProblems.twice({ name: to.name }).at('replaceVehicle.toId');
  const values = {
    vehicleId: to.id,
    name: to.name,
    guest: false,
    snapshot: snapshotOf(to),
    brakeCutOut: false,
  };
  return {
    ...before,
    entries: before.entries.map((entry) =>
      entry.vehicleId === fromId ? { ...entry, ...values } : entry,
    ),
  };
}

/** An event has no train, and so no path. */
export function withPathState(before: RunContents, state: PathState, manager?: string): Edited {
  const { run, stops } = before;
  const present = pick(run, ['pathState', 'paths']);
  const paths = withPath(present, stops, state, manager);
  if (run.kind === 'event') return 'noTrain';
  return isDeepStrictEqual(paths, present) ? 'alreadySo' : { ...before, run: { ...run, ...paths } };
}

/** Only a draft on which nobody counts disappears without a word. */
export function withoutDraft(before: RunContents, isBooked: boolean): RunContents {
  const { run, duties } = before;
  if (run.status !== 'draft' || isBooked || duties.some(({ active, userId }) => active && userId))
    throw changeProblems.inUse({ title: run.title });
  return { ...before, run: { ...run, active: false } };
}
