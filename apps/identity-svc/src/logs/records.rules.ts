import { CLUB_ADMIN, mayGrant, type Resource, type Rights } from '@remise/authz';
import { missingRight, recordProblems } from '@remise/contracts';
import type { Actor, RecordPart } from '@remise/contracts';
import { IMPORT_TARGETS, type ImportKind } from '@remise/contracts/archive/imports';

/** The fields on which it depends who may view a record. */
export const TRAITS = [
  'id',
  'createdBy',
  'userId',
  'phase',
  'kind',
  'scope',
  'level',
  'shelf',
  'actionId',
  'componentId',
  'vehicleId',
  'folderId',
  'showFrom',
  'shared',
  'roles',
] as const;
type Trait = (typeof TRAITS)[number];
export type Traits = Partial<Record<Trait, unknown>>;

/** A table whose records are on several pages. An id counts as `set` or `unset`. */
interface Split {
  readonly by: Trait;
  readonly rows: Readonly<Record<string, Resource>>;
}

/** The matrix row of each table. `author` is for what people keep for themselves. */
export const ROWS: Readonly<Record<string, Resource | Split | 'author'>> = {
  acceptance: 'terms',
  account: 'logs',
  address: 'addresses',
  api_token: 'users',
  certificate: 'users.certificates',
  certificate_type: 'certificate-types',
  club: 'club',
  club_function: 'functions',
  club_group: 'groups',
  club_mode: 'system',
  club_user: 'users',
  default_revision: 'roles',
  external_identity: 'author',
  id_document: 'users.id-documents',
  installation_mode: 'system',
  mail: 'logs',
  mail_draft: 'author',
  matrix_revision: 'roles',
  message: 'author',
  own_role: 'roles',
  preference: 'author',
  qualification: 'qualifications',
  shared_address: 'addresses.shared',
  sms: 'logs',
  terms: 'terms',
  visit: 'club',
  volunteer_hours: 'author',

  availability: 'roster',
  calendar_feed: 'author',
  closing: 'runs.closing',
  consist_entry: 'runs.consist',
  duty: 'runs.crew',
  duty_offer: 'roster',
  duty_template: 'roster',
  guest_vehicle: 'runs.guest-vehicles',
  operating_rules: 'club',
  place: 'places',
  reservation: 'runs.reservations',
  roster_notice: 'roster.mail',
  run: 'runs',
  stop: 'runs.route',

  action: 'actions',
  appointment: { by: 'actionId', rows: { unset: 'appointments', set: 'appointments.automated' } },
  appointment_execution: 'appointments.done',
  appointment_template: 'appointments.templates',
  checklist: 'checklists',
  checklist_document: 'checklists.documents',
  checklist_template: 'checklists.templates',
  component: 'components',
  configuration: 'configurations',
  effort: 'works.effort',
  fitting: 'components',
  loan: 'vehicles.loans',
  log_entry: {
    by: 'componentId',
    rows: { unset: 'vehicles.transactions', set: 'components.transactions' },
  },
  maintenance_event: 'maintenance-rules.events',
  milestone: 'vehicles.history',
  plan: { by: 'componentId', rows: { unset: 'vehicles.maintenance', set: 'components.plans' } },
  project: 'works.projects',
  reading: 'vehicles.technical',
  release: 'works.status',
  rule: {
    by: 'scope',
    rows: { vehicle: 'maintenance-rules.vehicles', component: 'maintenance-rules.components' },
  },
  run_usage: 'components.usage',
  stock_item: { by: 'kind', rows: { 'spare-parts': 'spare-parts', consumables: 'consumables' } },
  stock_movement: 'spare-parts',
  system_checklist_template: 'checklists.system-templates',
  template: {
    by: 'level',
    rows: {
      container: 'templates.containers',
      component: 'templates.components',
      part: 'templates.parts',
    },
  },
  vehicle: 'vehicles',
  work: {
    by: 'phase',
    rows: { open: 'works.open', planned: 'works.planned', closed: 'works.closed' },
  },
  work_note: 'works.notes',
  work_status: 'statuses',
  work_step: 'works.status',

  association_post: 'news',
  attachment: {
    by: 'shelf',
    rows: {
      vehiclePictures: 'vehicles.details',
      vehicleFiles: 'vehicles.attachments',
      componentFiles: 'components.attachments',
      workPhotos: 'works.open',
      checklistPhotos: 'checklists',
    },
  },
  folder: 'archive.documents',
  import: 'imports.results',
  item: 'archive.items',
  item_version: 'archive.items',
  letterhead: 'print-templates',
  post: 'news',
  print_template: 'print-templates',
  saved_view: 'author',
};

