import * as z from 'zod';
import { Option, byIdAndVersion, deactivateAndRestore, defineOperations, defineTexts } from '..';
import {
  line,
  listFields,
  optional,
  pageOf,
  prose,
  recordFields,
  reference,
  requiredLine,
} from '..';
import { CHANNELS } from '../identity/notices';

export const ACTION_KINDS = ['notify', 'openWork', 'startChecklist', 'setStatus'] as const;
export type ActionKind = (typeof ACTION_KINDS)[number];

export const ACTION_KIND_NAMES = defineTexts({
  notify: { de: 'Nachricht senden', en: 'Send a message', fr: 'Envoyer un message' },
  openWork: { de: 'Arbeit eröffnen', en: 'Open a work', fr: 'Ouvrir un travail' },
  startChecklist: {
    de: 'Checkliste beginnen',
    en: 'Start a checklist',
    fr: 'Commencer une check-list',
  },
  setStatus: {
    de: 'Status einer Arbeit ändern',
    en: 'Change a work’s status',
    fr: 'Changer le statut d’un travail',
  },
});

/** What `{title}` and its like stand for in an action's texts: fields of the appointment. */
export const PLACEHOLDERS = ['title', 'description', 'day', 'time', 'vehicle'] as const;
export type Placeholder = (typeof PLACEHOLDERS)[number];

const settings = {
  subject: line().describe('Of the message or the work. Empty: the appointment’s title.'),
  text: prose().describe('Of the message or the work. Empty: the appointment’s description.'),
  channel: z.enum(CHANNELS).nullable().describe('Null: by the channels that each person chose.'),
  userIds: z.array(reference('/users')).max(200),
  groupIds: z.array(reference('/groups')).max(50),
  roles: z.array(z.int().min(2).max(100_000)).max(50),
  blocking: z.boolean().describe('The work keeps its vehicle from running.'),
  checklistTemplateId: reference('/checklist-templates').nullable(),
  statusId: reference('/work-statuses').nullable(),
};
const [name, kind] = [requiredLine(120), z.enum(ACTION_KINDS)];

export const Action = z
  .object({
    ...recordFields,
    ...settings,
    name,
    kind,
    people: z.array(Option),
    groups: z.array(Option),
    checklistName: z.string().nullable(),
    statusName: z.string().nullable(),
    uses: z.int().describe('How many coming appointments have it.'),
  })
  .meta({ id: 'Action' });
export type Action = z.infer<typeof Action>;

const PATH = '/clubs/{club}/actions';

export const actions = defineOperations('maintenance', 'actions', {
  list: {
    summary: 'List what appointments can do by themselves',
    route: `GET ${PATH}`,
    permission: 'actions:view',
    input: listFields('name', 'kind', 'uses'),
    output: pageOf(Action),
  },
  create: {
    summary: 'Define an action',
    route: `POST ${PATH}`,
    permission: 'actions:create',
    input: { name, kind, ...optional(settings) },
    output: Action,
  },
  update: {
    summary: 'Change an action; its kind stays',
    route: `PATCH ${PATH}/{id}`,
    permission: 'actions:edit',
    input: { ...byIdAndVersion, ...optional({ name, ...settings }) },
    output: Action,
  },
  ...deactivateAndRestore(PATH, 'actions', Action),
});
