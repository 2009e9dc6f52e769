import * as z from 'zod';
import { Day, Id, LANGUAGES, NAMED, defineCalls, line } from '..';
import { VEHICLE_KINDS, technicalFields } from './vehicles';

export const FleetVehicle = z.object({
  id: Id,
  name: z.string(),
  active: z.boolean(),
  kind: z.enum(VEHICLE_KINDS),
  evn: z.string(),
  ...technicalFields,
  seatsFirst: z.int(),
  seatsSecond: z.int(),
  seatsThird: z.int(),
});
export type FleetVehicle = z.infer<typeof FleetVehicle>;

export const Hindrance = z.object({
  cause: z.enum(['inactive', 'status', 'defect', 'loan', 'overdue', 'restriction']),
  /** False for what the vehicle may run with, such as a restriction of use. */
  blocking: z.boolean(),
  /** A whole sentence that names the vehicle. */
  text: z.record(z.enum(LANGUAGES), z.string()),
  /** The page that mends it, within the club: `/vehicles/…`. */
  link: z.string(),
});
export type Hindrance = z.infer<typeof Hindrance>;

/** What is left until a rule falls due on a vehicle, or on a component in it. */
export const FleetDuePoint = z.object({
  vehicleId: Id,
  name: z.string(),
  dueOn: Day.nullable(),
  remainingMetres: z.int().nullable(),
  remainingMinutes: z.int().nullable(),
});
export type FleetDuePoint = z.infer<typeof FleetDuePoint>;

/** What other services know of the club's vehicles. */
export const fleet = defineCalls('maintenance', 'fleet', {
  /** With `ids`: those vehicles, active or not. Without: the active ones that match `q`. */
  vehicles: {
    input: { ids: z.array(Id).optional(), q: line().optional() },
    output: z.array(FleetVehicle),
  },
  named: NAMED,
  /** Those that the actor may view. */
  duePoints: { input: { ids: z.array(Id) }, output: z.array(FleetDuePoint) },
  /** Why a vehicle cannot run in a period: one answer for each question, in their order. */
  availability: {
    input: { questions: z.array(z.object({ vehicleId: Id, from: Day, to: Day })) },
    output: z.array(z.object({ vehicleId: Id, hindrances: z.array(Hindrance) })),
  },
});
