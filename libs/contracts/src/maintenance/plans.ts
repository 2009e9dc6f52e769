import * as z from 'zod';
import { Day, Done, Id, byId, byIdAndVersion, deactivateAndRestore, defineOperations } from '..';
import { defineProblems } from '..';
import { defineTexts, listFields, optional, pageOf, prose, recordFields, reference } from '..';
import { MeterValue } from './meters';
import { SCOPES, type Scope } from './rules';

/** From the least to the most urgent. */
export const DUE_STATES = ['ok', 'soon', 'due', 'overdue'] as const;
export type DueState = (typeof DUE_STATES)[number];

export const DUE_STATE_NAMES = defineTexts({
  ok: { de: 'In Ordnung', en: 'In order', fr: 'En ordre' },
  soon: { de: 'Bald fällig', en: 'Due soon', fr: 'Bientôt dû' },
  due: { de: 'Fällig', en: 'Due', fr: 'Dû' },
  overdue: { de: 'Überfällig', en: 'Overdue', fr: 'En retard' },
});

export const PLAN_RESOURCES = {
  vehicle: 'vehicles.maintenance',
  component: 'components.plans',
} as const;

export const duePoint = {
  dueOn: Day.nullable(),
  dueMetres: z.int().nullable(),
  dueMinutes: z.int().nullable(),
};
export type DuePoint = z.infer<z.ZodObject<typeof duePoint>>;

/** A rule as it applies to one vehicle or component. */
export const Plan = z
  .object({
    ...recordFields,
    scope: z.enum(SCOPES),
    ruleId: Id,
    ruleName: z.string(),
    vehicleId: Id.nullable(),
    vehicleName: z.string().nullable(),
    componentId: Id.nullable(),
    componentName: z.string().nullable(),
    safetyCritical: z.boolean(),
    lastDoneOn: Day.nullable(),
    ...duePoint,
    state: z.enum(DUE_STATES),
    remainingMetres: z.int().nullable(),
    remainingMinutes: z.int().nullable(),
    expectedOn: Day.nullable().describe('When it falls due, at the usage of the last 365 days.'),
    workId: Id.nullable().describe('Its work that is not closed yet.'),
  })
  .meta({ id: 'MaintenancePlan' });
export type Plan = z.infer<typeof Plan>;

export const planProblems = defineProblems('plan', {
  noDueDay: {
    status: 422,
    de: 'Die Regel «{name}» hat keine Frist und wird an keinem bestimmten Tag fällig. Geben Sie an, wann oder bei welchem Stand sie zuletzt erledigt wurde.',
    en: 'The rule “{name}” has no time interval, and so falls due on no set day. State when, or at which reading, it was last done.',
    fr: 'La règle « {name} » n’a pas de délai et n’est due à aucune date fixe. Indiquez quand, ou à quel relevé, elle a été faite en dernier.',
  },
  beforeEvent: {
    status: 422,
    de: 'Diese Arbeit gilt einem Ereignis vom {day} und kann nicht davor erledigt sein.',
    en: 'This work is for an event on {day}, and cannot have been done before it.',
    fr: 'Ce travail concerne un événement du {day} et ne peut pas avoir été fait avant.',
  },
  nothingToCheck: {
    status: 409,
    de: 'Dieser Plan ist schon geprüft.',
    en: 'This plan has already been checked.',
    fr: 'Ce plan a déjà été vérifié.',
  },
});

export const PlanToCheck = Plan.extend({
  recomputed: z.object({ ...duePoint, state: z.enum(DUE_STATES) }).describe('By its completions.'),
  doubtfulWorkId: Id.nullable().describe(
    'A work that was closed by recording a day before it was opened. It may still have to be done.',
  ),
}).meta({ id: 'MaintenancePlanToCheck' });
export type PlanToCheck = z.infer<typeof PlanToCheck>;

export const Completion = z
  .object({
    id: Id.describe('The closed work.'),
    title: z.string(),
    componentName: z.string().nullable(),
    doneOn: Day,
    dueOn: Day.nullable(),
    result: z.string(),
    closedByName: z.string(),
  })
  .meta({ id: 'MaintenanceCompletion' });
export type Completion = z.infer<typeof Completion>;

/** Where counting starts. `last…` is when it was done; `dueOn` sets the next day outright. */
const start = optional({
  lastDoneOn: Day.nullable(),
  lastKm: MeterValue.nullable(),
  lastHours: MeterValue.nullable(),
  dueOn: Day.nullable(),
});
export type PlanStart = z.infer<z.ZodObject<typeof start>>;

