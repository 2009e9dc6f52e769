import * as z from 'zod';
import { Day, Download, Id, Instant, byId, defineEvent, defineOperations, listFields } from '..';
import { pageOf, prose } from '..';
import { ofVehicle } from './of-vehicle';
import { SERVICE_STATES } from './vehicles';

/** Their names are among `LOG_KIND_NAMES`. */
const RELEASE_STEPS = ['taken-out', 'released', 'returned'] as const;
export type ReleaseStep = (typeof RELEASE_STEPS)[number];

export const Release = z
  .object({
    id: Id,
    createdAt: Instant,
    ...ofVehicle,
    step: z.enum(RELEASE_STEPS),
    day: Day,
    remark: z.string(),
    restrictions: z.string(),
    signerName: z.string(),
  })
  .meta({ id: 'Release' });
export type Release = z.infer<typeof Release>;

const VEHICLE = '/clubs/{club}/vehicles/{vehicleId}';
const step = { permission: 'works.status:create', output: Release } as const;
const signed = { ...ofVehicle, day: Day.optional(), remark: prose().optional() };
const restricted = { ...signed, restrictions: prose(1000).optional() };
const pdf = { transfer: 'download', output: Download, timeoutMs: 60_000 } as const;

export const releases = defineOperations('maintenance', 'releases', {
  list: {
    summary: 'List a vehicle’s release steps',
    route: `GET ${VEHICLE}/releases`,
    permission: 'works.status:view',
    input: { ...ofVehicle, ...listFields('-createdAt') },
    output: pageOf(Release),
  },
  takeOut: {
    ...step,
    summary: 'Take a vehicle out of service',
    route: `POST ${VEHICLE}/take-out`,
    input: { ...signed, remark: prose().min(1).describe('The reason.') },
  },
  release: {
    ...step,
    summary: 'Give the workshop’s release to service, with any proposed restrictions',
    route: `POST ${VEHICLE}/release`,
    input: restricted,
  },
  returnToOperation: {
    ...step,
    summary: 'Return a released vehicle to operation, or change its restrictions',
    route: `POST ${VEHICLE}/return`,
    input: restricted,
  },
  notice: {
    ...pdf,
    summary: 'Print a release step’s notice',
    route: `GET ${VEHICLE}/releases/{id}/pdf`,
    permission: 'works.status:view',
    input: { ...ofVehicle, ...byId },
  },
});

export const vehiclePapers = defineOperations('maintenance', 'vehiclePapers', {
  dataSheet: {
    ...pdf,
    summary: 'Print a vehicle’s data sheet',
    route: 'GET /clubs/{club}/vehicles/{id}/data-sheet',
    permission: 'vehicles.print:view',
    input: byId,
  },
  label: {
    ...pdf,
    summary: 'Print the QR label that opens a vehicle’s defect form',
    route: 'GET /clubs/{club}/vehicles/{id}/label',
    permission: 'vehicles.print:view',
    input: byId,
  },
  maintenanceFile: {
    ...pdf,
    summary: 'Print a vehicle’s maintenance file, as of today or a past day',
    route: 'GET /clubs/{club}/vehicles/{id}/maintenance-file',
    permission: 'vehicles.maintenance:view',
    input: { ...byId, day: Day.optional() },
  },
});

/** A vehicle was taken out of service, released, or returned to operation. */
export const releaseStepRecorded = defineEvent('vehicle.release-step-recorded', {
  releaseId: Id,
  vehicleId: Id,
  vehicleName: z.string(),
  step: z.enum(RELEASE_STEPS),
  serviceState: z.enum(SERVICE_STATES),
  day: Day,
  remark: z.string(),
  restrictions: z.string(),
});
