import * as z from 'zod';
import { Day, Done, Id, Instant, Option, Version, amount, byId, byIdAndVersion } from '..';
import { deactivateAndRestore, defineCalls, defineOperations, defineTexts, governedBy } from '..';
import { listFields, optional, pageOf, prose, recordFields, reference, requiredLine } from '..';
import { defineAttachments } from '../files/attachments';
import { Reason } from './corrections';
import { duePoint } from './plans';

/** Each phase has a row of its own in the matrix. */
export const PHASES = ['open', 'planned', 'closed'] as const;
export type Phase = (typeof PHASES)[number];

export const PHASE_NAMES = defineTexts({
  open: { de: 'Offen', en: 'Open', fr: 'Ouvert' },
  planned: { de: 'Geplant', en: 'Planned', fr: 'Planifié' },
  closed: { de: 'Abgeschlossen', en: 'Closed', fr: 'Terminé' },
});

export const WORK_KINDS = ['defect', 'job', 'rule'] as const;
export type WorkKind = (typeof WORK_KINDS)[number];

export const WORK_KIND_NAMES = defineTexts({
  defect: { de: 'Mangel', en: 'Defect', fr: 'Défaut' },
  job: { de: 'Auftrag', en: 'Job', fr: 'Tâche' },
  rule: { de: 'Instandhaltung', en: 'Maintenance', fr: 'Maintenance' },
});

