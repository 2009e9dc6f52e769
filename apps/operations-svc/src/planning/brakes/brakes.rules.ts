import type { Language } from '@remise/contracts';
import type { TrainCategory } from '@remise/contracts/maintenance/vehicles';
import type { BrakeResult, BrakeSection, BrakeTotals } from '@remise/contracts/operations/brakes';
import type { Brakes } from '@remise/contracts/operations/brakes';
import type { OperatingRules, Rounding } from '@remise/contracts/operations/operating-rules';
import { lacksApproval } from '../consist/consist.rules';
import type { Fault } from '../itinerary/fault';
import { groupedBy, sum } from '../../master-data/directory/lists';
import type { Plan, Section, TrainVehicle } from '../itinerary/plan';
import { brakeFault } from './brake-faults';

type Train = readonly TrainVehicle[];

const BRAKE_WEIGHTS = {
  G: 'brakeWeightGKg',
  P: 'brakeWeightPKg',
  R: 'brakeWeightRKg',
  'R+Mg': 'brakeWeightMgKg',
} as const;

const ENGINES: readonly string[] = ['steam', 'electric', 'diesel', 'railcar'];

export const isTraction = ({ kind, hauledDead }: TrainVehicle): boolean =>
  ENGINES.includes(kind) && !hauledDead;

export function brakeWeightOf(vehicle: TrainVehicle): number | null {
  if (vehicle.brakeCutOut) return 0;
  return vehicle[vehicle.hauledDead ? 'brakeWeightDeadKg' : BRAKE_WEIGHTS[vehicle.brakePosition]];
}

function totalsOf(train: Train): BrakeTotals {
  const over = (
    key: 'holdingForceKn' | 'lengthMm' | 'axles' | 'topSpeedKmh',
    combine: (values: number[]) => number | null = (values) => sum(values, (value) => value),
  ): number | null => {
    const values = train.flatMap((vehicle) => vehicle[key] ?? []);
    return values.length === train.length ? combine(values) : null;
  };
  return {
    weightKg: sum(train, (vehicle) => (vehicle.weightKg ?? 0) + vehicle.loadKg),
    brakeWeightKg: sum(train, (vehicle) => brakeWeightOf(vehicle) ?? 0),
    holdingForceKn: over('holdingForceKn'),
    lengthMm: over('lengthMm'),
    axles: over('axles'),
    topSpeedKmh: over('topSpeedKmh', (speeds) => (speeds.length > 0 ? Math.min(...speeds) : null)),
  };
}

/** In whole numbers throughout: with fractions, 126.5 t on 110 t gives 114.999… instead of 115. */
function ratioOf({ brakeWeightKg, weightKg }: BrakeTotals, rounding: Rounding, per = 100n): number {
  const [brake, weight] = [BigInt(brakeWeightKg) * per, BigInt(weightKg)];
  return Number(rounding === 'down' ? brake / weight : (2n * brake + weight) / (2n * weight));
}

const nameOf = (vehicle?: TrainVehicle): string => vehicle?.name ?? '';

function worstPartOf(train: Train, rounding: Rounding): BrakeResult['worstPart'] {
  const parts = train
    .slice(1)
    .flatMap((_, index) => [train.slice(0, index + 1), train.slice(index + 1)])
    .map((part) => ({
      ratio: ratioOf(totalsOf(part), rounding),
      first: nameOf(part[0]),
      last: nameOf(part.at(-1)),
    }));
  return parts.toSorted((a, b) => a.ratio - b.ratio)[0] ?? null;
}

/** A cut-out brake has no position, and a vehicle hauled dead has one brake weight for all. */
function positionsIn(train: Train): BrakeResult['positions'] {
  const braking = train.filter(({ brakeCutOut, hauledDead }) => !brakeCutOut && !hauledDead);
  const inPosition = groupedBy(braking, ({ brakePosition }) => brakePosition);
  return [...new Set(braking.map(({ brakePosition }) => brakePosition))]
    .map((position) => ({ position, vehicles: inPosition(position).map(nameOf) }))
    .sort((a, b) => b.vehicles.length - a.vehicles.length);
}

