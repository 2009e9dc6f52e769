import { calculateBrakes, type BrakedVehicle } from './brakes.rules';

const vehicle = (values: Partial<BrakedVehicle>): BrakedVehicle => ({
  name: 'C 101',
  brakePosition: 'P',
  brakeCutOut: false,
  hauledDead: false,
  loadKg: 0,
  ...values,
});

describe('brake calculation', () => {
  it.each([
    [179_000, 123_000, 'R', 145.53, 145, 135],
    [249_000, 173_000, 'R', 143.93, 143, 135],
    [56_000, 42_000, 'R', 133.33, 133, 125],
    [126_500, 110_000, 'R', 115, 115, 115],
    [89_000, 100_000, 'A', 89, 89, 85],
    [89_000, 100_000, 'R', 89, 89, null],
  ] as const)(
    '%d kg on %d kg in %s',
    (brakeWeightPKg, weightKg, category, exactRatio, ratio, step) => {
      const { result } = calculateBrakes([vehicle({ brakeWeightPKg, weightKg })], category);
      expect(result).toMatchObject({ exactRatio, ratio, step });
    },
  );

  it('counts the load, a cut-out brake as 0, and a dead engine with its own value', () => {
    const { result } = calculateBrakes(
      [
        vehicle({
          weightKg: 40_000,
          brakeWeightPKg: 38_000,
          brakeWeightDeadKg: 20_000,
          hauledDead: true,
        }),
        vehicle({ weightKg: 8000, loadKg: 2000, brakeCutOut: true }),
      ],
      'A',
    );
    expect(result).toMatchObject({
      weightKg: 50_000,
      brakeWeightKg: 20_000,
      ratio: 40,
      step: null,
    });
  });

  it('names the vehicle whose weight is missing, and gives no number', () => {
    expect(calculateBrakes([vehicle({ brakeWeightPKg: 9000 })], 'A')).toMatchObject({
      missing: [{ vehicle: 'C 101', value: 'weight' }],
      result: null,
    });
  });
});
