import type { Permission } from '@remise/authz';
import * as z from 'zod';
import { Done, Download, Id, Instant, LANGUAGES, StoredFile, byId, defineCalls } from '..';
import { defineEvent, defineOperations, defineTexts, line, listFields, optional, pageOf } from '..';
import { recordFields, type ServiceName } from '..';

export const IMPORT_LIMITS = {
  bytes: 50 * 2 ** 20,
  unpackedBytes: 250 * 2 ** 20,
  rows: 200_000,
  columns: 500,
} as const;

export const IMPORT_KIND_NAMES = defineTexts({
  people: { de: 'Personen', en: 'People', fr: 'Personnes' },
  vehicles: { de: 'Fahrzeuge', en: 'Vehicles', fr: 'Véhicules' },
  places: { de: 'Orte', en: 'Places', fr: 'Lieux' },
  'spare-parts': { de: 'Ersatzteile', en: 'Spare parts', fr: 'Pièces de rechange' },
  works: { de: 'Arbeiten', en: 'Works', fr: 'Travaux' },
  transactions: { de: 'Vorgänge', en: 'Transactions', fr: 'Transactions' },
  archive: { de: 'Archiv', en: 'Archive items', fr: 'Archives' },
});
export type ImportKind = keyof typeof IMPORT_KIND_NAMES;
export const ImportKind = z.enum(Object.keys(IMPORT_KIND_NAMES) as ImportKind[]);

/** Whose records an import renames on request. A person never becomes another. */
export const RENAMABLE_KINDS: readonly ImportKind[] = ['spare-parts', 'archive'];

/** Who writes each kind, and what one must be allowed to read to see its files and previews. */
export const IMPORT_TARGETS: Record<ImportKind, { service: ServiceName; needs: Permission[] }> = {
  people: { service: 'identity', needs: ['users:view', 'users.details:view'] },
  vehicles: {
    service: 'maintenance',
    needs: [
      'vehicles:view',
      'vehicles.details:view',
      'vehicles.technical:view',
      'vehicles.seats:view',
    ],
  },
  places: { service: 'operations', needs: ['places:view'] },
  'spare-parts': { service: 'maintenance', needs: ['spare-parts:view'] },
  works: {
    service: 'maintenance',
    needs: ['works.open:view', 'works.planned:view', 'works.closed:view'],
  },
  transactions: { service: 'maintenance', needs: ['vehicles.transactions:view'] },
  archive: { service: 'archive', needs: ['archive.items:view'] },
};

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'macintosh',
  'cp850',
] as const;
export const SEPARATORS = [';', ',', '\t', '|'] as const;

export const Mapping = z.strictObject({
  field: line(40),
  column: z.int().min(0).max(IMPORT_LIMITS.columns).nullable().describe('From 0; null for none.'),
  unit: line(10).optional(),
});
export type Mapping = z.infer<typeof Mapping>;

/** How a file is read. What is left out is detected. */
export const ImportSettings = z.strictObject(
  optional({
    encoding: z.enum(ENCODINGS),
    separator: z.enum(SEPARATORS),
    sheet: z.int().min(0),
    headerRow: z.int().min(0).describe('From 1; 0 if the file has no header.'),
    dateOrder: z.enum(['day-first', 'month-first']),
    decimal: z.enum(['.', ',']),
    mapping: z.array(Mapping).max(100).describe('Fields that it does not name are matched.'),
    everyRowIsRecord: z.boolean().describe('No row is refused as a total or a heading.'),
    allowRenaming: z
      .boolean()
      .describe('A spare part’s number or an item’s code counts, also if the name is another.'),
  }),
);
export type ImportSettings = z.infer<typeof ImportSettings>;

export const Question = z.object({
  setting: z.enum(['encoding', 'dateOrder', 'decimal']),
  row: z.int(),
  example: z.string(),
});
export type Question = z.infer<typeof Question>;

export const Counts = z.object({
  created: z.int(),
  changed: z.int(),
  unchanged: z.int(),
  refused: z.int(),
});
export type Counts = z.infer<typeof Counts>;

export const PreviewRow = z.object({
  row: z.int().describe('As a spreadsheet numbers it.'),
  outcome: z.enum(['created', 'changed', 'refused']),
  cells: z.array(
    z.object({
      field: z.string(),
      value: z.string(),
      before: z.string().optional(),
      fault: z.string().optional(),
    }),
  ),
  fault: z.string().optional().describe('What is wrong with the row as a whole.'),
  code: z.string().optional().describe('The stable name of a refusal’s cause.'),
});
export type PreviewRow = z.infer<typeof PreviewRow>;

export const Preview = z
  .object({
    settings: ImportSettings.describe('As given, remembered or detected.'),
    sheets: z.array(z.string()),
    columns: z.array(z.object({ header: z.string(), example: z.string() })),
    questions: z.array(Question).describe('Settings that must be given before the import runs.'),
    counts: Counts,
    rows: z.array(PreviewRow).describe('The first rows of each outcome.'),
  })
  .meta({ id: 'ImportPreview' });
export type Preview = z.infer<typeof Preview>;

const AnyText = z.record(z.enum(LANGUAGES), z.string());

export const Undoing = z.object({
  deactivated: z.int(),
  reverted: z.int(),
  sparedCount: z.int(),
  spared: z.array(z.object({ name: z.string(), reason: AnyText })).describe('The first 500.'),
});
export type Undoing = z.infer<typeof Undoing>;

