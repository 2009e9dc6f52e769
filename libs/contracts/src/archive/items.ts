import type { Permission } from '@remise/authz';
import * as z from 'zod';
import {
  Day,
  Download,
  Option,
  StoredFile,
  byId,
  byIdAndVersion,
  deactivateAndRestore,
  defineOperations,
  defineTexts,
} from '..';
import {
  line,
  listFields,
  optional,
  pageOf,
  prose,
  recordFields,
  reference,
  requiredLine,
  type OperationSpec,
} from '..';

/** The Swiss levels of description, from the whole down. */
export const LEVELS = ['archive', 'fonds', 'series', 'file', 'item'] as const;
export type Level = (typeof LEVELS)[number];

export const LEVEL_NAMES = defineTexts({
  archive: { de: 'Archiv', en: 'Archive', fr: 'Archives' },
  fonds: { de: 'Bestand', en: 'Fonds', fr: 'Fonds' },
  series: { de: 'Serie', en: 'Series', fr: 'Série' },
  file: { de: 'Dossier', en: 'File', fr: 'Dossier' },
  item: { de: 'Dokument', en: 'Item', fr: 'Pièce' },
});

export const ITEM_KINDS = ['photo', 'plan', 'document', 'object'] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

export const ITEM_KIND_NAMES = defineTexts({
  photo: { de: 'Foto', en: 'Photo', fr: 'Photo' },
  plan: { de: 'Plan', en: 'Plan', fr: 'Plan' },
  document: { de: 'Schriftstück', en: 'Document', fr: 'Document' },
  object: { de: 'Objekt', en: 'Object', fr: 'Objet' },
});

/** Whether a file's text can be searched, and if not, why. */
const TEXT_STATES = [
  'none',
  'pending',
  'read',
  'scan',
  'encrypted',
  'damaged',
  'too-large',
] as const;
export type TextState = (typeof TEXT_STATES)[number];

export const CurrentFile = StoredFile.omit({ sha256: true }).extend({
  number: z.int(),
  hasThumbnail: z.boolean(),
});
export type CurrentFile = z.infer<typeof CurrentFile>;

const fields = {
  title: requiredLine(300),
  code: line(60).describe('The reference code (Signatur).'),
  level: z.enum(LEVELS),
  kind: z.enum(ITEM_KINDS),
  dating: line(60).describe('As people write it: 1891, um 1920, 1930–1935, 01.05.1891.'),
  extent: line(),
  provenance: line(),
  description: prose(20_000),
  tags: z.array(requiredLine(60)).max(30),
  location: line().describe('Where the original is kept.'),
  rightsHolder: line(),
  parentId: reference('/archive/items').nullable(),
  vehicleIds: z.array(reference('/vehicles')).max(30),
  placeIds: z.array(reference('/places')).max(30),
  folderId: reference('/archive/folders')
    .nullable()
    .describe('Makes the item a document of the DMS.'),
  validFrom: Day.nullable(),
  validUntil: Day.nullable(),
  published: z.boolean().describe('Shown without sign-in, if the club has a public archive.'),
};

/** What a list or a gallery shows. */
export const ItemSummary = z
  .object({
    ...recordFields,
    ...z.object(fields).omit({ description: true }).shape,
    firstDay: Day.nullable().describe('The earliest day that `dating` allows.'),
    lastDay: Day.nullable(),
    file: CurrentFile.nullable(),
    textState: z.enum(TEXT_STATES),
  })
  .meta({ id: 'ArchiveItemSummary' });
export type ItemSummary = z.infer<typeof ItemSummary>;

const FileVersion = CurrentFile.extend({
  comment: z.string(),
  authorName: z.string(),
  createdAt: recordFields.createdAt,
});

export const Item = z
  .object({
    ...ItemSummary.shape,
    description: z.string(),
    ancestors: z.array(Option).describe('From the top down.'),
    folder: Option.nullable(),
    vehicles: z.array(Option),
    places: z.array(Option),
    versions: z.array(FileVersion).describe('The current one first.'),
  })
  .meta({ id: 'ArchiveItem' });
