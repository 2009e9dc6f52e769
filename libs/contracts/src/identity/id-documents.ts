import * as z from 'zod';
import { Day, Download, Id, StoredFile, byId, byIdAndVersion, deactivateAndRestore } from '..';
import { defineOperations, defineProblems, line, listFields, optional, pageOf } from '..';
import { recordFields, reference, type Text } from '..';

const ID_KINDS = [
  'identity-card',
  'passport',
  'residence-permit',
  'driving-licence',
  'other',
] as const;
export type IdKind = (typeof ID_KINDS)[number];

export const ID_KIND_NAMES: Record<IdKind, Text> = {
  'identity-card': { de: 'Identitätskarte', en: 'Identity card', fr: 'Carte d’identité' },
  passport: { de: 'Pass', en: 'Passport', fr: 'Passeport' },
  'residence-permit': { de: 'Ausländerausweis', en: 'Residence permit', fr: 'Titre de séjour' },
  'driving-licence': { de: 'Führerausweis', en: 'Driving licence', fr: 'Permis de conduire' },
  other: { de: 'Anderer Ausweis', en: 'Other document', fr: 'Autre pièce' },
};

const fields = {
  kind: z.enum(ID_KINDS),
  number: line(60),
  issuer: line(),
  issuedOn: Day.nullable(),
  expiresOn: Day.nullable(),
};

export const IdDocument = z
  .object({
    ...recordFields,
    ...fields,
    userId: Id,
    scan: StoredFile.pick({ name: true, size: true }).nullable(),
  })
  .meta({ id: 'IdDocument' });
export type IdDocument = z.infer<typeof IdDocument>;

const sorts = listFields('createdAt', 'expiresOn');
const draft = { ...optional(fields), kind: fields.kind };
const update = { input: { ...byIdAndVersion, ...optional(fields) }, output: IdDocument };
const setScan = {
  transfer: 'upload',
  input: { ...byId, file: StoredFile },
  output: IdDocument,
} as const;
const scan = { transfer: 'download', input: byId, output: Download } as const;

export const idDocuments = defineOperations('identity', 'idDocuments', {
  list: {
    summary: 'List people’s ID documents',
    route: 'GET /clubs/{club}/id-documents',
    permission: 'users.id-documents:view',
    input: { ...sorts, userId: reference('/users').optional() },
    output: pageOf(IdDocument),
  },
  create: {
    summary: 'Record an ID document',
    route: 'POST /clubs/{club}/id-documents',
    permission: 'users.id-documents:edit',
    status: 201,
    input: { ...draft, userId: reference('/users') },
    output: IdDocument,
  },
  update: {
    ...update,
    summary: 'Change an ID document',
    route: 'PATCH /clubs/{club}/id-documents/{id}',
    permission: 'users.id-documents:edit',
  },
  setScan: {
    ...setScan,
    summary: 'Add or replace the scan',
    route: 'POST /clubs/{club}/id-documents/{id}/scan',
    permission: 'users.id-documents:edit',
  },
  scan: {
    ...scan,
    summary: 'Download the scan',
    route: 'GET /clubs/{club}/id-documents/{id}/scan',
    permission: 'users.id-documents:view',
  },
  ...deactivateAndRestore('/clubs/{club}/id-documents', 'users.id-documents', IdDocument),
});

export const myIdDocuments = defineOperations('identity', 'myIdDocuments', {
  list: {
    summary: 'List one’s own ID documents',
    route: 'GET /clubs/{club}/me/id-documents',
    permission: 'account.id-documents:view',
    input: sorts,
    output: pageOf(IdDocument),
  },
  create: {
    summary: 'Record an ID document of one’s own',
    route: 'POST /clubs/{club}/me/id-documents',
    permission: 'account.id-documents:edit',
    status: 201,
    input: draft,
    output: IdDocument,
  },
  update: {
    ...update,
    summary: 'Change one’s ID document',
    route: 'PATCH /clubs/{club}/me/id-documents/{id}',
    permission: 'account.id-documents:edit',
  },
  setScan: {
    ...setScan,
    summary: 'Add or replace its scan',
    route: 'POST /clubs/{club}/me/id-documents/{id}/scan',
    permission: 'account.id-documents:edit',
  },
  scan: {
    ...scan,
    summary: 'Download its scan',
    route: 'GET /clubs/{club}/me/id-documents/{id}/scan',
    permission: 'account.id-documents:view',
  },
});

export const idDocumentProblems = defineProblems('id-document', {
  notAScan: {
    status: 422,
    de: '«{name}» ist weder ein Bild noch ein PDF.',
    en: '“{name}” is neither a picture nor a PDF.',
    fr: '« {name} » n’est ni une image ni un PDF.',
  },
});
