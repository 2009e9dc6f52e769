import type { Language } from '@remise/contracts';
import type { Hindrance } from '@remise/contracts/maintenance/fleet';
import type { Duty } from '@remise/contracts/operations/crew';
import type { OperatingRules } from '@remise/contracts/operations/operating-rules';
import type { Finding, FindingTopic, Readiness } from '@remise/contracts/operations/readiness';
import { isPlanned } from '@remise/contracts/operations/run-names';
import { trainName } from '@remise/contracts/operations/trains';
import { sectionBrakesOf, isTraction } from '../../planning/brakes/brakes.rules';
import type { Fault } from '../../planning/itinerary/fault';
import type { Plan } from '../../planning/itinerary/plan';
import { occupancyOf, type Booking } from '../../planning/reservations/reservations.rules';
import { drives, firstUndriven, type DriverDuty } from './driver.rules';
import { runFault } from './readiness-faults';
import { trainBySection } from '../../planning/trains/trains.rules';
import { runningTrains, shortagesOf } from './minimum-crew.rules';

/** What a verdict rests on. Where a service did not answer, its part is `undefined`. */
export interface Evidence {
  readonly plan: Plan;
  readonly rules: OperatingRules;
  readonly bookings: readonly Booking[];
  readonly hindrances: readonly Hindrance[] | undefined;
  readonly duties: readonly (DriverDuty & Pick<Duty, 'faults'>)[] | undefined;
  /** Where its trains get in the way of others. */
  readonly trackFaults?: readonly Fault[];
  readonly functionName?: (id: string) => string;
  /** For a reader who may not view the route. */
  readonly hidesNumbers?: boolean;
}

/** The brakes' tab only shows results: its faults are mended on a vehicle or another tab. */
function remedyFor({ code, vehicle }: Fault, runId: string): string {
  if (vehicle && !vehicle.guest) return `/vehicles/${vehicle.vehicleId}/technical`;
  const tab = vehicle ? 'guest-vehicles' : /^no\w*Requirement$/.test(code) ? 'route' : 'consist';
  return `/runs/${runId}/${tab}`;
}

function trainFaults({ plan, rules }: Evidence, language: Language): [FindingTopic, Fault][] {
  if (plan.run.kind === 'event') return [];
  if (plan.sections.length === 0) return [['route', runFault(language, 'noRoute')]];
  const trains = trainBySection(plan);
  const faults = sectionBrakesOf(plan, rules, language)
    .flatMap((section, index) => (trains[index]?.cancelled ? [] : section.faults))
    .map((fault): [FindingTopic, Fault] => [
      fault.code === 'noVehicles' ? 'consist' : 'brakes',
      fault,
    ]);
  const stranded = plan.sections.find(
    ({ vehicles }) =>
      vehicles.length > 0 &&
      !vehicles.some((vehicle) => isTraction(vehicle) || vehicle.kind === 'other'),
  );
  if (stranded)
    faults.push(['consist', runFault(language, 'noTraction', { name: stranded.from.name })]);
  return faults;
}

/** A vacant driver's duty covers its time here, since the vacancy is a finding of its own. */
function driverFault(
  plan: Plan,
  duties: readonly DriverDuty[],
  language: Language,
): Fault | undefined {
  if (duties.every(({ trainee }) => trainee)) return runFault(language, 'noCrew');
  const drivers = duties.filter(drives);
  if (drivers.length === 0) return runFault(language, 'noDriver');
  const trains = runningTrains(plan);
  const gaps =
    trains.length > 0
      ? trains.map((train) => firstUndriven(train, train.stops, drivers))
      : [firstUndriven(plan.run, [], drivers)];
  const gap = gaps.find(Boolean);
  return gap && runFault(language, 'driverGap', { time: [...new Set(gap)].join('–') });
}

function shortCrews(
  { plan, rules, duties = [], functionName, hidesNumbers }: Evidence,
  language: Language,
): Fault[] {
  return shortagesOf(plan, duties, rules.minimumCrews).map(({ functionId, trains, ...counts }) => {
    const name = hidesNumbers
      ? ''
      : trainName(trains.flatMap(({ number }) => number || []).join(', '), language);
    return runFault(language, 'shortCrew', {
      ...counts,
      function: functionName?.(functionId),
      trains: name && `${name}: `,
    });
  });
}

function findingsOf(evidence: Evidence, language: Language): Finding[] {
  const { plan, bookings, hindrances, duties } = evidence;
  const { run } = plan;
  const findings: Finding[] = [];
  const add = (topic: FindingTopic, fault: Fault, link?: string): void => {
    const tab = topic === 'service' ? '' : `/${topic}`;
    findings.push({ ...fault, topic, link: link ?? `/runs/${run.id}${tab}` });
  };

  if (!hindrances || plan.outdated) add('service', runFault(language, 'workshopDown'));
  if (!duties) add('service', runFault(language, 'peopleDown'));
  for (const { cause, blocking, text, link } of hindrances ?? [])
    add('consist', { code: cause, blocking, text: text[language] }, link);
  // Sections with the same train have the same faults, which are worth saying once.
  const distinctFaults = new Map(
    trainFaults(evidence, language).map((pair) => [pair[1].text, pair]),
  );
  for (const [topic, fault] of distinctFaults.values())
    add(topic, fault, topic === 'brakes' ? remedyFor(fault, run.id) : undefined);

  const undriven = duties && run.kind !== 'event' && driverFault(plan, duties, language);
  if (undriven) add('crew', undriven);
  const hasCrew = duties?.some(({ trainee }) => !trainee) && run.kind !== 'event';
  for (const fault of hasCrew ? shortCrews(evidence, language) : []) add('crew', fault);
  for (const fault of evidence.trackFaults ?? []) add('route', fault, `/operating-days/${run.day}`);
  for (const fault of (duties ?? []).flatMap((duty) => duty.faults)) add('crew', fault);

  const { overbooked } = occupancyOf(
    plan,
    bookings.filter(({ waiting }) => !waiting),
  );
  if (overbooked > 0) add('reservations', runFault(language, 'overbooked', { seats: overbooked }));
  if (run.pathState === 'refused') add('details', runFault(language, 'pathRefused'));
  if (run.pathState === 'toOrder' || run.pathState === 'ordered')
    add('details', runFault(language, 'pathPending'));
  return findings.sort((a, b) => Number(b.blocking) - Number(a.blocking));
}

export function judge(evidence: Evidence, language: Language): Readiness {
  if (!isPlanned(evidence.plan.run)) return { verdict: null, findings: [] };
  const findings = findingsOf(evidence, language);
  if (findings.some(({ topic }) => topic === 'service')) return { verdict: 'unknown', findings };
  return { verdict: findings.some(({ blocking }) => blocking) ? 'notReady' : 'ready', findings };
}
