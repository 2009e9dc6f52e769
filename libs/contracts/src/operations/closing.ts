import * as z from 'zod';
import { Download, Id, Version, amount, byId, byIdAndVersion, defineOperations } from '..';
import { defineTexts, governedBy, optional, prose } from '..';
import { RUN_STATUSES } from './run-names';
import { RunTime } from './run-times';

const Minutes = amount(10 * 24 * 60);
const usageFields = { vehicleId: Id, metres: amount(10_000_000), minutes: Minutes };
const effortFields = { dutyId: Id, minutes: Minutes };

const fields = {
  startTime: RunTime.nullable(),
  endTime: RunTime.nullable(),
  passengers: amount(1_000_000),
  coalKg: amount(1_000_000),
  oilLitres: amount(1_000_000).describe('Diesel or firing oil.'),
  waterLitres: amount(10_000_000),
  incidents: prose(),
};

const TrainCount = z.object({
  trainId: Id,
  name: z.string(),
  booked: z.int(),
  passengers: z.int().nullable().describe('Null unless they were counted.'),
});

export const TrainCounts = z
  .array(z.strictObject({ trainId: Id, passengers: fields.passengers.nullable() }))
  .max(1000)
  .describe('Once a train is counted, the run’s passengers are the sum of its trains’.');

const plannedFields = {
  startTime: fields.startTime,
  endTime: fields.endTime,
  passengers: fields.passengers,
  vehicles: z.array(z.object(usageFields)),
  crew: z.array(z.object(effortFields)),
};

export const Closing = z
  .object({
    id: Id,
    version: Version.describe('The run’s version.'),
    status: z.enum(RUN_STATUSES),
    ...fields,
    vehicles: z.array(z.object({ ...usageFields, name: z.string(), guest: z.boolean() })),
    crew: z.array(z.object({ ...effortFields, functionName: z.string(), userName: z.string() })),
    trains: z.array(TrainCount).describe('Those that run.'),
    planned: z
      .object(plannedFields)
      .nullable()
      .describe(
        'What the plan gives, with the vehicles’ hours for the real times. Null once closed.',
      ),
  })
  .meta({ id: 'Closing', description: 'What has not been entered yet comes from the plan.' });
export type Closing = z.infer<typeof Closing>;

/** What is sent counts as typed, and what is left out stays as it is. */
const orPlanned = <Figure extends z.ZodType>(
  figure: Figure,
): z.ZodOptional<z.ZodNullable<Figure>> =>
  figure.nullable().optional().describe('Null follows the plan again.');

const input = {
  ...byIdAndVersion,
  ...optional({
    ...fields,
    vehicles: z
      .array(
        z.strictObject({
          vehicleId: Id,
          metres: orPlanned(usageFields.metres),
          minutes: orPlanned(Minutes),
        }),
      )
      .max(200),
    crew: z.array(z.strictObject({ dutyId: Id, minutes: orPlanned(Minutes) })).max(500),
    trains: TrainCounts,
  }),
  passengers: orPlanned(fields.passengers),
};

const totals = { runs: z.int(), metres: z.int(), minutes: z.int() };
const Share = z.object({ name: z.string(), ...totals });
export type Share = z.infer<typeof Share>;

export const YearReport = z
  .object({
    year: z.int(),
    ...totals,
    passengers: z.int(),
    crewMinutes: z.int(),
    coalKg: z.int(),
    oilLitres: z.int(),
    waterLitres: z.int(),
    months: z.array(z.object({ month: z.int(), ...totals, passengers: z.int() })),
    vehicles: z.array(Share),
    ...governedBy('runs.details', {
      operators: z.array(Share.extend({ vehicles: z.array(Share) })),
    }),
    functions: z.array(z.object({ name: z.string(), minutes: z.int() })),
  })
  .meta({
    id: 'YearReport',
    description: 'A run’s km are those of the vehicle that went furthest.',
  });
export type YearReport = z.infer<typeof YearReport>;

const year = { year: z.int().min(1900).max(2200) };

export const closing = defineOperations('operations', 'closing', {
  get: {
    summary: 'Read what really happened on a run',
    route: 'GET /clubs/{club}/runs/{id}/closing',
    permission: 'runs.closing:view',
    input: byId,
    output: Closing,
  },
  save: {
    summary: 'Save the closing’s figures without closing the run',
    route: 'PATCH /clubs/{club}/runs/{id}/closing',
    permission: 'runs.closing:edit',
    input,
    output: Closing,
  },
  close: {
    summary: 'Close a confirmed run, and pass its km and hours to the vehicles',
    route: 'POST /clubs/{club}/runs/{id}/close',
    permission: 'runs.closing:edit',
    input,
    output: Closing,
  },
  reopen: {
    summary: 'Reopen a closed run, and take its km and hours back',
    route: 'POST /clubs/{club}/runs/{id}/reopen',
    permission: 'runs.closing:edit',
    input: byIdAndVersion,
    output: Closing,
  },
  report: {
    summary: 'The figures of a year’s closed runs',
    route: 'GET /clubs/{club}/run-report',
    permission: 'runs.closing:view',
    input: year,
    output: YearReport,
  },
  reportPaper: {
    summary: 'The yearly report as PDF',
    route: 'GET /clubs/{club}/run-report/paper',
    permission: 'runs.closing:view',
    transfer: 'download',
    input: year,
    output: Download,
  },
});

export const CLOSING_LABELS = defineTexts({
  report: {
    de: 'Jahresbericht Betrieb',
    en: 'Yearly operations report',
    fr: 'Rapport annuel d’exploitation',
  },
  runs: { de: 'Anlässe', en: 'Runs', fr: 'Courses' },
  trainKm: { de: 'Zugkilometer', en: 'Train km', fr: 'Trains-kilomètres' },
  hours: { de: 'Stunden', en: 'Hours', fr: 'Heures' },
  passengers: { de: 'Fahrgäste', en: 'Passengers', fr: 'Voyageurs' },
  crewHours: { de: 'Personalstunden', en: 'Crew hours', fr: 'Heures du personnel' },
  coal: { de: 'Kohle', en: 'Coal', fr: 'Charbon' },
  oil: { de: 'Diesel und Öl', en: 'Diesel and oil', fr: 'Diesel et mazout' },
  water: { de: 'Wasser', en: 'Water', fr: 'Eau' },
  byVehicle: { de: 'Kilometer nach Fahrzeug', en: 'Km by vehicle', fr: 'Km par véhicule' },
  allVehicles: { de: 'Alle Fahrzeuge', en: 'All vehicles', fr: 'Tous les véhicules' },
  byOperator: { de: 'Kilometer nach EVU', en: 'Km by operator', fr: 'Km par ETF' },
  byFunction: { de: 'Stunden nach Funktion', en: 'Hours by function', fr: 'Heures par fonction' },
  byMonth: { de: 'Fahrgäste nach Monat', en: 'Passengers by month', fr: 'Voyageurs par mois' },
  hoursByVehicle: {
    de: 'Betriebsstunden nach Fahrzeug',
    en: 'Operating hours by vehicle',
    fr: 'Heures de service par véhicule',
  },
  noOperator: { de: 'Ohne EVU', en: 'No operator', fr: 'Sans ETF' },
});
