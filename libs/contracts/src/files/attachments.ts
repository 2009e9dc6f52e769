import type { Permission } from '@remise/authz';
import * as z from 'zod';
import { Download, Id, StoredFile, byId, defineCalls, defineOperations, defineProblems } from '..';
import { line, listFields, pageOf, recordFields } from '..';
import type { Call, Operation } from '..';

export const Attachment = z
  .object({
    ...recordFields,
    ...StoredFile.shape,
    ownerId: Id,
    caption: z.string(),
    hasThumbnail: z.boolean(),
  })
  .meta({ id: 'Attachment' });
export type Attachment = z.infer<typeof Attachment>;

export interface AttachmentSpec {
  /** The list's route. `{ownerId}` is the record that the files belong to. */
  readonly path: `/${string}/{ownerId}/${string}`;
  /** Asked with the owner's `id`, as the actor, before anything is done. Its refusal is passed on. */
  readonly owner: Call<z.ZodObject<typeof byId, z.core.$strict>>;
  /** Asked instead of `owner` before a file is added, deactivated or restored. */
  readonly ownerForChange?: AttachmentSpec['owner'];
  readonly view: Permission;
  readonly add: Permission;
  readonly remove: Permission;
  readonly imagesOnly?: boolean;
  /** The name under which the files are stored, for two kinds that show the same ones. */
  readonly shelf?: string;
}

const ofOwner = { ownerId: Id };
const one = { ...ofOwner, ...byId };
const listInput = { ...ofOwner, ...listFields('createdAt', 'name') };
const addInput = { ...ofOwner, caption: line().optional(), file: StoredFile };
const contentInput = { ...one, thumbnail: z.boolean().default(false) };
const AttachmentPage = pageOf(Attachment);

type Takes<Shape extends z.ZodRawShape, Output extends z.ZodType> = Operation<
  z.ZodObject<Shape, z.core.$strict>,
  Output
>;

export interface AttachmentKind extends AttachmentSpec {
  readonly shelf: string;
  readonly operations: {
    readonly list: Takes<typeof listInput, typeof AttachmentPage>;
    readonly add: Takes<typeof addInput, typeof Attachment>;
    readonly content: Takes<typeof contentInput, typeof Download>;
    readonly deactivate: Takes<typeof one, typeof Attachment>;
    readonly restore: Takes<typeof one, typeof Attachment>;
  };
}

/** Gives any service's records files. The group's name is stored with them, so it never changes. */
export function defineAttachments(group: string, spec: AttachmentSpec): AttachmentKind {
  const { path, view, add, remove } = spec;
  const lifecycle = { permission: remove, input: one, output: Attachment };
  const operations = defineOperations('archive', group, {
    list: {
      summary: 'List files',
      route: `GET ${path}`,
      permission: view,
      input: listInput,
      output: AttachmentPage,
    },
    add: {
      summary: 'Add a file',
      route: `POST ${path}`,
      permission: add,
      transfer: 'upload',
      status: 201,
      input: addInput,
      output: Attachment,
    },
    content: {
      summary: 'Download a file or its thumbnail',
      route: `GET ${path}/{id}/content`,
      permission: view,
      transfer: 'download',
      input: contentInput,
      output: Download,
    },
    deactivate: { ...lifecycle, summary: 'Set a file inactive', route: `DELETE ${path}/{id}` },
    restore: {
      ...lifecycle,
      summary: 'Set a file active again',
      route: `POST ${path}/{id}/restore`,
      status: 200,
    },
  });
  return { shelf: group, ...spec, operations };
}

export const attachmentCalls = defineCalls('archive', 'attachments', {
  /** The active files of many records, the oldest first. The caller has checked who may view them. */
  thumbnails: {
    input: { shelf: z.string(), ownerIds: z.array(Id) },
    output: z.array(z.object({ ...ofOwner, thumbnail: StoredFile.nullable() })),
  },
});

export const attachmentProblems = defineProblems('attachment', {
  notAnImage: {
    status: 422,
    de: '«{name}» ist kein lesbares Bild. Möglich sind JPEG, PNG, HEIC, TIFF, WebP, GIF und AVIF.',
    en: '“{name}” is not a readable picture. JPEG, PNG, HEIC, TIFF, WebP, GIF and AVIF are possible.',
    fr: '« {name} » n’est pas une image lisible. Formats possibles : JPEG, PNG, HEIC, TIFF, WebP, GIF et AVIF.',
  },
});