export const IMPORT_STATE_NAMES = defineTexts({
  draft: { de: 'Nicht gestartet', en: 'Not started', fr: 'Non lancé' },
  running: { de: 'Läuft', en: 'Running', fr: 'En cours' },
  done: { de: 'Importiert', en: 'Imported', fr: 'Importé' },
  failed: { de: 'Gescheitert', en: 'Failed', fr: 'Échoué' },
  cancelled: { de: 'Abgebrochen', en: 'Cancelled', fr: 'Interrompu' },
  undone: { de: 'Rückgängig gemacht', en: 'Undone', fr: 'Annulé' },
});
export type ImportState = keyof typeof IMPORT_STATE_NAMES;

export const Import = z
  .object({
    ...recordFields,
    kind: ImportKind,
    state: z.enum(Object.keys(IMPORT_STATE_NAMES) as ImportState[]),
    file: StoredFile.omit({ sha256: true }),
    authorName: z.string(),
    progress: z.int().describe('In percent.'),
    cancelling: z.boolean().describe('Someone has asked to cancel it, and it is still running.'),
    counts: Counts.nullable(),
    failure: AnyText.nullable(),
    undoneAt: Instant.nullable(),
    undoing: Undoing.nullable(),
  })
  .meta({ id: 'Import' });
export type Import = z.infer<typeof Import>;

const PATH = '/clubs/{club}/imports';
const timeoutMs = 120_000;
const settings = ImportSettings.default({});
const skipBadRows = z.boolean().default(false).describe('Else one bad row stops the import.');
const result = { permission: 'imports.results:view', input: byId } as const;

export const imports = defineOperations('archive', 'imports', {
  upload: {
    summary: 'Hand in a CSV or XLSX file; nothing is imported yet',
    route: `POST ${PATH}`,
    permission: 'imports:create',
    transfer: 'upload',
    input: { kind: ImportKind, file: StoredFile },
    output: Import,
    timeoutMs,
  },
  preview: {
    summary: 'What an import would create, change and refuse',
    route: `POST ${PATH}/{id}/preview`,
    permission: 'imports:create',
    status: 200,
    input: { ...byId, settings },
    output: Preview,
    timeoutMs,
  },
  run: {
    summary: 'Import the file; while the state is “running”, read the import again',
    route: `POST ${PATH}/{id}/run`,
    permission: 'imports:create',
    status: 202,
    input: { ...byId, settings, skipBadRows },
    output: Import,
    timeoutMs,
  },
  cancel: {
    summary:
      'Stop a running import, so that nothing is written; one that is committing ends as “done”',
    route: `POST ${PATH}/{id}/cancel`,
    permission: 'imports:create',
    status: 200,
    input: byId,
    output: Import,
  },
  list: {
    ...result,
    summary: 'List imports',
    route: `GET ${PATH}`,
    input: { ...listFields('-createdAt', 'kind'), kind: ImportKind.optional() },
    output: pageOf(Import.omit({ undoing: true })),
  },
  get: { ...result, summary: 'Read an import', route: `GET ${PATH}/{id}`, output: Import },
  file: {
    ...result,
    summary: 'Download the file that was handed in',
    route: `GET ${PATH}/{id}/file`,
    transfer: 'download',
    output: Download,
  },
  skipped: {
    ...result,
    summary: 'Download the skipped rows with their faults, as CSV',
    route: `GET ${PATH}/{id}/skipped`,
    transfer: 'download',
    output: Download,
  },
  undo: {
    summary: 'Take an import back, sparing records that have changed since',
    route: `POST ${PATH}/{id}/undo`,
    permission: 'imports.results:delete',
    input: byId,
    output: Import,
    timeoutMs: 900_000,
  },
});

/** A field's column by its header, as the last import of the kind had it. */
export const Remembered = z.object({
  headers: z.array(z.string()),
  mapping: z.array(Mapping),
});
export type Remembered = z.infer<typeof Remembered>;

const job = {
  ...byId,
  kind: ImportKind,
  file: StoredFile,
  settings,
  remembered: z.array(Remembered),
};
export type ImportJob = z.infer<z.ZodObject<typeof job>>;

const outcome = {
  ...byId,
  counts: Counts,
  skipped: StoredFile.nullable(),
  layout: Remembered,
};
export type ImportOutcome = z.infer<z.ZodObject<typeof outcome>>;

/** Commits with the rows, so the import's record learns of them even after a crash. */
export const importWritten = defineEvent('import.written', outcome);

export const importUndone = defineEvent('import.undone', { ...byId, undoing: Undoing });

export const importCalls = defineCalls('archive', 'imports', {
  progress: { input: { id: Id, percent: z.int() }, output: z.object({ isCancelled: z.boolean() }) },
});

/** `lost`: no transaction is writing the import, and none has. */
const WriteState = z.enum(['writing', 'written', 'lost']);
export type WriteState = z.infer<typeof WriteState>;

const IMPORTER_CALLS = {
  fate: { input: { ...byId, since: Instant }, output: WriteState },
  /** Which of these records of a kind, whoever owns it, the service's own records name. */
  used: { input: { kind: ImportKind, ids: z.array(Id) }, output: z.array(Id), timeoutMs },
  preview: { input: job, output: Preview, timeoutMs },
  /** Refuses as `write` would. */
  check: { input: { ...job, skipBadRows }, output: Done, timeoutMs },
  write: { input: { ...job, skipBadRows }, output: z.object(outcome), timeoutMs: 3_600_000 },
  undo: {
    input: { ...byId, kind: ImportKind, since: Instant },
    output: Undoing,
    timeoutMs: 900_000,
  },
};

/** What the service that owns a kind's table answers. */
export const importerCalls = (
  service: ServiceName,
): ReturnType<typeof defineCalls<typeof IMPORTER_CALLS>> =>
  defineCalls(service, 'importer', IMPORTER_CALLS);
