import { recordProblems } from '@remise/contracts';
import type { Closing } from '@remise/contracts/operations/closing';
import type { Duty } from '@remise/contracts/operations/crew';
import { vehiclesOf, type Plan } from '../../planning/itinerary/plan';
import { outerTimes } from '../../planning/schedule/schedule.rules';
import { usageOf } from './vehicle-usage.rules';
import { sum } from '../../master-data/directory/lists';

export type Figures = Omit<Closing, 'id' | 'version' | 'status' | 'planned' | 'crew' | 'trains'> & {
  trains: Omit<Closing['trains'][number], 'name'>[];
  crew: Omit<Closing['crew'][number], 'userName'>[];
};

type OrPlanned<Values> = { readonly [Key in keyof Values]?: Values[Key] | null };

/** What a person has typed. A figure that is missing or null follows the plan. */
export type Typed = OrPlanned<Omit<Figures, 'vehicles' | 'crew' | 'trains'>> & {
  readonly trains?: readonly { trainId: string; passengers: number | null }[];
  readonly vehicles?: readonly ({ vehicleId: string } & OrPlanned<{
    metres: number;
    minutes: number;
  }>)[];
  readonly crew?: readonly ({ dutyId: string } & OrPlanned<{ minutes: number }>)[];
};

export interface Planned {
  readonly plan: Plan;
  readonly duties: readonly Pick<Duty, 'id' | 'userId' | 'functionName' | 'minutes'>[];
  readonly passengers: number;
  readonly trains?: Figures['trains'];
  readonly timeZone: string;
}

/** The closing of a run that went as planned, except for the `real` times and the counts of its trains. */
export function asPlanned(
  { plan, duties, passengers, trains = [], timeZone }: Planned,
  real: Typed,
): Figures {
  const counted = trains.map((line) => ({
    ...line,
    passengers: real.trains?.find(({ trainId }) => trainId === line.trainId)?.passengers ?? null,
  }));
  const isCounted = counted.some((line) => line.passengers !== null);
  const times = outerTimes(plan.run, plan.stops);
  const ran = {
    startTime: real.startTime ?? times.startTime,
    endTime: real.endTime ?? times.endTime,
  };
  return {
    ...times,
    passengers: isCounted ? sum(counted, (line) => line.passengers ?? line.booked) : passengers,
    trains: counted,
    coalKg: 0,
    oilLitres: 0,
    waterLitres: 0,
    incidents: '',
    vehicles: vehiclesOf(plan).map(({ vehicleId, name, guest }) => ({
      vehicleId,
      name,
      guest,
      ...usageOf(plan, vehicleId, ran, timeZone),
    })),
    crew: duties
      .filter(({ userId }) => userId)
      .map(({ id, functionName, minutes }) => ({ dutyId: id, functionName, minutes })),
  };
}

/** Puts what was typed over the plan. Lines for what is no longer on the run fall away. */
export function overlaid(planned: Figures, typed: Typed): Figures {
  return {
    startTime: typed.startTime ?? planned.startTime,
    endTime: typed.endTime ?? planned.endTime,
    passengers: typed.passengers ?? planned.passengers,
    trains: planned.trains,
    coalKg: typed.coalKg ?? planned.coalKg,
    oilLitres: typed.oilLitres ?? planned.oilLitres,
    waterLitres: typed.waterLitres ?? planned.waterLitres,
    incidents: typed.incidents ?? planned.incidents,
    vehicles: planned.vehicles.map((line) => {
      const own = typed.vehicles?.find(({ vehicleId }) => vehicleId === line.vehicleId);
      return { ...line, metres: own?.metres ?? line.metres, minutes: own?.minutes ?? line.minutes };
    }),
    crew: planned.crew.map((line) => {
      const own = typed.crew?.find(({ dutyId }) => dutyId === line.dutyId);
      return { ...line, minutes: own?.minutes ?? line.minutes };
    }),
  };
}

function mergedLines<Line>(key: keyof Line, ...lists: (readonly Line[] | undefined)[]): Line[] {
  const lines = new Map<unknown, Line>();
  for (const line of lists.flatMap((list) => list ?? []))
    lines.set(line[key], { ...lines.get(line[key]), ...line });
  return [...lines.values()];
}

/** What was typed before, with what is typed now. */
export function merged(before: Typed, now: Typed): Typed {
  return {
    ...before,
    ...now,
    vehicles: mergedLines('vehicleId', before.vehicles, now.vehicles),
    crew: mergedLines('dutyId', before.crew, now.crew),
    trains: mergedLines('trainId', before.trains, now.trains),
  };
}

/** Km for a vehicle that is not in the consist would be lost without a word, and so are refused. */
export function ensureOnRun(
  figures: Figures,
  { vehicles = [], crew = [], trains = [] }: Typed,
): void {
  const stray = trains.findIndex(
    ({ trainId }) => !figures.trains.some((line) => line.trainId === trainId),
  );
  if (stray >= 0) throw recordProblems.unknownReference().at(`trains.${stray}.trainId`);
  for (const [index, { vehicleId }] of vehicles.entries()) {
    if (!figures.vehicles.some((line) => line.vehicleId === vehicleId))
      throw recordProblems.unknownReference().at(`vehicles.${index}.vehicleId`);
  }
  for (const [index, { dutyId }] of crew.entries()) {
    if (!figures.crew.some((line) => line.dutyId === dutyId))
      throw recordProblems.unknownReference().at(`crew.${index}.dutyId`);
  }
}
