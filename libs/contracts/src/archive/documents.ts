import * as z from 'zod';
import {
  Id,
  byIdAndVersion,
  deactivateAndRestore,
  defineOperations,
  listFields,
  optional,
  pageOf,
  recordFields,
  reference,
  requiredLine,
} from '..';
import { ItemSummary, reading } from './items';

const fields = { name: requiredLine(100), parentId: reference('/archive/folders').nullable() };

export const Folder = z
  .object({ ...recordFields, name: z.string(), parentId: Id.nullable() })
  .meta({ id: 'Folder' });
export type Folder = z.infer<typeof Folder>;

export const folders = defineOperations('archive', 'folders', {
  list: {
    summary: 'List the folders of the DMS',
    route: 'GET /clubs/{club}/archive/folders',
    permission: 'archive.documents:view',
    input: listFields('name'),
    output: pageOf(Folder.extend({ path: z.string(), documents: z.int() })),
  },
  create: {
    summary: 'Add a folder',
    route: 'POST /clubs/{club}/archive/folders',
    permission: 'archive.items:create',
    input: { ...optional(fields), name: fields.name },
    output: Folder,
  },
  update: {
    summary: 'Rename or move a folder',
    route: 'PATCH /clubs/{club}/archive/folders/{id}',
    permission: 'archive.items:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: Folder,
  },
  ...deactivateAndRestore('/clubs/{club}/archive/folders', 'archive.items', Folder),
});

export const documents = defineOperations('archive', 'documents', {
  list: {
    summary: 'List the documents of the DMS',
    route: 'GET /clubs/{club}/archive/documents',
    permission: 'archive.documents:view',
    input: {
      ...listFields('title', 'updatedAt', 'validUntil'),
      folderId: reference('/archive/folders').optional(),
      validity: z.enum(['valid', 'expired', 'future']).optional(),
    },
    output: pageOf(ItemSummary),
  },
  ...reading('/clubs/{club}/archive/documents', 'archive.documents:view'),
});
