import type { TechnicalData, TrainCategory } from '@remise/contracts/maintenance/vehicles';
import type { Brakes } from '@remise/contracts/operations/brakes';
import type { ConsistEntry } from '@remise/contracts/operations/consist';

export type BrakedVehicle = { name: string } & Partial<TechnicalData> &
  Omit<ConsistEntry, 'vehicleId'>;

const FREIGHT_STEPS = [115, 105, 95, 85, 80, 75, 70, 65, 60, 50];

/** Bremsreihen for standard gauge, highest first. The club's operator must confirm them. */
const STEPS: Readonly<Record<TrainCategory, readonly number[]>> = {
  R: [180, 150, 135, 125, 115, 105],
  A: FREIGHT_STEPS,
  D: FREIGHT_STEPS,
};

const BRAKE_WEIGHTS = {
  G: 'brakeWeightGKg',
  P: 'brakeWeightPKg',
  R: 'brakeWeightRKg',
  'R+Mg': 'brakeWeightMgKg',
} as const;

function brakeWeightOf(vehicle: BrakedVehicle): number | undefined {
  if (vehicle.brakeCutOut) return 0;
  return (
    vehicle[vehicle.hauledDead ? 'brakeWeightDeadKg' : BRAKE_WEIGHTS[vehicle.brakePosition]] ??
    undefined
  );
}

/** In whole kilograms throughout: with fractions, 126.5 t on 110 t gives 114.999… instead of 115. */
export function calculateBrakes(
  train: readonly BrakedVehicle[],
  trainCategory: TrainCategory,
): Brakes {
  const missing = train.flatMap((vehicle) => [
    ...(vehicle.weightKg ? [] : [{ vehicle: vehicle.name, value: 'weight' as const }]),
    ...(brakeWeightOf(vehicle) === undefined
      ? [{ vehicle: vehicle.name, value: 'brakeWeight' as const }]
      : []),
  ]);
  if (missing.length > 0 || train.length === 0) return { trainCategory, missing, result: null };

  const weightKg = train.reduce(
    (sum, vehicle) => sum + (vehicle.weightKg ?? 0) + vehicle.loadKg,
    0,
  );
  const brakeWeightKg = train.reduce((sum, vehicle) => sum + (brakeWeightOf(vehicle) ?? 0), 0);
  const ratio = Math.floor((brakeWeightKg * 100) / weightKg);
  const exactRatio = Math.round((brakeWeightKg * 10_000) / weightKg) / 100;
  const step = STEPS[trainCategory].find((required) => ratio >= required) ?? null;
  return { trainCategory, missing, result: { weightKg, brakeWeightKg, exactRatio, ratio, step } };
}
