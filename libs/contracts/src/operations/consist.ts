import * as z from 'zod';
import { Id, Option, Version, amount, byId, byIdAndVersion, defineOperations } from '..';
import { defineProblems, listFields, pageOf, reference } from '..';
import { TRAIN_CATEGORIES, VEHICLE_KINDS, technicalFields } from '../maintenance/vehicles';

export const BRAKE_POSITIONS = ['G', 'P', 'R', 'R+Mg'] as const;
export type BrakePosition = (typeof BRAKE_POSITIONS)[number];

const seatFields = {
  seatsFirst: amount(1000),
  seatsSecond: amount(1000),
  seatsThird: amount(1000),
};

/** What a train needs to know of a vehicle, the club's or a guest. */
export const VehicleData = z.object({
  name: z.string(),
  kind: z.enum(VEHICLE_KINDS),
  ...technicalFields,
  ...seatFields,
});
export type VehicleData = z.infer<typeof VehicleData>;

const ConsistEntry = z.strictObject({
  vehicleId: reference('/vehicles').describe('A vehicle of the club, or a guest of this run.'),
  brakePosition: z.enum(BRAKE_POSITIONS).default('P'),
  brakeCutOut: z.boolean().default(false),
  hauledDead: z.boolean().default(false),
  loadKg: amount(500_000).default(0),
});
export type ConsistEntry = z.infer<typeof ConsistEntry>;

export const ConsistVehicle = z
  .object({
    ...ConsistEntry.shape,
    ...VehicleData.pick({ name: true, kind: true }).shape,
    guest: z.boolean(),
  })
  .meta({ id: 'ConsistVehicle' });
export type ConsistVehicle = z.infer<typeof ConsistVehicle>;

export const Consist = z
  .object({
    id: Id,
    version: Version.describe('The run’s version.'),
    trainCategory: z.enum(TRAIN_CATEGORIES),
    vehicles: z.array(ConsistVehicle).describe('At the start, from front to rear.'),
    changes: z
      .array(z.object({ stopId: Id, vehicles: z.array(ConsistVehicle) }))
      .describe('The whole train as it leaves a later stop.'),
    stops: z.array(Option),
  })
  .meta({ id: 'Consist' });
export type Consist = z.infer<typeof Consist>;

export const VehicleOption = Option.extend({
  kind: z.enum(VEHICLE_KINDS),
  guest: z.boolean(),
  obstacle: z.string().describe('What speaks against it for this run, if anything.'),
});
export type VehicleOption = z.infer<typeof VehicleOption>;

const Train = z.array(ConsistEntry).max(60);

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
      vehicles: Train,
      changes: z
        .array(z.strictObject({ stopId: Id, vehicles: Train.min(1) }))
        .max(40)
        .default([]),
    },
    output: Consist,
  },
  vehicleOptions: {
    summary: 'The vehicles that a run can choose from, with what speaks against each',
    route: 'GET /clubs/{club}/runs/{id}/consist/options',
    permission: 'runs.consist:edit',
    input: { ...byId, ...listFields('name') },
    output: pageOf(VehicleOption),
  },
});

export const consistProblems = defineProblems('consist', {
  twice: {
    status: 422,
    de: '{name} steht schon in diesem Zug.',
    en: '{name} is already in this train.',
    fr: '{name} fait déjà partie de ce train.',
  },
  badChange: {
    status: 422,
    de: 'Die Komposition kann nur an einem Zwischenhalt dieser Fahrt wechseln, und dort nur einmal.',
    en: 'The consist can change only at an intermediate stop of this run, and only once there.',
    fr: 'La composition ne peut changer qu’à un arrêt intermédiaire de cette course, et une seule fois.',
  },
  notApproved: {
    status: 422,
    de: '{name} ist nicht für die Zugreihe {category} zugelassen.',
    en: '{name} is not approved for train category {category}.',
    fr: '{name} n’est pas admis en catégorie de train {category}.',
  },
  guestInTrain: {
    status: 409,
    de: '{name} steht in der Komposition. Nehmen Sie das Fahrzeug zuerst dort heraus.',
    en: '{name} is in the consist. Take it out there first.',
    fr: '{name} figure dans la composition. Retirez-le d’abord de celle-ci.',
  },
});
