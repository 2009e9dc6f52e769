import type { PathState } from '@remise/contracts/operations/run-names';
import type { ManagerPath } from '@remise/contracts/operations/runs';
import type { StopTimes, Times } from './schedule.rules';
import { distinct } from '../../master-data/directory/lists';

export interface Timetable extends Times {
  readonly day: string;
  readonly pathState: PathState;
  readonly stops: readonly (StopTimes & { readonly placeId: string })[];
}

const callsOf = ({ stops }: Timetable): string[] =>
  stops.flatMap(({ placeId, arrival, departure }) =>
    [arrival, departure].flatMap((time) => (time ? `${placeId} ${time}` : [])),
  );

/** Times that are filled in for the first time move nothing. The run's own count while its stops have none. */
export function hasMoved(before: Timetable, after: Timetable): boolean {
  if (before.day !== after.day) return true;
  const [were, are] = [callsOf(before), callsOf(after)];
  if (were.length > 0) return were.some((call) => !are.includes(call));
  return (['startTime', 'endTime'] as const).some(
    (end) => before[end] && before[end] !== after[end],
  );
}

/** A path holds for one day and timetable. A state that is set together with the move is the new path's. */
export function pathAfter(before: Timetable, after: Timetable): PathState {
  const isKept = after.pathState === before.pathState && after.pathState !== 'notNeeded';
  return isKept && hasMoved(before, after) ? 'toOrder' : after.pathState;
}

export interface Paths {
  readonly pathState: PathState;
  readonly paths: ManagerPath[];
}

/** From the least advanced on. */
const PROGRESS: readonly PathState[] = ['refused', 'toOrder', 'ordered', 'granted', 'notNeeded'];

/** As `pathAfter`, for each infrastructure manager too. A state that is set for the run holds for all. */
export function pathsAfter(before: Timetable & Paths, after: Timetable): Paths {
  const pathState = pathAfter(before, after);
  if (after.pathState !== before.pathState) return { pathState, paths: [] };
  const paths = before.paths.map(({ manager, state }) => ({
    manager,
    state: pathAfter({ ...before, pathState: state }, { ...after, pathState: state }),
  }));
  return { pathState, paths };
}

/** The path of each infrastructure manager on the route. */
export function pathsOf(
  { pathState, paths }: Paths,
  stops: readonly { manager: string }[],
): ManagerPath[] {
  return distinct(stops.slice(0, -1).map(({ manager }) => manager || null)).map((manager) => ({
    manager,
    state: paths.find((path) => path.manager === manager)?.state ?? pathState,
  }));
}

/** Sets the path of one manager, or else of all. A manager who is not on the route changes nothing. */
export function withPath(
  run: Paths,
  stops: readonly { manager: string }[],
  state: PathState,
  only?: string,
): Paths {
  if (!only) return { pathState: state, paths: [] };
  const present = pathsOf(run, stops);
  if (!present.some(({ manager }) => manager === only)) return run;
  const paths = present.map((path) => (path.manager === only ? { ...path, state } : path));
  const pathState = PROGRESS.find((least) => paths.some((path) => path.state === least)) ?? state;
  return { pathState, paths: paths.every((path) => path.state === pathState) ? [] : paths };
}
