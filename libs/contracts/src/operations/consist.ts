import { z } from 'zod';
import {
  Id,
  Option,
  Version,
  amount,
  byId,
  byIdAndVersion,
  defineOperations,
  defineProblems,
} from '..';
import { listFields, pageOf, reference } from '..';
import { TRAIN_CATEGORIES } from '../maintenance/vehicles';

export const BRAKE_POSITIONS = ['G', 'P', 'R', 'R+Mg'] as const;
export type BrakePosition = (typeof BRAKE_POSITIONS)[number];

const ConsistEntry = z.strictObject({
  vehicleId: reference('/vehicles'),
  brakePosition: z.enum(BRAKE_POSITIONS).default('P'),
  brakeCutOut: z.boolean().default(false),
  hauledDead: z.boolean().default(false),
  loadKg: amount(500_000).default(0),
});
export type ConsistEntry = z.infer<typeof ConsistEntry>;

export const Consist = z
  .object({
    id: Id,
    version: Version.describe('The run’s version.'),
    trainCategory: z.enum(TRAIN_CATEGORIES),
    vehicles: z
      .array(z.object({ ...ConsistEntry.shape, name: z.string() }))
      .describe('From front to rear.'),
  })
  .meta({ id: 'Consist' });
export type Consist = z.infer<typeof Consist>;

export const consist = defineOperations('operations', 'consist', {
  get: {
    summary: 'Read a run’s consist',
    route: 'GET /clubs/{club}/runs/{id}/consist',
    permission: 'runs.consist:view',
    input: byId,
    output: Consist,
  },
  set: {
    summary: 'Set a run’s vehicles and their order',
    route: 'PUT /clubs/{club}/runs/{id}/consist',
    permission: 'runs.consist:edit',
    input: {
      ...byIdAndVersion,
      trainCategory: z.enum(TRAIN_CATEGORIES).optional(),
      vehicles: z.array(ConsistEntry).max(60),
    },
    output: Consist,
  },
  vehicleOptions: {
    summary: 'Names of vehicles, for a consist',
    route: 'GET /clubs/{club}/runs/options/vehicles',
    permission: 'runs.consist:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
});

export const consistProblems = defineProblems('consist', {
  twice: {
    status: 422,
    de: '{name} steht schon in diesem Zug.',
    en: '{name} is already in this train.',
    fr: '{name} fait déjà partie de ce train.',
  },
});
