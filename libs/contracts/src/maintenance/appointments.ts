import type { Resource } from '@remise/authz';
import * as z from 'zod';
import { Day, Done, Id, Instant, Time, byId, byIdAndVersion, deactivateAndRestore } from '..';
import { defineOperations, defineTexts, listFields, optional, pageOf, prose } from '..';
import { recordFields, reference, requiredLine } from '..';
import { ACTION_KINDS } from './actions';
import { correctable, withReason, withVoided } from './corrections';
import { TIME_UNIT_NAMES } from './rules';
import { AnyWorkId } from './works';

export const REPEAT_UNITS = ['days', 'weeks', 'months', 'years'] as const;
export type RepeatUnit = (typeof REPEAT_UNITS)[number];

export const REPEAT_UNIT_NAMES = defineTexts({
  days: TIME_UNIT_NAMES.days,
  weeks: { de: 'Wochen', en: 'weeks', fr: 'semaines' },
  months: TIME_UNIT_NAMES.months,
  years: TIME_UNIT_NAMES.years,
});

/** What a template can hold. */
const pattern = {
  title: requiredLine(),
  description: prose(),
  time: Time.nullable().describe('Without one, an action runs at 06:00.'),
  every: z.int().min(1).max(366).nullable().describe('How many of `unit`. Null: only once.'),
  unit: z.enum(REPEAT_UNITS),
};
const fields = {
  ...pattern,
  day: Day.describe('The first day.'),
  until: Day.nullable(),
  vehicleId: reference('/vehicles').nullable(),
};
const actionId = reference('/actions');
const workId = AnyWorkId.nullable().describe(
  'For an action that changes a status or starts a checklist.',
);
const ofAction = {
  actionId: Id.nullable(),
  actionName: z.string().nullable(),
  actionKind: z.enum(ACTION_KINDS).nullable(),
};

export const Appointment = z
  .object({
    ...recordFields,
    ...fields,
    ...ofAction,
    workId,
    workNumber: z.int().nullable(),
    vehicleName: z.string().nullable(),
    nextOn: Day.nullable().describe('Null once the last one is done.'),
    authorName: z.string().describe('Who saved it last. Its action runs with their rights.'),
  })
  .meta({ id: 'Appointment' });
export type Appointment = z.infer<typeof Appointment>;

/** With or without an action. Each has a row of its own in the matrix. */
export const APPOINTMENT_MODES = ['manual', 'automated'] as const;
export type AppointmentMode = (typeof APPOINTMENT_MODES)[number];

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the operations' types are inferred
function appointmentsOf<Extra extends z.ZodRawShape>(
  mode: AppointmentMode,
  path: `/${string}`,
  resource: Resource,
  extra: Extra,
) {
  return defineOperations('maintenance', `${mode}Appointments`, {
    list: {
      summary: `List ${mode} appointments`,
      route: `GET ${path}`,
      permission: `${resource}:view`,
      input: { ...listFields('nextOn', 'title', 'vehicleName'), finished: z.boolean().optional() },
      output: pageOf(Appointment),
    },
    create: {
      summary: 'Add an appointment, once or recurring',
      route: `POST ${path}`,
      permission: `${resource}:create`,
      input: { ...optional(fields), title: fields.title, day: fields.day, ...extra },
      output: Appointment,
    },
    update: {
      summary: 'Change an appointment, and become its author',
      route: `PATCH ${path}/{id}`,
      permission: `${resource}:edit`,
      input: { ...byIdAndVersion, ...optional(fields), ...optional(extra) },
      output: Appointment,
    },
    ...deactivateAndRestore(path, resource, Appointment),
  });
}

export const appointments = {
  manual: appointmentsOf('manual', '/clubs/{club}/appointments', 'appointments', {}),
  automated: appointmentsOf(
    'automated',
    '/clubs/{club}/automated-appointments',
    'appointments.automated',
    { actionId, workId: workId.optional() },
  ),
};

