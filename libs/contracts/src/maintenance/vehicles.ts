import * as z from 'zod';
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
import { Id } from '..';
import { defineAttachments } from '../files/attachments';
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

/** Where a vehicle stands in the release steps. Only `in-service` may run. */
export const SERVICE_STATES = ['in-service', 'out-of-service', 'released'] as const;
export type ServiceState = (typeof SERVICE_STATES)[number];

export const SERVICE_STATE_NAMES = defineTexts({
  'in-service': { de: 'In Betrieb', en: 'In service', fr: 'En service' },
  'out-of-service': { de: 'Ausser Betrieb', en: 'Out of service', fr: 'Hors service' },
  released: { de: 'Freigegeben', en: 'Released by the workshop', fr: 'Libéré par l’atelier' },
});

const kilograms = amount(2_000_000).nullable();

const details = {
  kind: z.enum(VEHICLE_KINDS),
  evn: Evn,
  manufacturer: line(),
  builtYear: z.int().min(1800).max(2200).nullable(),
  worksNumber: line(60),
  owner: line(),
  depot: line(),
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

/** Further data that no other service calculates with. */
const technical = {
  ...technicalFields,
  gaugeMm: z.int().min(300).max(2000).nullable(),
  loadLimitKg: kilograms,
  powerKw: amount(20_000).nullable(),
  brakeType: line(),
};

const seats = {
  seatsFirst: amount(1000),
  seatsSecond: amount(1000),
  seatsThird: amount(1000),
  standingPlaces: amount(1000),
  wheelchairPlaces: amount(100),
};

export const Vehicle = z
  .object({
    ...recordFields,
    name: z.string(),
    serviceState: z.enum(SERVICE_STATES),
    restrictions: z.string().describe('Restrictions of use, from the last return to operation.'),
    ...governedBy('vehicles.details', { ...details, pictureId: Id.nullable() }),
    ...governedBy('vehicles.technical', { ...technical, metres: z.int(), minutes: z.int() }),
    ...governedBy('vehicles.seats', seats),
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
    input: { name: requiredLine(), ...optional({ ...details, ...technical, ...seats }) },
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
    input: { ...byIdAndVersion, ...optional(technical) },
    output: Vehicle,
  },
  updateSeats: {
    summary: 'Change a vehicle’s seats',
    route: 'PATCH /clubs/{club}/vehicles/{id}/seats',
    permission: 'vehicles.seats:edit',
    input: { ...byIdAndVersion, ...optional(seats) },
    output: Vehicle,
  },
  setPicture: {
    summary: 'Choose which of a vehicle’s pictures stands for it',
    route: 'PUT /clubs/{club}/vehicles/{id}/picture',
    permission: 'vehicles.details:edit',
    input: { ...byId, pictureId: Id.nullable() },
    output: Vehicle,
  },
  ...deactivateAndRestore('/clubs/{club}/vehicles', 'vehicles', Vehicle),
});

export const vehiclePictures = defineAttachments('vehiclePictures', {
  path: '/clubs/{club}/vehicles/{ownerId}/pictures',
  owner: vehicles.get,
  view: 'vehicles.details:view',
  add: 'vehicles.details:edit',
  remove: 'vehicles.details:edit',
  imagesOnly: true,
});

export const vehicleFiles = defineAttachments('vehicleFiles', {
  path: '/clubs/{club}/vehicles/{ownerId}/attachments',
  owner: vehicles.get,
  view: 'vehicles.attachments:view',
  add: 'vehicles.attachments:edit',
  remove: 'vehicles.attachments:delete',
});