export const SEVERITIES = ['low', 'medium', 'high'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const SEVERITY_NAMES = defineTexts({
  low: { de: 'Gering', en: 'Low', fr: 'Faible' },
  medium: { de: 'Mittel', en: 'Medium', fr: 'Moyenne' },
  high: { de: 'Schwer', en: 'High', fr: 'Élevée' },
});

const wording = { title: requiredLine(), description: prose() };
const fields = {
  ...wording,
  severity: z.enum(SEVERITIES),
  blocking: z.boolean().describe('The vehicle must not run.'),
  componentId: reference('/components').nullable(),
};
const planning = {
  plannedFrom: Day.nullable(),
  plannedTo: Day.nullable(),
  assigneeIds: z.array(reference('/users')).max(30),
  estimateMinutes: amount(6_000_000).nullable(),
  progress: amount(100).describe('In percent.'),
  projectId: reference('/projects').nullable(),
};
export type Planning = Partial<z.infer<z.ZodObject<typeof planning>>>;

const CORRECTABLE = [
  'title',
  'description',
  'openedOn',
  'doneOn',
  'result',
  'effort',
  'parts',
] as const;

export const Correction = z.object({
  at: Instant,
  byName: z.string(),
  reason: z.string(),
  changes: z.array(z.object({ field: z.enum(CORRECTABLE), before: z.string(), after: z.string() })),
});
export type Correction = z.infer<typeof Correction>;

export const CORRECTABLE_NAMES = defineTexts({
  title: { de: 'Titel', en: 'Title', fr: 'Titre' },
  description: { de: 'Beschreibung', en: 'Description', fr: 'Description' },
  openedOn: { de: 'Gemeldet am', en: 'Reported on', fr: 'Signalé le' },
  doneOn: { de: 'Erledigt am', en: 'Done on', fr: 'Terminé le' },
  result: { de: 'Ausgeführt', en: 'What was done', fr: 'Travail effectué' },
  effort: { de: 'Arbeitsleistung', en: 'Hours', fr: 'Heures' },
  parts: { de: 'Material', en: 'Parts used', fr: 'Matériel' },
});

export const Work = z
  .object({
    ...recordFields,
    ...fields,
    ...planning,
    ...duePoint,
    number: z.int(),
    kind: z.enum(WORK_KINDS),
    phase: z.enum(PHASES),
    statusId: Id.nullable(),
    statusName: z.string().nullable(),
    vehicleId: Id.nullable(),
    vehicleName: z.string().nullable(),
    reportedVehicleId: Id.nullable().describe(
      'The vehicle that it was reported on. `vehicleId` follows its component into another one.',
    ),
    reportedVehicleName: z.string().nullable(),
    componentName: z.string().nullable(),
    ruleId: Id.nullable(),
    openedOn: Day,
    reporterName: z.string(),
    assignees: z.array(Option),
    doneOn: Day.nullable(),
    result: z.string(),
    closedByName: z.string(),
    withdrawn: z.boolean().describe('Closed without being done: it was not due, or was voided.'),
    voided: z.boolean().describe('It was entered by mistake, and counts for nothing.'),
    corrections: z.array(Correction),
    ...governedBy('works.projects', { projectName: z.string().nullable() }),
    ...governedBy('works.effort', { effortMinutes: z.int() }),
  })
  .meta({ id: 'Work' });
export type Work = z.infer<typeof Work>;

const filters = optional({
  vehicleId: Id,
  componentId: Id,
  projectId: Id,
  statusId: Id,
  kind: z.enum(WORK_KINDS),
  blocking: z.boolean(),
  mine: z.boolean().describe('Only works that are assigned to the caller.'),
});
export type WorkFilters = z.infer<z.ZodObject<typeof filters>>;

const SORTS = ['number', 'title', 'vehicleName', 'severity'];
const PATH = '/clubs/{club}/works';
const one = { input: byId, output: Work };
const newWork = { ...optional(fields), title: fields.title };
const planned = deactivateAndRestore(`${PATH}/planned`, 'works.planned', Work);

/** A `get` also answers for a work that has moved on, if the caller may view its new phase. */
export const works = defineOperations('maintenance', 'works', {
  listOpen: {
    summary: 'List open works',
    route: `GET ${PATH}/open`,
    permission: 'works.open:view',
    input: { ...listFields('-createdAt', ...SORTS), ...filters },
    output: pageOf(Work),
  },
  listPlanned: {
    summary: 'List planned works',
    route: `GET ${PATH}/planned`,
    permission: 'works.planned:view',
    input: { ...listFields('plannedFrom', 'progress', ...SORTS), ...filters },
    output: pageOf(Work),
  },
  listClosed: {
    summary: 'List closed works',
    route: `GET ${PATH}/closed`,
    permission: 'works.closed:view',
    input: { ...listFields('-doneOn', ...SORTS), ...filters },
    output: pageOf(Work),
  },
  getOpen: {
    ...one,
    summary: 'Read an open work',
    route: `GET ${PATH}/open/{id}`,
    permission: 'works.open:view',
  },
  getPlanned: {
    ...one,
    summary: 'Read a planned work',
    route: `GET ${PATH}/planned/{id}`,
    permission: 'works.planned:view',
  },
  getClosed: {
    ...one,
    summary: 'Read a closed work',
    route: `GET ${PATH}/closed/{id}`,
    permission: 'works.closed:view',
  },
  reportDefect: {
    summary: 'Report a defect',
    route: `POST ${PATH}/open`,
    permission: 'works.open:create',
    input: {
      ...newWork,
      vehicleId: reference('/vehicles'),
      openedOn: Day.optional().describe('The day of the report, if it is entered later.'),
    },
    output: Work,
  },
  createPlanned: {
    summary: 'Add a planned job, on a vehicle or not',
    route: `POST ${PATH}/planned`,
    permission: 'works.planned:create',
    input: {
      ...newWork,
      ...optional({ ...planning, vehicleId: reference('/vehicles').nullable() }),
    },
    output: Work,
  },
  updateOpen: {
    summary: 'Change an open work',
    route: `PATCH ${PATH}/open/{id}`,
    permission: 'works.open:edit',
    input: { ...byIdAndVersion, ...optional({ ...fields, openedOn: Day }) },
    output: Work,
  },
  updatePlanned: {
    summary: 'Change a planned work',
    route: `PATCH ${PATH}/planned/{id}`,
    permission: 'works.planned:edit',
    input: { ...byIdAndVersion, ...optional({ ...fields, ...planning, openedOn: Day }) },
    output: Work,
  },
  correct: {
    summary: 'Correct a closed work; what it said before stays visible',
    route: `PATCH ${PATH}/closed/{id}`,
    permission: 'works.closed:edit',
    input: {
      ...byIdAndVersion,
      ...optional({ ...wording, openedOn: Day, doneOn: Day, result: prose() }),
      reason: Reason,
    },
    output: Work,
  },
  ...deactivateAndRestore(`${PATH}/open`, 'works.open', Work),
  deactivatePlanned: planned.deactivate,
  restorePlanned: planned.restore,
});

export const WORK_STEP_NAMES = defineTexts({
  opened: { de: 'Eröffnet', en: 'Opened', fr: 'Ouverture' },
  plan: { de: 'Eingeplant', en: 'Planned', fr: 'Planification' },
  status: { de: 'Status geändert', en: 'Status changed', fr: 'Statut modifié' },
  blocked: { de: 'Fahrzeug gesperrt', en: 'Vehicle blocked', fr: 'Véhicule bloqué' },
  unblocked: { de: 'Sperre aufgehoben', en: 'Block lifted', fr: 'Blocage levé' },
  close: { de: 'Abgeschlossen', en: 'Closed', fr: 'Clôture' },
  withdrawn: { de: 'Zurückgezogen', en: 'Withdrawn', fr: 'Retrait' },
  voided: { de: 'Storniert', en: 'Voided', fr: 'Annulation' },
  reopen: { de: 'Wieder geöffnet', en: 'Reopened', fr: 'Réouverture' },
});
export type WorkStepKind = keyof typeof WORK_STEP_NAMES;

export const WorkStep = z
  .object({
    id: Id,
    createdAt: Instant,
    kind: z.enum(Object.keys(WORK_STEP_NAMES) as WorkStepKind[]),
    statusName: z.string(),
    remark: z.string(),
    actorName: z.string(),
  })
  .meta({ id: 'WorkStep' });
export type WorkStep = z.infer<typeof WorkStep>;

export const AnyWorkId = reference('/works/open');
const command = { id: AnyWorkId, version: Version, remark: prose(1000).optional() };
const statusId = reference('/work-statuses').nullable();
const ofStatus = { permission: 'works.status:edit', output: Work } as const;

export const workflow = defineOperations('maintenance', 'workflow', {
  plan: {
    summary: 'Plan an open work',
    route: `POST ${PATH}/{id}/plan`,
    permission: 'works.planned:create',
    status: 200,
    input: { ...command, ...optional(planning) },
    output: Work,
  },
  setStatus: {
    ...ofStatus,
    summary: 'Give a work one of the club’s statuses for its phase',
    route: `POST ${PATH}/{id}/status`,
    input: { ...command, statusId },
  },
  close: {
    ...ofStatus,
    summary: 'Close a work; a rule’s work sets its next due point',
    route: `POST ${PATH}/{id}/close`,
    input: { ...command, ...optional({ statusId, doneOn: Day, result: prose() }) },
  },
  reopen: {
    ...ofStatus,
    summary: 'Put a planned or closed work back among the open ones',
    route: `POST ${PATH}/{id}/reopen`,
    input: command,
  },
  void: {
    ...ofStatus,
    summary: 'Void a defect, a job or a rule’s completion that was entered by mistake',
    route: `POST ${PATH}/{id}/void`,
    input: { id: AnyWorkId, version: Version, reason: Reason },
  },
  history: {
    summary: 'Read a work’s status changes',
    route: `GET ${PATH}/{id}/history`,
    permission: 'works.status:view',
    input: { id: AnyWorkId },
    output: z.array(WorkStep),
  },
});

export const workCalls = defineCalls('maintenance', 'works', {
  /** Refuses unless the actor may edit the work in its present phase. */
  checkEditable: { input: byId, output: Done },
});

export const workPhotos = defineAttachments('workPhotos', {
  path: `${PATH}/open/{ownerId}/photos`,
  owner: works.getOpen,
  ownerForChange: workCalls.checkEditable,
  view: 'works.open:view',
  add: 'works.open:edit',
  remove: 'works.open:delete',
  imagesOnly: true,
});
