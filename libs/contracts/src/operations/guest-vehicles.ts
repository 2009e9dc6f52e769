import * as z from 'zod';
import { defineOperations, line, listFields, optional, pageOf } from '..';
import { recordFields, requiredLine } from '..';
import { Evn } from '../maintenance/evn';
import { VehicleData } from './consist';
import { deactivateAndRestorePart, ofRun, partOfRunAndVersion } from './run-parts';

const fields = { ...VehicleData.shape, name: requiredLine(), owner: line(), evn: Evn };

export const GuestVehicle = z
  .object({ ...recordFields, ...ofRun, ...fields })
  .meta({ id: 'GuestVehicle' });
export type GuestVehicle = z.infer<typeof GuestVehicle>;

export const guestVehicles = defineOperations('operations', 'guestVehicles', {
  list: {
    summary: 'List a run’s guest vehicles',
    route: 'GET /clubs/{club}/runs/{runId}/guest-vehicles',
    permission: 'runs.guest-vehicles:view',
    input: { ...ofRun, ...listFields('name', 'owner') },
    output: pageOf(GuestVehicle),
  },
  create: {
    summary: 'Add a guest vehicle, which the consist can then use',
    route: 'POST /clubs/{club}/runs/{runId}/guest-vehicles',
    permission: 'runs.guest-vehicles:create',
    input: { ...ofRun, ...optional(fields), name: fields.name },
    output: GuestVehicle,
  },
  update: {
    summary: 'Change a guest vehicle',
    route: 'PATCH /clubs/{club}/runs/{runId}/guest-vehicles/{id}',
    permission: 'runs.guest-vehicles:edit',
    input: { ...partOfRunAndVersion, ...optional(fields) },
    output: GuestVehicle,
  },
  ...deactivateAndRestorePart('guest-vehicles', 'runs.guest-vehicles', GuestVehicle),
});
