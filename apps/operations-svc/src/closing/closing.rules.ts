import { recordProblems } from '@remise/contracts';
import type { Closing } from '@remise/contracts/operations/closing';
import type { Duty } from '@remise/contracts/operations/crew';
import { sum } from '../plans/lists';
import { vehiclesOf, type Plan } from '../plans/plan';
import { sectionLengths } from '../route/route.rules';
import { minutesOf } from '../schedule/schedule.rules';

export type Figures = Omit<Closing, 'id' | 'version' | 'status'>;

export type Entered = Partial<Omit<Figures, 'vehicles' | 'crew'>> & {
  readonly vehicles?: readonly { vehicleId: string; metres: number; minutes: number }[];
  readonly crew?: readonly { dutyId: string; minutes: number }[];
};

/** The closing of a run that went as planned: each vehicle has the km of the sections it is on. */
export function asPlanned(plan: Plan, duties: readonly Duty[], passengers: number): Figures {
  const { run, stops, sections } = plan;
  const startTime = run.startTime ?? stops[0]?.departure ?? null;
  const endTime = run.endTime ?? stops.at(-1)?.arrival ?? null;
  const lengths = sectionLengths(stops);
  const metresOf = (id: string): number =>
    sum([...sections.entries()], ([index, { vehicles }]) =>
      vehicles.some(({ vehicleId }) => vehicleId === id) ? (lengths[index] ?? 0) : 0,
    );
  return {
    startTime,
    endTime,
    passengers,
    coalKg: 0,
    oilLitres: 0,
    waterLitres: 0,
    incidents: '',
    vehicles: vehiclesOf(plan).map(({ vehicleId, name, guest }) => ({
      vehicleId,
      name,
      guest,
      metres: metresOf(vehicleId),
      // Without times a run claims the whole day, which says nothing of how long it ran.
      minutes: startTime && endTime ? minutesOf(run) : 0,
    })),
    crew: duties
      .filter(({ userId }) => userId)
      .map(({ id, functionName, userName, minutes }) => ({
        dutyId: id,
        functionName,
        userName,
        minutes,
      })),
  };
}

/** Puts what was entered over the figures. Lines for what is no longer on the run fall away. */
export function overlaid(figures: Figures, entered: Entered): Figures {
  const { vehicles = [], crew = [], ...totals } = entered;
  return {
    ...figures,
    ...totals,
    vehicles: figures.vehicles.map((line) => {
      const { metres, minutes } = vehicles.find((e) => e.vehicleId === line.vehicleId) ?? line;
      return { ...line, metres, minutes };
    }),
    crew: figures.crew.map((line) => {
      const { minutes } = crew.find(({ dutyId }) => dutyId === line.dutyId) ?? line;
      return { ...line, minutes };
    }),
  };
}

/** Km for a vehicle that is not in the consist would be lost without a word, and so are refused. */
export function ensureOnRun(figures: Figures, { vehicles = [], crew = [] }: Entered): void {
  for (const [index, { vehicleId }] of vehicles.entries()) {
    if (!figures.vehicles.some((line) => line.vehicleId === vehicleId))
      throw recordProblems.unknownReference().at(`vehicles.${index}.vehicleId`);
  }
  for (const [index, { dutyId }] of crew.entries()) {
    if (!figures.crew.some((line) => line.dutyId === dutyId))
      throw recordProblems.unknownReference().at(`crew.${index}.dutyId`);
  }
}
