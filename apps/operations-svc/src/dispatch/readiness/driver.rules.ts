import type { Duty } from '@remise/contracts/operations/crew';
import { compareRunTimes } from '@remise/contracts/operations/run-times';
import type { StopTimes, Times } from '../../planning/schedule/schedule.rules';

export type DriverDuty = Pick<
  Duty,
  'functionName' | 'driving' | 'trainee' | 'startTime' | 'endTime'
> &
  Partial<Pick<Duty, 'functionId' | 'stationary' | 'breaks'>> & {
    readonly qualificationNames?: readonly string[];
  };
type Stretch = readonly [from: string, to: string];

/** In lower case and without accents, so that Lokführer and LOKFUEHRER are the same. */
const folded = (name: string): string =>
  name.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ue', 'u');

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'));

/** What clubs call the function of driving, or its qualification. A Zugführer is the guard. */
const DRIVING = anyOf(
  /(lok|lokomotiv|triebfahrzeug|wagen|tram|bahn|draisinen|traktor)(en)?[- ]?(fuhr|fahrer)/,
  /^(fuhrer|fahrer|maschinist)(in)?\b|^(lf|tf)$/,
  /driver|(train|engine|tram) driving|engineman|motor(wo)?man|^(loco(motive)? )?engineer$/,
  /mecanicien|conduct(eur|rice)|wattman|conduite d\w+ (train|tram|loco|vehicules? moteur)/,
  /macchinista|conducente/,
);

/** Those who help a driver, and those who drive or mend something else. */
const NOT_DRIVING = anyOf(
  /gehilf|anwarter|aspirant|\baide\b|assist[ae]nt|eleve|apprenti|trainee/,
  /\b(auto)?bus|kran|crane|\bgru\b|lastwagen|atelier|werkstatt|travaux/,
);

/**
 * A duty drives the train if it is marked so, or if the name of its function, or of a qualification
 * that the function needs, says so. A trainee never drives alone.
 */
export function drives(duty: DriverDuty): boolean {
  if (duty.trainee || duty.stationary) return false;
  if (duty.driving) return true;
  const names = [duty.functionName, ...(duty.qualificationNames ?? [])].map(folded);
  const says = (name: string): boolean => DRIVING.test(name) && !NOT_DRIVING.test(name);
  return !NOT_DRIVING.test(folded(duty.functionName)) && names.some(says);
}

/** When the train is under way: between its stops' times, and the run's own where an end has none. */
export function journeysOf({ startTime, endTime }: Times, stops: readonly StopTimes[]): Stretch[] {
  const timed = stops.flatMap(({ arrival, departure }, index) => {
    const ofRun = index === 0 ? startTime : index === stops.length - 1 ? endTime : null;
    const first = arrival ?? departure ?? ofRun;
    return first ? { arrival: first, departure: departure ?? first } : [];
  });
  if (timed.length === 1) return timed.map(({ departure }) => [departure, departure]);
  return timed.slice(1).map(({ arrival }, index) => [timed[index]?.departure ?? arrival, arrival]);
}

/** The parts of a duty between its breaks. */
export function spellsOf({
  startTime,
  endTime,
  breaks = [],
}: DriverDuty): Pick<Duty, 'startTime' | 'endTime'>[] {
  const pauses = breaks.toSorted((a, b) => compareRunTimes(a.startTime, b.startTime));
  return [startTime, ...pauses.map((pause) => pause.endTime)].map((from, index) => ({
    startTime: from,
    endTime: pauses[index]?.startTime ?? endTime,
  }));
}

/** The first stretch of time in which the train runs without a driver. Drivers may relieve each other. */
export function firstUndriven(
  run: Times,
  stops: readonly StopTimes[],
  drivers: readonly DriverDuty[],
): Stretch | undefined {
  const inOrder = drivers
    .flatMap(spellsOf)
    .sort((a, b) => compareRunTimes(a.startTime, b.startTime));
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
