import * as z from 'zod';
import { Day, Done, Download, Id, byIdAndVersion, deactivateAndRestore, defineCalls } from '..';
import { defineOperations, defineProblems, defineTexts, listFields, optional, pageOf } from '..';
import { recordFields, requiredLine } from '..';

export const TIME_SOURCES = ['duty', 'work', 'other'] as const;
export type TimeSource = (typeof TIME_SOURCES)[number];

export const TIME_LABELS = defineTexts({
  duty: { de: 'Dienste', en: 'Duties', fr: 'Services' },
  work: { de: 'Werkstatt', en: 'Workshop', fr: 'Atelier' },
  other: { de: 'Weitere Einsätze', en: 'Other volunteering', fr: 'Autres engagements' },
  total: { de: 'Total', en: 'Total', fr: 'Total' },
  practice: { de: 'Fahrpraxis', en: 'Driving practice', fr: 'Pratique de la conduite' },
  minimum: { de: 'Mindestfahrpraxis', en: 'Minimum practice', fr: 'Pratique minimale' },
  day: { de: 'Datum', en: 'Date', fr: 'Date' },
  activity: { de: 'Tätigkeit', en: 'Activity', fr: 'Activité' },
  hours: { de: 'Stunden', en: 'Hours', fr: 'Heures' },
  statement: { de: 'Einsatznachweis', en: 'Statement of hours', fr: 'Attestation des heures' },
});

const Year = z.int().min(1900).max(2200);
const fields = {
  day: Day,
  minutes: z.int().min(1).max(1440),
  activity: requiredLine(),
  driving: z.boolean().describe('Counts as driving practice, such as for another railway.'),
};

export const Booked = z.object({ ...fields, minutes: z.int(), activity: z.string() });
export type Booked = z.infer<typeof Booked>;

export const BookedHours = z.object({
  years: z.array(z.object({ year: z.int(), minutes: z.int(), drivingMinutes: z.int() })),
  entries: z.array(Booked).describe('Those of the year that was asked for.'),
});
export type BookedHours = z.infer<typeof BookedHours>;

const ofPerson = { input: { userId: Id, year: Year }, output: BookedHours };
export const bookedHours = {
  duty: defineCalls('operations', 'dutyHours', { ofPerson }).ofPerson,
  work: defineCalls('maintenance', 'workHours', { ofPerson }).ofPerson,
};

export const TimeYear = z.object({
  year: z.int(),
  duty: z.int(),
  work: z.int(),
  other: z.int(),
  total: z.int(),
  practice: z.int(),
});
export type TimeYear = z.infer<typeof TimeYear>;

export const MyTime = z
  .object({
    year: TimeYear,
    years: z.array(TimeYear).describe('The latest first.'),
    entries: z.array(Booked.extend({ source: z.enum(TIME_SOURCES) })),
    minimumMinutes: z.int().nullable(),
  })
  .meta({ id: 'MyTime', description: 'All amounts are minutes.' });
export type MyTime = z.infer<typeof MyTime>;

export const VolunteerHours = z
  .object({ ...recordFields, ...fields })
  .meta({ id: 'VolunteerHours' });
export type VolunteerHours = z.infer<typeof VolunteerHours>;

const HOURS = '/clubs/{club}/me/hours';

export const myTime = defineOperations('identity', 'myTime', {
  get: {
    summary: 'My duty, workshop and other hours, by year',
    route: 'GET /clubs/{club}/me/time',
    permission: 'account.time:view',
    input: { year: Year.optional() },
    output: MyTime,
  },
  statement: {
    summary: 'Print a year’s statement of my hours',
    route: 'GET /clubs/{club}/me/time/statement',
    permission: 'account.time:view',
    transfer: 'download',
    input: { year: Year },
    output: Download,
  },
  setMinimum: {
    summary: 'Set the yearly driving practice that my category asks for',
    route: 'PUT /clubs/{club}/me/time/minimum',
    permission: 'account.time:edit',
    input: { minimumMinutes: z.int().min(1).max(120_000).nullable() },
    output: Done,
  },
  list: {
    summary: 'List the other hours that I have recorded',
    route: `GET ${HOURS}`,
    permission: 'account.time:view',
    input: { ...listFields('-day', 'activity', 'minutes'), year: Year.optional() },
    output: pageOf(VolunteerHours),
  },
  create: {
    summary: 'Record hours',
    route: `POST ${HOURS}`,
    permission: 'account.time:create',
    input: { ...fields, driving: fields.driving.default(false) },
    output: VolunteerHours,
  },
  update: {
    summary: 'Correct hours',
    route: `PATCH ${HOURS}/{id}`,
    permission: 'account.time:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: VolunteerHours,
  },
  ...deactivateAndRestore(HOURS, 'account.time', VolunteerHours),
});

export const timeProblems = defineProblems('hours', {
  inFuture: {
    status: 422,
    de: 'Stunden lassen sich erst erfassen, wenn sie geleistet sind.',
    en: 'Hours can be recorded only once they have been worked.',
    fr: 'Les heures ne peuvent être saisies qu’une fois effectuées.',
  },
  overfullDay: {
    status: 422,
    de: 'Damit hätte dieser Tag mehr als 24 Stunden.',
    en: 'That day would then have more than 24 hours.',
    fr: 'Ce jour aurait alors plus de 24 heures.',
  },
});
