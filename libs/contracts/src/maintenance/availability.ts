import * as z from 'zod';
import { Day, Id, defineOperations, governedBy, listFields, pageOf } from '..';
import { Hindrance } from './fleet';
import { VEHICLE_KINDS } from './vehicles';

export const VehicleAvailability = z
  .object({
    id: Id,
    name: z.string(),
    canRun: z.boolean(),
    hindrances: z.array(Hindrance),
    ...governedBy('vehicles.details', { kind: z.enum(VEHICLE_KINDS), pictureId: Id.nullable() }),
  })
  .meta({ id: 'VehicleAvailability' });
export type VehicleAvailability = z.infer<typeof VehicleAvailability>;

const period = {
  from: Day.optional().describe('Today, if left out.'),
  to: Day.optional().describe('The same as `from`, if left out.'),
};

export const availability = defineOperations('maintenance', 'availability', {
  list: {
    summary: 'Say which vehicles can run in a period, and if not, why',
    route: 'GET /clubs/{club}/vehicle-availability',
    permission: 'vehicles:view',
    input: {
      ...listFields('name'),
      vehicleIds: z.array(Id).max(200).optional(),
      ...period,
    },
    output: pageOf(VehicleAvailability),
  },
  count: {
    summary: 'Count the vehicles that can run in a period, over all pages of the list',
    route: 'GET /clubs/{club}/vehicle-availability/count',
    permission: 'vehicles:view',
    input: { q: listFields('name').q, ...period },
    output: z.object({ canRun: z.int(), total: z.int() }),
  },
});
