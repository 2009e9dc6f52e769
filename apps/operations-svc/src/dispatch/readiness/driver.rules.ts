import type { Duty } from '@remise/contracts/operations/crew';
import { compareRunTimes } from '@remise/contracts/operations/run-times';
import type { StopTimes, Times } from '../../planning/schedule/schedule.rules';

export type DriverDuty = Pick<
  Duty,
  'functionName' | 'driving' | 'trainee' | 'startTime' | 'endTime'
>;
type Stretch = readonly [from: string, to: string];

/** What clubs call the function of driving, in their three languages. */
const DRIVERS_FUNCTION =
  /(lok|lokomotiv|triebfahrzeug|triebwagen|wagen|tram)führer|\bdriver\b|mécanicien|conducteur|conductrice|wattman/i;

/** A duty drives the train if it is marked so, or its function's name says so. A trainee never drives alone. */
export const drives = ({ functionName, driving, trainee }: DriverDuty): boolean =>
  !trainee && (driving || DRIVERS_FUNCTION.test(functionName));

/** When the train is under way: between its stops' times, and the run's own where an end has none. */
function journeysOf({ startTime, endTime }: Times, stops: readonly StopTimes[]): Stretch[] {
  const timed = stops.flatMap(({ arrival, departure }, index) => {
    const ofRun = index === 0 ? startTime : index === stops.length - 1 ? endTime : null;
    const first = arrival ?? departure ?? ofRun;
    return first ? { arrival: first, departure: departure ?? first } : [];
  });
  if (timed.length === 1) return timed.map(({ departure }) => [departure, departure]);
  return timed.slice(1).map(({ arrival }, index) => [timed[index]?.departure ?? arrival, arrival]);
}

/** The first stretch of time in which the train runs without a driver. Drivers may relieve each other. */
export function firstUndriven(
  run: Times,
  stops: readonly StopTimes[],
  drivers: readonly DriverDuty[],
): Stretch | undefined {
  const inOrder = drivers.toSorted((a, b) => compareRunTimes(a.startTime, b.startTime));
  for (const [from, to] of journeysOf(run, stops)) {
    let [reached, isDriven] = [from, false];
    for (const { startTime, endTime } of inOrder) {
      if (compareRunTimes(startTime, reached) <= 0 && compareRunTimes(endTime, reached) >= 0)
        [reached, isDriven] = [endTime, true];
    }
    if (isDriven && compareRunTimes(reached, to) >= 0) continue;
    const relief = inOrder.find(
      ({ startTime }) => compareRunTimes(startTime, reached) > 0,
    )?.startTime;
    return [reached, relief && compareRunTimes(relief, to) < 0 ? relief : to];
  }
  return undefined;
}