export type Item = z.infer<typeof Item>;

export const contentFields = {
  ...byId,
  number: z.int().min(1).max(1_000_000).optional().describe('An older version.'),
  size: z.enum(['original', 'preview', 'thumbnail']).default('original'),
};

type Reads<Input, Output> = Omit<OperationSpec, 'input' | 'output'> & {
  input: Input;
  output: Output;
};

/** The matrix has three ways of reading an item, each under its own right. */
export function reading(
  path: `/${string}`,
  permission: Permission,
): { get: Reads<typeof byId, typeof Item>; content: Reads<typeof contentFields, typeof Download> } {
  return {
    get: {
      summary: 'Read an item',
      route: `GET ${path}/{id}`,
      permission,
      input: byId,
      output: Item,
    },
    content: {
      summary: 'Download an item’s file',
      route: `GET ${path}/{id}/content`,
      permission,
      transfer: 'download',
      input: contentFields,
      output: Download,
    },
  };
}

const PATH = '/clubs/{club}/archive/items';
const options = {
  permission: 'archive.items:edit',
  input: listFields('name'),
  output: pageOf(Option),
} as const;
const upload = { transfer: 'upload', output: Item } as const;
const allowDuplicate = z
  .boolean()
  .default(false)
  .describe('Take the file although the archive has it.');

export const archiveItems = defineOperations('archive', 'archiveItems', {
  list: {
    summary: 'List archive items',
    route: `GET ${PATH}`,
    permission: 'archive.items:view',
    input: {
      ...listFields('-createdAt', 'code', 'title', 'firstDay'),
      parentId: fields.parentId.unwrap().optional(),
      top: z.boolean().optional().describe('Only items without a parent.'),
    },
    output: pageOf(ItemSummary.extend({ children: z.int() })),
  },
  ...reading(PATH, 'archive.items:view'),
  create: {
    summary: 'Describe an item',
    route: `POST ${PATH}`,
    permission: 'archive.items:create',
    input: { ...optional(fields), title: fields.title },
    output: Item,
  },
  upload: {
    ...upload,
    summary: 'Add a file as a new item',
    route: 'POST /clubs/{club}/archive/uploads',
    permission: 'archive.items:create',
    input: {
      ...optional({
        title: fields.title,
        kind: fields.kind,
        parentId: fields.parentId,
        folderId: fields.folderId,
      }),
      allowDuplicate,
      ifNameExists: z
        .enum(['add', 'refuse', 'version'])
        .default('add')
        .describe(
          'If the folder has a document of this name: add another, refuse, or add a version to it.',
        ),
      file: StoredFile,
    },
  },
  update: {
    summary: 'Change an item’s description',
    route: `PATCH ${PATH}/{id}`,
    permission: 'archive.items:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: Item,
  },
  addVersion: {
    ...upload,
    summary: 'Add a version of an item’s file; the earlier ones stay',
    route: `POST ${PATH}/{id}/versions`,
    permission: 'archive.items:edit',
    input: { ...byId, comment: line(500).optional(), allowDuplicate, file: StoredFile },
  },
  readAgain: {
    summary: 'Try again to read the text of an item’s file',
    route: `POST ${PATH}/{id}/text`,
    permission: 'archive.items:edit',
    input: byId,
    output: Item,
  },
  ...deactivateAndRestore(PATH, 'archive.items', Item),
  parentOptions: {
    ...options,
    summary: 'Names of items that can hold others',
    route: 'GET /clubs/{club}/archive/options/parents',
  },
  folderOptions: {
    ...options,
    summary: 'Names of folders',
    route: 'GET /clubs/{club}/archive/options/folders',
  },
  vehicleOptions: {
    ...options,
    summary: 'Names of vehicles',
    route: 'GET /clubs/{club}/archive/options/vehicles',
  },
  placeOptions: {
    ...options,
    summary: 'Names of places',
    route: 'GET /clubs/{club}/archive/options/places',
  },
});
