import type { Language } from '@remise/contracts';
import type { TrainCategory } from '@remise/contracts/maintenance/vehicles';
import type { BrakeResult, BrakeSection, BrakeTotals } from '@remise/contracts/operations/brakes';
import type { Brakes } from '@remise/contracts/operations/brakes';
import type { OperatingRules, Rounding } from '@remise/contracts/operations/operating-rules';
import { TRACTIONS, type PartialRatio } from '@remise/contracts/operations/operating-rules';
import { lacksApproval } from '../consist/consist.rules';
import type { Fault } from '../itinerary/fault';
import { groupedBy, sum } from '../../master-data/directory/lists';
import type { Plan, Section, TrainVehicle } from '../itinerary/plan';
import { brakeFault } from './brake-faults';
import { sheetsOf } from './brake-sheets.rules';

type Train = readonly TrainVehicle[];

const BRAKE_WEIGHTS = {
  G: 'brakeWeightGKg',
  P: 'brakeWeightPKg',
  R: 'brakeWeightRKg',
  'R+Mg': 'brakeWeightMgKg',
} as const;

const ENGINES: readonly string[] = TRACTIONS;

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

/** The row of the least gradient that is not below the section's. */
export function partialRatioFor(
  gradient: number | null,
  table: readonly PartialRatio[],
): number | null {
  const rows = table.filter(
    ({ gradientPermille }) => gradient !== null && gradientPermille >= gradient,
  );
  return (
    rows.sort((a, b) => a.gradientPermille - b.gradientPermille || b.ratio - a.ratio)[0]?.ratio ??
    null
  );
}

function partFaults(
  { from, to }: Section,
  { worstPart }: BrakeResult,
  required: number | null,
  language: Language,
): Fault[] {
  if (!worstPart) return [];
  if (required === null) return [brakeFault(language, 'noPartialRequirement')];
  const { ratio, first, last } = worstPart;
  const values = {
    section: `${from.name} – ${to.name}`,
    part: [...new Set([first, last])].join(' – '),
    ratio,
    required,
  };
  return ratio < required ? [brakeFault(language, 'weakPart', values)] : [];
}

export function brakesOfSection(
  section: Section,
  category: TrainCategory,
  rules: OperatingRules,
  language: Language,
  result = calculateBrakes(section.vehicles, category, rules),
): BrakeSection {
  const { from, to, vehicles } = section;
  const requiredPartialRatio = partialRatioFor(from.gradientPermille, rules.partialRatios);
  const isJudged = rules.partialRatios.length > 0;
  return {
    fromName: from.name,
    toName: to.name,
    gradientPermille: from.gradientPermille,
    requiredRatio: from.requiredRatio,
    requiredHoldingKn: from.requiredHoldingKn,
    requiredPartialRatio,
    result,
    faults: result
      ? [
          ...shortfalls(section, result, category, language),
          ...(isJudged ? partFaults(section, result, requiredPartialRatio, language) : []),
        ]
      : missingData(vehicles, language),
  };
}

/** The sections that share a train share its calculation. */
export function sectionBrakesOf(
  { run, sections }: Plan,
  present: OperatingRules,
  language: Language,
): BrakeSection[] {
  // A run that was closed before there was a table of partial ratios was judged by none.
  const rules = run.closedRules ? Object.assign({ partialRatios: [] }, run.closedRules) : present;
  const results = new Map<Train, BrakeResult | null>();
  return (run.kind === 'event' ? [] : sections).map((section) => {
    const { vehicles } = section;
    if (!results.has(vehicles))
      results.set(vehicles, calculateBrakes(vehicles, run.trainCategory, rules));
    return brakesOfSection(section, run.trainCategory, rules, language, results.get(vehicles));
  });
}

export function brakesOf(
  plan: Plan,
  present: OperatingRules,
  language: Language,
  showsNumbers = true,
): Brakes {
  const { trainCategory, closedRules } = plan.run;
  const sections = sectionBrakesOf(plan, present, language);
  const sheets = sheetsOf(plan, sections).map((sheet) =>
    showsNumbers ? sheet : { ...sheet, trainNumbers: [] },
  );
  return { trainCategory, rounding: (closedRules ?? present).rounding, sections, sheets };
}
