import * as z from 'zod';
import { Day, Download, Id, Instant, byId, defineEvent, defineOperations, listFields } from '..';
import { Version, optional, pageOf, prose } from '..';
import { correctable, withReason, withVoided } from './corrections';
import { ofVehicle } from './of-vehicle';
import { SERVICE_STATES } from './vehicles';

/** Their names are among `LOG_KIND_NAMES`. */
const RELEASE_STEPS = ['taken-out', 'released', 'returned'] as const;
export type ReleaseStep = (typeof RELEASE_STEPS)[number];

export const Release = z
  .object({
    id: Id,
    version: Version,
    createdAt: Instant,
    ...ofVehicle,
    step: z.enum(RELEASE_STEPS),
    day: Day,
    remark: z.string(),
    restrictions: z.string(),
    signerName: z.string(),
    ...correctable,
  })
  .meta({ id: 'Release' });
export type Release = z.infer<typeof Release>;

const VEHICLE = '/clubs/{club}/vehicles/{vehicleId}';
const step = { permission: 'works.status:create', output: Release } as const;
const signed = { ...ofVehicle, day: Day.optional(), remark: prose().optional() };
const restricted = { ...signed, restrictions: prose(1000).optional() };
const pdf = { transfer: 'download', output: Download } as const;

export const releases = defineOperations('maintenance', 'releases', {
  list: {
    summary: 'List a vehicle’s release steps',
    route: `GET ${VEHICLE}/releases`,
    permission: 'works.status:view',
    input: { ...ofVehicle, ...listFields('-createdAt'), ...withVoided },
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
  correct: {
    ...step,
    summary: 'Correct a release step; what it said before stays visible',
    route: `PATCH ${VEHICLE}/releases/{id}`,
    input: {
      ...ofVehicle,
      ...byId,
      ...withReason,
      ...optional({ day: Day, remark: prose(), restrictions: prose(1000) }),
    },
  },
  void: {
    ...step,
    summary: 'Void a release step that was signed by mistake',
    route: `POST ${VEHICLE}/releases/{id}/void`,
    status: 200,
    input: { ...ofVehicle, ...byId, ...withReason },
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
  /** For a step that was recorded earlier, and has now been changed. */
  correction: z.object({ kind: z.enum(['corrected', 'voided']), reason: z.string() }).optional(),
});