export const OUTCOMES = ['done', 'failed'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const OUTCOME_NAMES = defineTexts({
  done: { de: 'Ausgeführt', en: 'Done', fr: 'Exécuté' },
  failed: { de: 'Fehlgeschlagen', en: 'Failed', fr: 'Échoué' },
});

export const Execution = z
  .object({
    ...byIdAndVersion,
    appointmentId: Id,
    title: z.string(),
    actionName: z.string(),
    dueOn: Day,
    missed: z
      .int()
      .describe('How many later days of the series had passed too, and were done with this one.'),
    outcome: z.enum(OUTCOMES),
    result: z.object({ de: z.string(), en: z.string(), fr: z.string() }),
    link: z.string().describe('The page of what it made, within the club; or empty.'),
    attempts: z.int(),
    executedAt: Instant,
    actorName: z.string(),
    ...correctable,
  })
  .meta({ id: 'AppointmentExecution' });
export type Execution = z.infer<typeof Execution>;

export const AgendaEntry = z
  .object({
    kind: z.enum([...APPOINTMENT_MODES, 'maintenance', 'certificate']),
    day: Day,
    time: Time.nullable(),
    title: z.string(),
    detail: z.string(),
    link: z.string(),
    tick: z
      .object(byIdAndVersion)
      .nullable()
      .describe('Names a manual appointment, on its next day.'),
  })
  .meta({ id: 'AgendaEntry' });
export type AgendaEntry = z.infer<typeof AgendaEntry>;

const DONE = '/clubs/{club}/executed-appointments';

export const agenda = defineOperations('maintenance', 'agenda', {
  coming: {
    summary: 'What is overdue or coming: appointments, maintenance and expiring certificates',
    route: 'GET /clubs/{club}/agenda',
    permission: 'appointments:view',
    input: { days: z.int().min(1).max(366).default(90) },
    output: z.object({
      entries: z.array(AgendaEntry),
      cutOff: z.boolean().describe('There are more.'),
    }),
  },
  tick: {
    summary: 'Mark a manual appointment’s next day as done',
    route: 'POST /clubs/{club}/appointments/{id}/done',
    permission: 'appointments:edit',
    input: { ...byIdAndVersion, result: prose(1000).optional() },
    output: Execution,
  },
  runDue: {
    summary: 'Run the actions that are due, as the scheduler does each minute',
    route: 'POST /clubs/{club}/automated-appointments/run-due',
    permission: 'appointments.automated:edit',
    timeoutMs: 60_000,
    input: {},
    output: Done,
  },
  executed: {
    summary: 'List executed appointments with their results',
    route: `GET ${DONE}`,
    permission: 'appointments.done:view',
    input: {
      ...listFields('-executedAt', 'title', 'dueOn', 'outcome'),
      outcome: z.enum(OUTCOMES).optional(),
      ...withVoided,
    },
    output: pageOf(Execution),
  },
  voidTick: {
    summary: 'Take back a tick; the appointment is due on that day again',
    route: `POST ${DONE}/{id}/void`,
    permission: 'appointments:edit',
    input: { ...byId, ...withReason },
    output: Execution,
  },
  retry: {
    summary: 'Run a failed action again; the answer says how it went',
    route: `POST ${DONE}/{id}/retry`,
    permission: 'appointments.automated:edit',
    input: byId,
    output: Execution,
  },
});

export const AppointmentTemplate = z
  .object({ ...recordFields, ...pattern, ...ofAction })
  .meta({ id: 'AppointmentTemplate' });
export type AppointmentTemplate = z.infer<typeof AppointmentTemplate>;

const TEMPLATES = '/clubs/{club}/appointment-templates';
const templateFields = optional({ ...pattern, actionId: actionId.nullable() });

export const appointmentTemplates = defineOperations('maintenance', 'appointmentTemplates', {
  list: {
    summary: 'List templates for appointments',
    route: `GET ${TEMPLATES}`,
    permission: 'appointments.templates:view',
    input: listFields('title'),
    output: pageOf(AppointmentTemplate),
  },
  create: {
    summary: 'Add a template for appointments',
    route: `POST ${TEMPLATES}`,
    permission: 'appointments.templates:create',
    input: { ...templateFields, title: pattern.title },
    output: AppointmentTemplate,
  },
  update: {
    summary: 'Change a template; appointments made from it stay as they are',
    route: `PATCH ${TEMPLATES}/{id}`,
    permission: 'appointments.templates:edit',
    input: { ...byIdAndVersion, ...templateFields },
    output: AppointmentTemplate,
  },
  ...deactivateAndRestore(TEMPLATES, 'appointments.templates', AppointmentTemplate),
});
