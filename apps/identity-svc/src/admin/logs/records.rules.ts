import { CLUB_ADMIN, mayGrant, type Resource, type Rights } from '@remise/authz';
import { missingRight, recordProblems } from '@remise/contracts';
import type { Actor, RecordPart, SplitRows } from '@remise/contracts';
import { IMPORT_TARGETS, type ImportKind } from '@remise/contracts/data/imports';
import { TABLES } from '@remise/contracts/tables';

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
export type Traits = Partial<Record<(typeof TRAITS)[number], unknown>>;

/** The tables that all clubs share, and whose records any of them may name. */
export const SHARED_TABLES = Object.keys(TABLES).filter((table) => TABLES[table]?.shared);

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
    mayGrant(actor, CLUB_ADMIN) || (roles as number[]).every((role) => mayGrant(actor, role)),
  association_post: isPosted,
  club: ({ id }, { actor }) => id === actor.club?.id,
  import: ({ kind }, { rights }) =>
    IMPORT_TARGETS[kind as ImportKind].needs.every((right) => rights.has(right)),
  post: isPosted,
};

function rowOf({ by, rows }: SplitRows, record: Traits): Resource {
  const value = record[by as keyof Traits];
  return rows[String(value)] ?? rows[value ? 'set' : 'unset'] ?? 'logs';
}

/** Refuses someone who would not be shown the record itself. */
export function checkViewable(table: string, record: Traits, viewer: Viewer): void {
  if (ALSO_FOR[table]?.(record, viewer)) return;
  const rule = TABLES[table]?.row ?? 'logs';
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
  const rule = TABLES[table]?.row ?? 'logs';
  if (rule === 'author') return isAuthor;
  const rows = typeof rule === 'string' ? [rule] : Object.values(rule.rows);
  return rows[isAuthor ? 'some' : 'every']((row) => rights.can(row, 'view'));
}

export const canBeWithdrawn = (table: string): boolean =>
  [table, ...Object.keys(TABLES[table]?.partOf ?? {})].some((name) => TABLES[name]?.restoring);

/** What is changed on a record's page but stored apart from it, as far as the reader may view it. */
export function visibleParts(rights: Rights, table: string): RecordPart[] {
  const parts: RecordPart[] = Object.entries(TABLES).flatMap(([part, { partOf, service }]) => {
    const field = partOf?.[table];
    if (field === undefined || !seesTable(rights, part)) return [];
    return { table: part, field: field ?? undefined, service };
  });
  if (TABLES[table]?.attachments?.every((row) => rights.can(row, 'view')))
    parts.push({ table: 'attachment', field: 'ownerId', service: 'archive' });
  return parts;
}
