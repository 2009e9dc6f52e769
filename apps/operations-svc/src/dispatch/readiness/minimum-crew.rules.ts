import type { MinimumCrew } from '@remise/contracts/operations/operating-rules';
import { minutesOnClock } from '@remise/contracts/operations/run-times';
import { distinct, sum } from '../../master-data/directory/lists';
import { isTraction } from '../../planning/brakes/brakes.rules';
import type { Plan, Section } from '../../planning/itinerary/plan';
import type { Times } from '../../planning/schedule/schedule.rules';
import { trainsOf, type RunTrain } from '../../planning/trains/trains.rules';
import { journeysOf, spellsOf, type DriverDuty } from './driver.rules';

/** The trains that run, each with those of the run's own times that stand in for a missing one at its ends. */
export function runningTrains(plan: Plan): (RunTrain & Times)[] {
  const { run, stops } = plan;
  return trainsOf(plan)
    .filter(({ cancelled }) => !cancelled)
    .map((train) => ({
      ...train,
      startTime: train.from === 0 ? run.startTime : null,
      endTime: train.to === stops.length - 1 ? run.endTime : null,
    }));
}

/** Those for each engine add up. Of those for the train, the largest holds. */
function neededOn({ vehicles }: Section, crews: readonly MinimumCrew[]): number {
  const engines = (traction: string): number =>
    vehicles.filter((vehicle) => isTraction(vehicle) && vehicle.kind === traction).length;
  return Math.max(
    sum(crews, ({ traction, count, perEngine }) => (perEngine ? count * engines(traction) : 0)),
    ...crews.map(({ traction, count }) => (engines(traction) > 0 ? count : 0)),
  );
}

/** The fewest who are on duty at any moment while the train moves. All of them, if it has no times. */
function fewestAboard(train: RunTrain & Times, duties: readonly DriverDuty[]): number {
  const spells = duties
    .flatMap(spellsOf)
    .map(({ startTime, endTime }) => [minutesOnClock(startTime), minutesOnClock(endTime)] as const);
  const moments = journeysOf(train, train.stops).flatMap(([start, end]) => {
    const [from, to] = [minutesOnClock(start), minutesOnClock(end)];
    return [
      from,
      ...spells.map(([, until]) => until).filter((until) => from < until && until < to),
    ];
  });
  return Math.min(
    duties.length,
    ...moments.map(
      (moment) => spells.filter(([from, until]) => from <= moment && moment < until).length,
    ),
  );
}

export interface Shortage {
  readonly functionId: string;
  readonly needed: number;
  readonly planned: number;
  readonly trains: RunTrain[];
}

/** Where trains have fewer duties of a function than the club asks for. A vacant one counts, as it is a finding of its own. */
export function shortagesOf(
  plan: Plan,
  duties: readonly DriverDuty[],
  minimums: readonly MinimumCrew[],
): Shortage[] {
  const shortages = new Map<string, Shortage>();
  const trains = minimums.length > 0 ? runningTrains(plan) : [];
  for (const functionId of distinct(minimums.map((crew) => crew.functionId))) {
    const crews = minimums.filter((crew) => crew.functionId === functionId);
    const aboard = duties.filter(
      (duty) => duty.functionId === functionId && !duty.trainee && !duty.stationary,
    );
    for (const train of trains) {
      const needed = Math.max(
        ...plan.sections.slice(train.from, train.to).map((section) => neededOn(section, crews)),
      );
      const planned = fewestAboard(train, aboard);
      const key = [functionId, needed, planned].join();
      if (planned < needed)
        shortages.set(key, {
          functionId,
          needed,
          planned,
          trains: [...(shortages.get(key)?.trains ?? []), train],
        });
    }
  }
  return [...shortages.values()];
}
