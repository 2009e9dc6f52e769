import * as z from 'zod';
import { Day, Id, amount, byId, byIdAndVersion, deactivateAndRestore, defineOperations } from '..';
import { defineTexts, listFields, optional, pageOf, prose, recordFields, reference } from '..';
import { Option, requiredLine } from '..';

/** What a rule is assigned to. Each has a row of its own in the matrix. */
export const SCOPES = ['vehicle', 'component'] as const;
export type Scope = (typeof SCOPES)[number];

const TIME_UNITS = ['days', 'months', 'years'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

export const TIME_UNIT_NAMES = defineTexts({
  days: { de: 'Tage', en: 'days', fr: 'jours' },
  months: { de: 'Monate', en: 'months', fr: 'mois' },
  years: { de: 'Jahre', en: 'years', fr: 'ans' },
});

/** Whichever of time, km and hours comes first. With none of them, only an event triggers the rule. */
const interval = {
  every: z.int().min(1).max(3650).nullable().describe('How many of `unit`.'),
  unit: z.enum(TIME_UNITS),
  everyKm: z.int().min(1).max(10_000_000).nullable(),
  everyHours: z.int().min(1).max(1_000_000).nullable(),
  fixed: z.boolean().describe('Count from the last due point instead of from completion.'),
  leadDays: amount(3650),
  leadKm: amount(1_000_000),
  leadHours: amount(100_000),
  toleranceDays: amount(3650),
  toleranceKm: amount(1_000_000),
  toleranceHours: amount(100_000),
};
export type Interval = z.infer<z.ZodObject<typeof interval>>;

const ruleIds = z.array(reference('/vehicle-rules')).max(50);
const fields = {
  name: requiredLine(),
  instructions: prose(),
  ...interval,
  blocksWhenOverdue: z.boolean(),
  checklistTemplateId: reference('/checklist-templates')
    .nullable()
    .describe('Its works close only once a checklist from this template is completed.'),
  coveredRuleIds: ruleIds.describe('Smaller rules that are done along with this one.'),
};

export const Rule = z
  .object({
    ...recordFields,
    ...fields,
    scope: z.enum(SCOPES),
    assigned: z.int(),
    coveredRules: z.array(Option),
    checklistName: z.string().nullable(),
  })
  .meta({ id: 'MaintenanceRule' });
export type Rule = z.infer<typeof Rule>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the operations' types are inferred
function rulesOf(scope: Scope) {
  const [path, resource] = [`/clubs/{club}/${scope}-rules`, `maintenance-rules.${scope}s`] as const;
  return defineOperations('maintenance', `${scope}Rules`, {
    list: {
      summary: `List maintenance rules for ${scope}s`,
      route: `GET ${path}`,
      permission: `${resource}:view`,
      input: listFields('name', 'assigned'),
      output: pageOf(Rule),
    },
    create: {
      summary: `Add a maintenance rule for ${scope}s`,
      route: `POST ${path}`,
      permission: `${resource}:create`,
      input: { ...optional(fields), name: fields.name },
      output: Rule,
    },
    update: {
      summary: 'Change a rule, and with it what is due',
      route: `PATCH ${path}/{id}`,
      permission: `${resource}:edit`,
      input: { ...byIdAndVersion, ...optional(fields) },
      output: Rule,
    },
    assign: {
      summary: `Assign a rule to several ${scope}s; those that have it are passed over`,
      route: `POST ${path}/{id}/assign`,
      permission: `${resource}:edit`,
      input: {
        ...byId,
        subjectIds: z
          .array(reference(`/${scope}s`))
          .max(1000)
          .default([]),
        templateId: reference('/templates/components')
          .nullable()
          .optional()
          .describe('Also all components made from this template.'),
        lastDoneOn: Day.nullable().optional(),
      },
      output: z.object({ assigned: z.int() }),
    },
    ...deactivateAndRestore(path, resource, Rule),
  });
}

export const rules = { vehicle: rulesOf('vehicle'), component: rulesOf('component') };

const eventFields = {
  name: requiredLine(),
  description: prose(1000),
  blocking: z.boolean().describe('The vehicle must not run until the works are done.'),
  ruleIds: ruleIds.min(1),
};

export const MaintenanceEvent = z
  .object({ ...recordFields, ...eventFields, rules: z.array(Option) })
  .meta({ id: 'MaintenanceEvent' });
export type MaintenanceEvent = z.infer<typeof MaintenanceEvent>;

const EVENTS = '/clubs/{club}/maintenance-events';

export const maintenanceEvents = defineOperations('maintenance', 'maintenanceEvents', {
  list: {
    summary: 'List the kinds of event that trigger rules',
    route: `GET ${EVENTS}`,
    permission: 'maintenance-rules.events:view',
    input: listFields('name'),
    output: pageOf(MaintenanceEvent),
  },
  create: {
    summary: 'Add a kind of event',
    route: `POST ${EVENTS}`,
    permission: 'maintenance-rules.events:create',
    input: { ...optional(eventFields), name: eventFields.name, ruleIds: eventFields.ruleIds },
    output: MaintenanceEvent,
  },
  update: {
    summary: 'Change a kind of event',
    route: `PATCH ${EVENTS}/{id}`,
    permission: 'maintenance-rules.events:edit',
    input: { ...byIdAndVersion, ...optional(eventFields) },
    output: MaintenanceEvent,
  },
  report: {
    summary: 'Record that an event has happened to a vehicle, and open its works',
    route: 'POST /clubs/{club}/vehicles/{vehicleId}/events',
    permission: 'vehicles.maintenance:edit',
    input: {
      vehicleId: Id,
      eventId: reference('/maintenance-events'),
      day: Day.optional(),
      remark: prose(1000).optional(),
    },
    output: z.object({ workIds: z.array(Id) }),
  },
  ...deactivateAndRestore(EVENTS, 'maintenance-rules.events', MaintenanceEvent),
});
