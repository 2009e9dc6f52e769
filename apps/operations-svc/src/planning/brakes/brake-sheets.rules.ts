import type { BrakeSection, BrakeSheet } from '@remise/contracts/operations/brakes';
import { distinct, groupedBy } from '../../master-data/directory/lists';
import type { Plan, TrainVehicle } from '../itinerary/plan';
import { directionsOf } from '../route/route.rules';
import { trainBySection } from '../trains/trains.rules';

/** Equal for two trains of the same vehicles, in the same order and with the same settings. */
export const consistKeyOf = (vehicles: readonly TrainVehicle[]): string =>
  vehicles
    .map((v) => [v.vehicleId, v.brakePosition, v.brakeCutOut, v.hauledDead, v.loadKg].join())
    .join(' ');

const DEMANDS = [
  'requiredRatio',
  'gradientPermille',
  'requiredHoldingKn',
  'requiredPartialRatio',
] as const;

function harder(a: BrakeSection, b: BrakeSection): BrakeSection {
  const deciding = DEMANDS.find((demand) => a[demand] !== b[demand]);
  return deciding && (b[deciding] ?? -1) > (a[deciding] ?? -1) ? b : a;
}

/** One sheet for each consist and direction. It holds for all sections that this train runs that way. */
export function sheetsOf(plan: Plan, sections: readonly BrakeSection[]): BrakeSheet[] {
  const [directions, trains] = [directionsOf(plan.stops), trainBySection(plan)];
  const keys = sections.map(
    (_, at) => `${directions[at]} ${consistKeyOf(plan.sections[at]?.vehicles ?? [])}`,
  );
  const running = [...sections.keys()].filter((at) => !trains[at]?.cancelled);
  const placesOf = groupedBy(running, (at) => keys[at]);
  return distinct(running.map((at) => keys[at])).map((key) => {
    const places = placesOf(key);
    const own = places.map((at) => sections[at] as BrakeSection);
    const ruling = own.reduce(harder);
    const most = (demand: (typeof DEMANDS)[number]): number | null => {
      const known = own.flatMap((section) => section[demand] ?? []);
      return known.length > 0 ? Math.max(...known) : null;
    };
    const faults = new Map(
      own.flatMap((section) => section.faults).map((fault) => [fault.text, fault]),
    );
    return {
      ...ruling,
      fromName: own[0]?.fromName ?? '',
      toName: own.at(-1)?.toName ?? '',
      gradientPermille: most('gradientPermille'),
      requiredHoldingKn: most('requiredHoldingKn'),
      requiredPartialRatio: most('requiredPartialRatio'),
      faults: [...faults.values()],
      trainNumbers: distinct(places.map((at) => trains[at]?.number || null)),
      rulingSection: `${ruling.fromName} – ${ruling.toName}`,
    };
  });
}