/** The tables that all clubs share, and whose records any of them may name. */
export const SHARED_TABLES = [
  'association_post',
  'shared_address',
  'system_checklist_template',
  'template',
];

export interface Viewer {
  readonly actor: Actor;
  readonly rights: Rights;
  readonly today: string;
}

type Exception = (record: Traits, viewer: Viewer) => boolean;

const isOwnUnder =
  (row: Resource): Exception =>
  ({ userId }, { actor, rights }) =>
    userId === actor.userId && rights.can(row, 'view');

/** Who is shown a record on some other page than its row's. */
const ALSO_FOR: Readonly<Record<string, Exception>> = {
  certificate: isOwnUnder('account.certificates'),
  id_document: isOwnUnder('account.id-documents'),
  item: ({ folderId }, { rights }) =>
    rights.can('archive.search', 'view') || (!!folderId && rights.can('archive.documents', 'view')),
  log_entry: ({ vehicleId }, { rights }) =>
    !!vehicleId && rights.can('vehicles.transactions', 'view'),
  saved_view: ({ shared }, { rights }) => shared === true && rights.can('data-views', 'view'),
};

const isPosted: Exception = ({ showFrom }, { rights, today }) =>
  String(showFrom ?? today) <= today || rights.can('news', 'edit');

/** Which of a row's records its page holds back. */
const ONLY_IF: Readonly<Record<string, Exception>> = {
  api_token: ({ roles }, { actor }) =>
    mayGrant(actor.roles, CLUB_ADMIN) ||
    (roles as number[]).every((role) => mayGrant(actor.roles, role)),
  association_post: isPosted,
  club: ({ id }, { actor }) => id === actor.club?.id,
  import: ({ kind }, { rights }) =>
    IMPORT_TARGETS[kind as ImportKind].needs.every((right) => rights.has(right)),
  post: isPosted,
};

function rowOf({ by, rows }: Split, record: Traits): Resource {
  return rows[String(record[by])] ?? rows[record[by] ? 'set' : 'unset'] ?? 'logs';
}

/** Refuses someone who would not be shown the record itself. */
export function checkViewable(table: string, record: Traits, viewer: Viewer): void {
  if (ALSO_FOR[table]?.(record, viewer)) return;
  const rule = ROWS[table] ?? 'logs';
  if (rule === 'author') {
    if (!record.createdBy || record.createdBy !== viewer.actor.accountId)
      throw recordProblems.notFound();
    return;
  }
  const row = typeof rule === 'string' ? rule : rowOf(rule, record);
  if (!viewer.rights.can(row, 'view')) throw missingRight(`${row}:view`);
  if (ONLY_IF[table]?.(record, viewer) === false) throw recordProblems.notFound();
}

/** An entry does not say on which page of a split table its record is, so others than its author need all. */
export function seesTable(rights: Rights, table: string, isAuthor = false): boolean {
  const rule = ROWS[table] ?? 'logs';
  if (rule === 'author') return isAuthor;
  const rows = typeof rule === 'string' ? [rule] : Object.values(rule.rows);
  return rows[isAuthor ? 'some' : 'every']((row) => rights.can(row, 'view'));
}

type Part = RecordPart & { readonly needs?: readonly Resource[] };

const namedIn = (field: string, ...tables: string[]): Part[] =>
  tables.map((table) => ({ table, field }));

const files = (...needs: Resource[]): Part => ({
  table: 'attachment',
  field: 'ownerId',
  service: 'archive',
  needs,
});

/** What is changed on a record's page, but stored apart from it. */
const PARTS: Readonly<Record<string, readonly Part[]>> = {
  checklist: [files('checklists')],
  club: [
    { table: 'club_mode' },
    { table: 'operating_rules', service: 'operations' },
    { table: 'letterhead', service: 'archive' },
  ],
  club_user: namedIn('userId', 'certificate', 'id_document'),
  component: [...namedIn('componentId', 'fitting'), files('components.attachments')],
  item: namedIn('itemId', 'item_version'),
  run: namedIn('runId', 'stop', 'consist_entry', 'guest_vehicle', 'duty', 'reservation', 'closing'),
  vehicle: [
    ...namedIn('vehicleId', 'milestone', 'loan', 'reading', 'release'),
    files('vehicles.details', 'vehicles.attachments'),
  ],
  work: [...namedIn('workId', 'effort', 'work_note'), files('works.open')],
};

export function visibleParts(rights: Rights, table: string): RecordPart[] {
  return (PARTS[table] ?? []).flatMap(({ needs, ...part }) =>
    (needs?.every((row) => rights.can(row, 'view')) ?? seesTable(rights, part.table)) ? [part] : [],
  );
}
