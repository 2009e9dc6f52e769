import { z } from 'zod';
import { byId, defineOperations } from '..';
import { TRAIN_CATEGORIES } from '../maintenance/vehicles';

export const Brakes = z
  .object({
    trainCategory: z.enum(TRAIN_CATEGORIES),
    missing: z
      .array(z.object({ vehicle: z.string(), value: z.enum(['weight', 'brakeWeight']) }))
      .describe('Why there is no result.'),
    result: z
      .object({
        weightKg: z.int(),
        brakeWeightKg: z.int(),
        exactRatio: z.number().describe('In per cent, to two decimals.'),
        ratio: z.int().describe('In per cent, rounded down.'),
        step: z.int().nullable().describe('The Bremsreihe; null if the ratio reaches none.'),
      })
      .nullable(),
  })
  .meta({ id: 'Brakes' });
export type Brakes = z.infer<typeof Brakes>;

export const brakes = defineOperations('operations', 'brakes', {
  get: {
    summary: 'Calculate a run’s brake ratio and Bremsreihe',
    route: 'GET /clubs/{club}/runs/{id}/brakes',
    permission: 'runs.brakes:view',
    input: byId,
    output: Brakes,
  },
});
