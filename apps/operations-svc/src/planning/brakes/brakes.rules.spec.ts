import { DEFAULT_OPERATING_RULES as RULES } from '@remise/contracts/operations/operating-rules';
import fc from 'fast-check';
import type { Section, TrainVehicle } from '../itinerary/plan';
import { brakesOfSection, calculateBrakes } from './brakes.rules';

const HALF_UP = { ...RULES, rounding: 'halfUp' } as const;

const vehicle = (values: Partial<TrainVehicle>) =>
  ({
    name: 'C 101',
    kind: 'coach',
    weightKg: 20_000,
    brakeWeightGKg: null,
    brakeWeightPKg: 20_000,
    brakeWeightDeadKg: null,
    holdingForceKn: 20,
    lengthMm: 10_000,
    axles: 2,
    topSpeedKmh: 75,
    trainCategories: [],
    brakePosition: 'P',
    brakeCutOut: false,
    hauledDead: false,
    loadKg: 0,
    ...values,
  }) as TrainVehicle;

function section(vehicles: TrainVehicle[], required: object = {}) {
  const from = { name: 'Au', requiredRatio: 50, requiredHoldingKn: null, ...required };
  return brakesOfSection(
    { from, to: { name: 'Berg' }, vehicles } as unknown as Section,
    'A',
    RULES,
    'en',
  );
}

it.each([
  [179_000, 123_000, 'R', 145.53, 145, 146, 135],
  [249_000, 173_000, 'R', 143.93, 143, 144, 135],
  [56_000, 42_000, 'R', 133.33, 133, 133, 125],
  [126_500, 110_000, 'R', 115, 115, 115, 115],
  [89_000, 100_000, 'A', 89, 89, 89, 85],
  [89_000, 100_000, 'R', 89, 89, 89, null],
  [84_500, 100_000, 'A', 84.5, 84, 85, 80],
] as const)(
  '%d kg on %d kg in %s',
  (brakeWeightPKg, weightKg, category, exactRatio, ratio, halfUp, step) => {
    const train = [vehicle({ brakeWeightPKg, weightKg })];
    expect(calculateBrakes(train, category, RULES)).toMatchObject({ exactRatio, ratio, step });
    expect(calculateBrakes(train, category, HALF_UP).ratio).toBe(halfUp);
  },
);

it('counts the load, a cut-out brake as 0, and a dead engine as load with its own value', () => {
  const train = [
    vehicle({
      name: 'Lok',
      kind: 'steam',
      weightKg: 50_000,
      brakePosition: 'G',
      brakeWeightGKg: 40_000,
    }),
    vehicle({
      kind: 'diesel',
      weightKg: 40_000,
      brakeWeightDeadKg: 20_000,
      hauledDead: true,
      topSpeedKmh: 45,
    }),
    vehicle({ name: 'K2', weightKg: 8000, loadKg: 2000, brakeCutOut: true, lengthMm: null }),
  ];
  expect(calculateBrakes(train, 'A', RULES)).toMatchObject({
    traction: { weightKg: 50_000, brakeWeightKg: 40_000, lengthMm: 10_000, topSpeedKmh: 75 },
    load: { weightKg: 50_000, brakeWeightKg: 20_000, lengthMm: null },
    total: { holdingForceKn: 60, axles: 6, topSpeedKmh: 45, lengthMm: null },
    ratio: 60,
    worstPart: { ratio: 0, first: 'K2', last: 'K2' },
    cutOut: ['K2'],
    firstVehicle: 'Lok',
  });
});

it.each([
  [{ weightKg: null }, 'Cannot be calculated: C 101 has no weight.'],
  [{ brakePosition: 'G' }, 'Cannot be calculated: C 101 has no brake weight for position G.'],
  [{ hauledDead: true }, 'Cannot be calculated: C 101 has no brake weight for being hauled dead.'],
] as const)('%o names the vehicle, and gives no number', (values, text) => {
  expect(section([vehicle({ name: 'Lok' }), vehicle(values)])).toMatchObject({
    result: null,
    faults: [{ text }],
  });
});

it.each([
  [{}, { requiredRatio: 100, requiredHoldingKn: 20 }, []],
  [{}, { requiredRatio: 101 }, ['weakBrakes']],
  [{}, { requiredRatio: null }, ['noRequirement']],
  [{}, { requiredHoldingKn: 21 }, ['weakHolding']],
  [{ holdingForceKn: null }, { requiredHoldingKn: 21 }, ['noHolding']],
  [{ brakeWeightPKg: 9999 }, { requiredRatio: 40 }, ['noStep']],
  [{ trainCategories: ['D' as const] }, {}, ['notApproved']],
])('a vehicle with %o on a section with %o has the faults %j', (values, required, codes) => {
  expect(section([vehicle(values)], required).faults.map(({ code }) => code)).toEqual(codes);
});

it('never overstates a ratio, and finds the same weakest part from either end', () => {
  const weights = fc.record({
    weightKg: fc.integer({ min: 1, max: 2_000_000 }),
    brakeWeightPKg: fc.nat(2_000_000),
  });
  const property = fc.property(fc.array(weights, { minLength: 2, maxLength: 30 }), (list) => {
    const train = list.map(vehicle);
    const { ratio, total, worstPart, step } = calculateBrakes(train, 'A', RULES);
    expect(ratio * total.weightKg).toBeLessThanOrEqual(total.brakeWeightKg * 100);
    expect((ratio + 1) * total.weightKg).toBeGreaterThan(total.brakeWeightKg * 100);
    expect(Math.max(step ?? 0, worstPart.ratio)).toBeLessThanOrEqual(ratio);
    expect(calculateBrakes(train.toReversed(), 'A', RULES).worstPart.ratio).toBe(worstPart.ratio);
  });
  fc.assert(property, { seed: 1907 });
});
