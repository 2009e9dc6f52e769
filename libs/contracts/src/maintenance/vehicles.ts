import { z } from 'zod';
import {
  amount,
  byId,
  byIdAndVersion,
  deactivateAndRestore,
  defineOperations,
  defineTexts,
} from '..';
import {
  governedBy,
  line,
  listFields,
  optional,
  pageOf,
  prose,
  recordFields,
  requiredLine,
} from '..';
import { Evn } from './evn';

export const VEHICLE_KINDS = [
  'steam',
  'electric',
  'diesel',
  'railcar',
  'coach',
  'wagon',
  'other',
] as const;
export type VehicleKind = (typeof VEHICLE_KINDS)[number];

export const VEHICLE_KIND_NAMES = defineTexts({
  steam: { de: 'Dampflokomotive', en: 'Steam engine', fr: 'Locomotive à vapeur' },
  electric: { de: 'Elektrolokomotive', en: 'Electric engine', fr: 'Locomotive électrique' },
  diesel: { de: 'Diesellokomotive', en: 'Diesel engine', fr: 'Locomotive diesel' },
  railcar: { de: 'Triebwagen', en: 'Railcar', fr: 'Automotrice' },
  coach: { de: 'Personenwagen', en: 'Coach', fr: 'Voiture' },
  wagon: { de: 'Güterwagen', en: 'Wagon', fr: 'Wagon' },
  other: { de: 'Anderes Fahrzeug', en: 'Other vehicle', fr: 'Autre véhicule' },
});

/** Zugreihen. */
export const TRAIN_CATEGORIES = ['R', 'A', 'D'] as const;
export type TrainCategory = (typeof TRAIN_CATEGORIES)[number];

const kilograms = amount(2_000_000).nullable();

const details = {
  kind: z.enum(VEHICLE_KINDS),
  evn: Evn,
  manufacturer: line(),
  builtYear: z.int().min(1800).max(2200).nullable(),
  description: prose(),
};

/** Null means "not known", which is not the same as 0. */
export const technicalFields = {
  weightKg: z.int().positive().max(2_000_000).nullable(),
  lengthMm: z.int().positive().max(500_000).nullable(),
  axles: z.int().positive().max(100).nullable(),
  topSpeedKmh: z.int().positive().max(400).nullable(),
  brakeWeightGKg: kilograms,
  brakeWeightPKg: kilograms,
  brakeWeightRKg: kilograms,
  brakeWeightMgKg: kilograms.describe('In position R+Mg.'),
  brakeWeightDeadKg: kilograms.describe('When hauled dead.'),
  holdingForceKn: amount(10_000).nullable(),
  trainCategories: z.array(z.enum(TRAIN_CATEGORIES)).max(3).describe('The approved Zugreihen.'),
};
export type TechnicalData = z.infer<z.ZodObject<typeof technicalFields>>;

export const Vehicle = z
  .object({
    ...recordFields,
    name: z.string(),
    ...governedBy('vehicles.details', details),
    ...governedBy('vehicles.technical', technicalFields),
  })
  .meta({ id: 'Vehicle' });
export type Vehicle = z.infer<typeof Vehicle>;

export const vehicles = defineOperations('maintenance', 'vehicles', {
  list: {
    summary: 'List vehicles',
    route: 'GET /clubs/{club}/vehicles',
    permission: 'vehicles:view',
    input: listFields('name', 'createdAt'),
    output: pageOf(Vehicle),
  },
  get: {
    summary: 'Read a vehicle',
    route: 'GET /clubs/{club}/vehicles/{id}',
    permission: 'vehicles:view',
    input: byId,
    output: Vehicle,
  },
  create: {
    summary: 'Add a vehicle',
    route: 'POST /clubs/{club}/vehicles',
    permission: 'vehicles:create',
    input: { name: requiredLine(), ...optional(details), ...optional(technicalFields) },
    output: Vehicle,
  },
  updateDetails: {
    summary: 'Change a vehicle’s master data',
    route: 'PATCH /clubs/{club}/vehicles/{id}',
    permission: 'vehicles.details:edit',
    input: { ...byIdAndVersion, ...optional({ name: requiredLine(), ...details }) },
    output: Vehicle,
  },
  updateTechnical: {
    summary: 'Change a vehicle’s weights, brakes and dimensions',
    route: 'PATCH /clubs/{club}/vehicles/{id}/technical',
    permission: 'vehicles.technical:edit',
    input: { ...byIdAndVersion, ...optional(technicalFields) },
    output: Vehicle,
  },
  ...deactivateAndRestore('/clubs/{club}/vehicles', 'vehicles', Vehicle),
});
