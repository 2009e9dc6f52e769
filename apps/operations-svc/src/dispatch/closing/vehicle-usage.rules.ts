import { runInstant } from '@remise/contracts/operations/run-times';
import { sum } from '../../master-data/directory/lists';
import type { Plan } from '../../planning/itinerary/plan';
import { sectionLengths } from '../../planning/route/route.rules';
import { minutesBetween, outerTimes, type Times } from '../../planning/schedule/schedule.rules';
import { trainBySection } from '../../planning/trains/trains.rules';

const instantsKnown = new WeakMap<Plan['run'], Map<string, string>>();

/** Working out an instant is slow, and each of a run's vehicles needs the same ones several times. */
function instantsOn(run: Plan['run'], zone: string): (time: string, field: string) => string {
  const known = instantsKnown.get(run) ?? new Map<string, string>();
  instantsKnown.set(run, known);
  return (time, field) => {
    const instant = known.get(time) ?? runInstant(run.day, time, zone, field);
    known.set(time, instant);
    return instant;
  };
}

/** A vehicle's km and time on the sections that it is on. A halt counts if it is in the train before and after. */
export function usageOf(
  { run, stops, sections }: Plan,
  vehicleId: string,
  { startTime, endTime }: Times,
  zone: string,
): { metres: number; minutes: number } {
  const lengths = sectionLengths(stops);
  const trains = trainBySection({ run, stops });
  const isOn = sections.map(
    ({ vehicles }, index) =>
      !trains[index]?.cancelled && vehicles.some((vehicle) => vehicle.vehicleId === vehicleId),
  );
  const used = [...isOn.keys()].filter((index) => isOn[index]);
  const metres = sum(used, (index) => lengths[index] ?? 0);
  // Without times a run claims the whole day, which says nothing of how long it ran.
  if (!startTime || !endTime) return { metres, minutes: 0 };

  const at = instantsOn(run, zone);
  const between = (from: string, to: string): number =>
    minutesBetween(at(from, 'startTime'), at(to, 'endTime'));
  const total = Math.max(0, between(startTime, endTime));
  const planned = outerTimes(run, stops);
  const calls = stops
    .slice(1, -1)
    .flatMap(({ arrival, departure }) => [arrival ?? [], departure ?? []].flat());
  const keptTimetable = calls.every(
    (time) => between(startTime, time) > 0 && between(time, endTime) > 0,
  );
  /** Where the real times rule out the timetable, each call keeps its share of the run. */
  const elapsed = (time: string): number => {
    if (keptTimetable || !planned.startTime || !planned.endTime)
      return Math.max(0, between(startTime, time));
    const length = Math.max(1, between(planned.startTime, planned.endTime));
    return Math.round((total * between(planned.startTime, time)) / length);
  };
  const metresTo = (stop: number): number => sum(lengths.slice(0, stop), (length) => length);
  /** A stop without a time is passed after its share of the km, or else of the sections. */
  const minutesTo = (index: number, key: 'arrival' | 'departure'): number => {
    if (index === 0) return 0;
    if (index === sections.length) return total;
    const stop = stops[index];
    const time = stop?.[key] ?? stop?.arrival ?? stop?.departure;
    if (time) return Math.min(total, elapsed(time));
    const whole = metresTo(sections.length);
    return Math.round(total * (whole > 0 ? metresTo(index) / whole : index / sections.length));
  };
  const minutes = sum(used, (index) => {
    const from = minutesTo(index, isOn[index - 1] ? 'arrival' : 'departure');
    return Math.max(0, minutesTo(index + 1, 'arrival') - from);
  });
  return { metres, minutes };
}
