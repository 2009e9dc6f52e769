import type { Permission } from '@remise/authz';
import * as z from 'zod';
import { Done, Download, LIMITS, byId, defineCalls, defineOperations, defineProblems } from '..';
import { defineTexts, line, listFields, pageOf, recordFields, requiredLine } from '..';
import type { ServiceName } from '..';

export const SOURCE_NAMES = defineTexts({
  vehicles: { de: 'Fahrzeuge', en: 'Vehicles', fr: 'Véhicules' },
  works: { de: 'Arbeiten', en: 'Works', fr: 'Travaux' },
  archive: { de: 'Archiv', en: 'Archive', fr: 'Archives' },
  clubs: { de: 'Vereine', en: 'Clubs', fr: 'Associations' },
});
export type Source = keyof typeof SOURCE_NAMES;

/** Who holds each source, and the rights of which one opens it. */
export const SOURCES: Record<
  Source,
  { service: ServiceName; anyOf: [Permission, ...Permission[]] }
> = {
  vehicles: { service: 'maintenance', anyOf: ['vehicles:view'] },
  works: {
    service: 'maintenance',
    anyOf: ['works.open:view', 'works.planned:view', 'works.closed:view'],
  },
  archive: { service: 'archive', anyOf: ['archive.items:view', 'archive.search:view'] },
  clubs: { service: 'identity', anyOf: ['data-views:view'] },
};

export const OPERATOR_NAMES = defineTexts({
  has: { de: 'enthält', en: 'contains', fr: 'contient' },
  is: { de: 'ist', en: 'is', fr: 'est' },
  not: { de: 'ist nicht', en: 'is not', fr: 'n’est pas' },
  from: { de: 'ab', en: 'from', fr: 'dès' },
  to: { de: 'bis', en: 'up to', fr: 'jusqu’à' },
  empty: { de: 'ist leer', en: 'is empty', fr: 'est vide' },
  filled: { de: 'ist nicht leer', en: 'is not empty', fr: 'n’est pas vide' },
});
export type Operator = keyof typeof OPERATOR_NAMES;

export const EXPORT_FORMATS = ['csv', 'xlsx', 'pdf'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export function splitFilter(filter: string): { column: string; operator: Operator; value: string } {
  const [column = '', operator, ...value] = filter.split(':');
  return { column, operator: operator as Operator, value: value.join(':') };
}

const definition = {
  source: z.enum(Object.keys(SOURCE_NAMES) as Source[]),
  columns: z.array(line(40)).max(60).default([]).describe('None means all that one may see.'),
  filters: z
    .array(line(300).regex(new RegExp(`^\\w+:(${Object.keys(OPERATOR_NAMES).join('|')}):`)))
    .max(20)
    .default([])
    .describe('`column:operator:value`, such as `weightKg:from:30`, in the unit of the header.'),
  groupBy: line(40).default('').describe('Gives one row for each value, with a count and sums.'),
  orderBy: line(40).default('').describe('A column; `-name` sorts downwards.'),
};
export type ViewDefinition = z.infer<z.ZodObject<typeof definition>>;

export const SavedView = z
  .object({ ...recordFields, ...definition, name: z.string(), shared: z.boolean() })
  .meta({ id: 'SavedView' });
export type SavedView = z.infer<typeof SavedView>;

export const ViewPage = z.object({
  columns: z.array(z.string()),
  items: z.array(z.array(z.unknown())).describe('Stored values, in the order of `columns`.'),
  total: z.int(),
  sums: z.array(z.number().nullable()).describe('Over all pages.'),
});
export type ViewPage = z.infer<typeof ViewPage>;

const rows = {
  input: {
    ...definition,
    limit: z.int().min(1).max(LIMITS.pageRows).default(LIMITS.usualPageRows),
    offset: z.int().min(0).max(1_000_000_000).default(0),
  },
  output: ViewPage,
  timeoutMs: 60_000,
};
const exported = {
  input: { ...definition, format: z.enum(EXPORT_FORMATS), title: line().default('') },
  output: Download,
  timeoutMs: 600_000,
};

const PATH = '/clubs/{club}/data-views';
const permission = 'data-views:view';

export const dataViews = defineOperations('archive', 'dataViews', {
  rows: { ...rows, summary: 'Read a view’s rows', route: `GET ${PATH}/rows`, permission },
  export: {
    ...exported,
    summary: 'Export all of a view’s rows',
    route: `GET ${PATH}/export`,
    permission,
    transfer: 'download',
  },
  list: {
    summary: 'List one’s own saved views, and the club’s',
    route: `GET ${PATH}`,
    permission,
    input: listFields('name'),
    output: pageOf(SavedView),
  },
  save: {
    summary: 'Save a view; it replaces one’s own of the same name',
    route: `POST ${PATH}`,
    permission,
    input: {
      ...definition,
      name: requiredLine(100),
      shared: z.boolean().default(false).describe('Shown to the whole club; needs club:edit.'),
      replace: z.boolean().default(true).describe('If false, a name that is in use is refused.'),
    },
    output: SavedView,
  },
  remove: {
    summary: 'Remove a saved view',
    route: `DELETE ${PATH}/{id}`,
    permission,
    input: byId,
    output: Done,
  },
});

const SOURCE_CALLS = { rows, export: exported };

/** What the service that holds a source answers. */
export const sourceCalls = (
  service: ServiceName,
): ReturnType<typeof defineCalls<typeof SOURCE_CALLS>> =>
  defineCalls(service, 'viewSource', SOURCE_CALLS);

export const viewProblems = defineProblems('data-view', {
  unknownColumn: {
    status: 422,
    de: 'Die Spalte «{column}» gibt es in dieser Ansicht nicht.',
    en: 'This view has no column “{column}”.',
    fr: 'Cette vue n’a pas de colonne « {column} ».',
  },
  nameTaken: {
    status: 409,
    de: 'Sie haben schon eine Ansicht «{name}».',
    en: 'You already have a view “{name}”.',
    fr: 'Vous avez déjà une vue « {name} ».',
  },
  tooLong: {
    status: 413,
    de: 'Als {format} lassen sich höchstens {limit} Zeilen ausgeben. Filtern Sie, oder wählen Sie CSV.',
    en: 'At most {limit} rows can be exported as {format}. Filter them, or choose CSV.',
    fr: 'Au plus {limit} lignes peuvent être exportées en {format}. Filtrez-les ou choisissez CSV.',
  },
  tooWide: {
    status: 413,
    de: 'Auf ein PDF passen höchstens {limit} Spalten. Wählen Sie weniger aus.',
    en: 'A PDF holds at most {limit} columns. Choose fewer.',
    fr: 'Un PDF contient au plus {limit} colonnes. Choisissez-en moins.',
  },
});