/** Null if the train is empty, or a weight or brake weight is not known. */
export function calculateBrakes(
  train: Train,
  category: TrainCategory,
  rules: OperatingRules,
): BrakeResult | null {
  if (missingData(train, 'en').length > 0) return null;
  const total = totalsOf(train);
  const ratio = ratioOf(total, rules.rounding);
  const reached = rules[`steps${category}`].filter((step) => ratio >= step);
  return {
    traction: totalsOf(train.filter(isTraction)),
    load: totalsOf(train.filter((vehicle) => !isTraction(vehicle))),
    total,
    exactRatio: ratioOf(total, 'halfUp', 10_000n) / 100,
    ratio,
    step: reached.length > 0 ? Math.max(...reached) : null,
    worstPart: worstPartOf(train, rules.rounding),
    positions: positionsIn(train),
    cutOut: train.filter((vehicle) => vehicle.brakeCutOut).map(nameOf),
    firstVehicle: nameOf(train[0]),
    lastVehicle: nameOf(train.at(-1)),
  };
}

function missingData(train: Train, language: Language): Fault[] {
  if (train.length === 0) return [brakeFault(language, 'noVehicles')];
  return train.flatMap((vehicle) => {
    const values = { name: vehicle.name, position: vehicle.brakePosition };
    const noBrakeWeight = vehicle.hauledDead ? 'noDeadBrakeWeight' : 'noBrakeWeight';
    return [
      ...(vehicle.weightKg ? [] : [brakeFault(language, 'noWeight', values)]),
      ...(brakeWeightOf(vehicle) === null ? [brakeFault(language, noBrakeWeight, values)] : []),
    ].map((fault) => ({ ...fault, vehicle }));
  });
}

function shortfalls(
  { from, to, vehicles }: Section,
  { ratio, step, total }: BrakeResult,
  category: TrainCategory,
  language: Language,
): Fault[] {
  const faults: Fault[] = [];
  const add = (code: Parameters<typeof brakeFault>[1], values: object = {}): void => {
    const section = `${from.name} – ${to.name}`;
    faults.push(brakeFault(language, code, { section, ratio, category, ...values }));
  };
  for (const vehicle of vehicles)
    if (lacksApproval(vehicle, category)) add('notApproved', { name: vehicle.name });
  if (step === null) add('noStep');
  if (from.requiredRatio === null) add('noRequirement');
  else if (ratio < from.requiredRatio) add('weakBrakes', { required: from.requiredRatio });

  const [force, required] = [total.holdingForceKn, from.requiredHoldingKn];
  if (required && force !== null && force < required) add('weakHolding', { force, required });
  for (const vehicle of vehicles) {
    if (required && vehicle.holdingForceKn === null)
      faults.push({ ...brakeFault(language, 'noHolding', { name: vehicle.name }), vehicle });
  }
  return faults;
}

export function brakesOfSection(
  section: Section,
  category: TrainCategory,
  rules: OperatingRules,
  language: Language,
): BrakeSection {
  const { from, to, vehicles } = section;
  const result = calculateBrakes(vehicles, category, rules);
  return {
    fromName: from.name,
    toName: to.name,
    gradientPermille: from.gradientPermille,
    requiredRatio: from.requiredRatio,
    requiredHoldingKn: from.requiredHoldingKn,
    result,
    faults: result
      ? shortfalls(section, result, category, language)
      : missingData(vehicles, language),
  };
}

export function brakesOf(
  { run, sections }: Plan,
  present: OperatingRules,
  language: Language,
): Brakes {
  const rules = run.closedRules ?? present;
  return {
    trainCategory: run.trainCategory,
    rounding: rules.rounding,
    sections: (run.kind === 'event' ? [] : sections).map((section) =>
      brakesOfSection(section, run.trainCategory, rules, language),
    ),
  };
}
