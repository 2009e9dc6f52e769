import { fleet, type Hindrance } from '@remise/contracts/maintenance/fleet';
import type { Period } from '@remise/contracts/operations/run-times';
import type { Bus, Context } from '@remise/service';

/** For each question, why the vehicle cannot run in the period. */
export async function availabilityOf(
  bus: Bus,
  ctx: Context,
  questions: (Period & { vehicleId: string })[],
): Promise<Hindrance[][]> {
  const answers =
    questions.length === 0 ? [] : await bus.call(ctx, fleet.availability, { questions });
  return answers.map(({ hindrances }) => hindrances);
}
