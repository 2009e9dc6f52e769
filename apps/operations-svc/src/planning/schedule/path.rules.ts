import type { PathState } from '@remise/contracts/operations/run-names';
import type { StopTimes, Times } from './schedule.rules';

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
function hasMoved(before: Timetable, after: Timetable): boolean {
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
