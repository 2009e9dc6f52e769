import * as z from 'zod';
import {
  Day,
  Id,
  Instant,
  amount,
  byId,
  defineOperations,
  defineTexts,
  line,
  listFields,
} from '..';
import { optional, pageOf, recordFields, reference } from '..';
import { Reason, correctable, withReason, withVoided } from './corrections';
import { ofVehicle, versionOfVehicle } from './of-vehicle';

const METERS = ['km', 'hours'] as const;
export type Meter = (typeof METERS)[number];

export const METER_NAMES = defineTexts({
  km: { de: 'Kilometer', en: 'Kilometres', fr: 'Kilomètres' },
  hours: { de: 'Betriebsstunden', en: 'Operating hours', fr: 'Heures de service' },
});

export const METRES_PER_KM = 1000;
export const MINUTES_PER_HOUR = 60;

/** Whole km or whole hours. */
export const MeterValue = amount(99_999_999);

const fields = {
  day: Day,
  value: MeterValue.describe('What the meter shows, in km or hours.'),
  isNewMeter: z
    .boolean()
    .describe('The meter was replaced, and `value` is where the new one starts.'),
  remark: line(),
};

export const Reading = z
  .object({ ...recordFields, ...ofVehicle, ...fields, ...correctable, meter: z.enum(METERS) })
  .meta({ id: 'Reading' });
export type Reading = z.infer<typeof Reading>;

const amounts = { metres: z.int(), minutes: z.int() };
export type Amounts = z.infer<z.ZodObject<typeof amounts>>;

/** Leistungsdaten. `days` counts the days with a closed run. */
export const Usage = z
  .object({
    ...amounts,
    days: z.int(),
    months: z
      .array(z.object({ month: z.string(), ...amounts }))
      .describe('The last 36, oldest first.'),
    stints: z
      .array(
        z.object({
          vehicleId: Id,
          vehicleName: z.string(),
          from: Instant,
          to: Instant.nullable(),
          ...amounts,
        }),
      )
      .describe('The vehicles in which a component has run.'),
  })
  .meta({ id: 'Usage' });
export type Usage = z.infer<typeof Usage>;

const PATH = '/clubs/{club}/vehicles/{vehicleId}/readings';

export const readings = defineOperations('maintenance', 'readings', {
  list: {
    summary: 'List a vehicle’s meter readings',
    route: `GET ${PATH}`,
    permission: 'vehicles.technical:view',
    input: { ...ofVehicle, ...listFields('-day'), ...withVoided, meter: z.enum(METERS).optional() },
    output: pageOf(Reading),
  },
  create: {
    summary: 'Record a meter reading, or a replaced meter',
    route: `POST ${PATH}`,
    permission: 'vehicles.technical:edit',
    status: 201,
    input: { ...ofVehicle, ...optional(fields), meter: z.enum(METERS), value: fields.value },
    output: Reading,
  },
  correct: {
    summary: 'Correct a meter reading',
    route: `PATCH ${PATH}/{id}`,
    permission: 'vehicles.technical:edit',
    input: {
      ...versionOfVehicle,
      ...optional({ ...fields, meter: z.enum(METERS), reason: Reason }),
      toVehicleId: reference('/vehicles').optional().describe('The vehicle that it was meant for.'),
    },
    output: Reading,
  },
  void: {
    summary: 'Void a meter reading that was entered by mistake',
    route: `POST ${PATH}/{id}/void`,
    permission: 'vehicles.technical:edit',
    input: { ...versionOfVehicle, ...withReason },
    output: Reading,
  },
});

export const usage = defineOperations('maintenance', 'usage', {
  ofVehicle: {
    summary: 'Read a vehicle’s km and hours, by month',
    route: 'GET /clubs/{club}/vehicles/{id}/usage',
    permission: 'vehicles.technical:view',
    input: byId,
    output: Usage,
  },
  ofComponent: {
    summary: 'Read a component’s km and hours, by month and by vehicle',
    route: 'GET /clubs/{club}/components/{id}/usage',
    permission: 'components.usage:view',
    input: byId,
    output: Usage,
  },
});