const query = {
  ...listFields('remaining', 'ruleName', 'vehicleName', 'lastDoneOn'),
  vehicleId: Id.optional(),
  componentId: Id.optional(),
  ruleId: Id.optional(),
  atLeast: z.enum(DUE_STATES).optional().describe('Only what is this urgent or more.'),
};
export type PlanQuery = z.infer<z.ZodObject<typeof query>>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the operations' types are inferred
function plansOf(scope: Scope) {
  const [path, resource] = [`/clubs/{club}/${scope}-plans`, PLAN_RESOURCES[scope]] as const;
  return defineOperations('maintenance', `${scope}Plans`, {
    list: {
      summary: `List the rules that are assigned to ${scope}s`,
      route: `GET ${path}`,
      permission: `${resource}:view`,
      input: query,
      output: pageOf(Plan),
    },
    create: {
      summary: `Assign a rule to a ${scope}`,
      route: `POST ${path}`,
      permission: `${resource}:create`,
      input: { ruleId: reference(`/${scope}-rules`), subjectId: reference(`/${scope}s`), ...start },
      output: Plan,
    },
    update: {
      summary: 'Correct the point from which a plan counts',
      route: `PATCH ${path}/{id}`,
      permission: `${resource}:edit`,
      input: { ...byIdAndVersion, ...start },
      output: Plan,
    },
    openWork: {
      summary: 'Open a plan’s work before it falls due',
      route: `POST ${path}/{id}/work`,
      permission: `${scope}s.maintenance:edit`,
      input: byId,
      output: Plan,
    },
    recordDone: {
      summary: 'Record that a plan’s maintenance was done, as a closed work',
      route: `POST ${path}/{id}/done`,
      permission: `${scope}s.maintenance:edit`,
      input: { ...byIdAndVersion, doneOn: Day.optional(), result: prose().optional() },
      output: Plan,
    },
    resolve: {
      summary: 'For a plan to check: take the recomputed due point, or keep the stored one',
      route: `POST ${path}/{id}/resolve`,
      permission: `${resource}:edit`,
      input: { ...byIdAndVersion, take: z.enum(['recomputed', 'stored']) },
      output: Plan,
    },
    completions: {
      summary: `List the maintenance that was done on a ${scope}`,
      route: `GET /clubs/{club}/${scope}s/{id}/maintenance`,
      permission: `${scope}s.maintenance:view`,
      input: { ...byId, ...listFields('-doneOn', 'title') },
      output: pageOf(Completion),
    },
    ...deactivateAndRestore(path, resource, Plan),
  });
}

export const plans = { vehicle: plansOf('vehicle'), component: plansOf('component') };

export const YearRow = z
  .object({
    vehicleId: Id,
    vehicleName: z.string(),
    entries: z.array(
      z.object({
        month: z.int(),
        ruleName: z.string(),
        count: z.int(),
        state: z.enum(DUE_STATES),
        isEstimate: z.boolean().describe('The month rests on expected km or hours.'),
      }),
    ),
  })
  .meta({ id: 'MaintenanceYearRow' });
export type YearRow = z.infer<typeof YearRow>;

export const due = defineOperations('maintenance', 'due', {
  list: {
    summary: 'List what falls due on vehicles and components, the most urgent first',
    route: 'GET /clubs/{club}/maintenance-due',
    permission: 'vehicles.maintenance:view',
    input: query,
    output: pageOf(Plan),
  },
  toCheck: {
    summary:
      'List the plans whose due point from before an upgrade does not follow from their records',
    route: 'GET /clubs/{club}/maintenance-due/to-check',
    permission: 'vehicles.maintenance:view',
    input: listFields('vehicleName', 'ruleName'),
    output: pageOf(PlanToCheck),
    timeoutMs: 60_000,
  },
  year: {
    summary: 'Lay out a year’s maintenance by vehicle and month',
    route: 'GET /clubs/{club}/maintenance-year',
    permission: 'vehicles.maintenance:view',
    input: { year: z.int().min(2000).max(2200), ...listFields('name') },
    output: pageOf(YearRow),
  },
  check: {
    summary: 'Work out now what is due, as the scheduler does each day',
    route: 'POST /clubs/{club}/maintenance-due/check',
    permission: 'vehicles.maintenance:edit',
    input: {},
    output: Done,
    timeoutMs: 60_000,
  },
});
