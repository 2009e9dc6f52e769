import * as z from 'zod';
import { Day, Id, Option, byId, byIdAndVersion, deactivateAndRestore, line } from '..';
import { defineOperations, defineProblems, listFields, optional, pageOf } from '..';
import { prose, recordFields, reference, requiredLine } from '..';

export const STANDINGS = ['valid', 'expiring', 'expired', 'missing'] as const;
export type Standing = (typeof STANDINGS)[number];

const typeFields = {
  name: requiredLine(),
  description: prose(1000),
  validityMonths: z.int().min(1).max(1200).nullable().describe('Null: it never expires.'),
  renewalMonths: z
    .int()
    .min(0)
    .max(120)
    .describe('An exam in this many months before the expiry counts from the expiry.'),
};

export const CertificateType = z
  .object({ ...recordFields, ...typeFields })
  .meta({ id: 'CertificateType' });
export type CertificateType = z.infer<typeof CertificateType>;

export const certificateTypes = defineOperations('identity', 'certificateTypes', {
  list: {
    summary: 'List certificate types',
    route: 'GET /clubs/{club}/certificate-types',
    permission: 'certificate-types:view',
    input: listFields('name', 'validityMonths'),
    output: pageOf(CertificateType),
  },
  get: {
    summary: 'Read a certificate type',
    route: 'GET /clubs/{club}/certificate-types/{id}',
    permission: 'certificate-types:view',
    input: byId,
    output: CertificateType,
  },
  create: {
    summary: 'Add a certificate type',
    route: 'POST /clubs/{club}/certificate-types',
    permission: 'certificate-types:create',
    input: { ...optional(typeFields), name: typeFields.name },
    output: CertificateType,
  },
  update: {
    summary: 'Change a certificate type; recorded certificates keep their expiry',
    route: 'PATCH /clubs/{club}/certificate-types/{id}',
    permission: 'certificate-types:edit',
    input: { ...byIdAndVersion, ...optional(typeFields) },
    output: CertificateType,
  },
  ...deactivateAndRestore('/clubs/{club}/certificate-types', 'certificate-types', CertificateType),
});

const fields = {
  issuedOn: Day.describe('The day of the exam, from which the certificate is valid.'),
  expiresOn: Day.nullable().describe('The last valid day. Left out, it follows from the type.'),
  number: line(60),
  note: prose(1000),
};

export const Certificate = z
  .object({
    ...recordFields,
    ...fields,
    userId: Id,
    userName: z.string(),
    typeId: Id,
    typeName: z.string(),
    standing: z.enum(STANDINGS).describe('Today. `missing` means not valid yet.'),
    renewed: z.boolean().describe('A later certificate of the type has taken its place.'),
  })
  .meta({ id: 'Certificate' });
export type Certificate = z.infer<typeof Certificate>;

const sorts = listFields('typeName', 'expiresOn', 'issuedOn', 'userName');

export const certificates = defineOperations('identity', 'certificates', {
  list: {
    summary: 'List people’s certificates',
    route: 'GET /clubs/{club}/certificates',
    permission: 'users.certificates:view',
    input: { ...sorts, userId: reference('/users').optional() },
    output: pageOf(Certificate),
  },
  mine: {
    summary: 'List one’s own certificates',
    route: 'GET /clubs/{club}/me/certificates',
    permission: 'account.certificates:view',
    input: sorts,
    output: pageOf(Certificate),
  },
  types: {
    summary: 'The types that a certificate can have',
    route: 'GET /clubs/{club}/certificates/types',
    permission: 'users.certificates:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
  create: {
    summary: 'Record a certificate or its renewal',
    route: 'POST /clubs/{club}/certificates',
    permission: 'users.certificates:create',
    input: {
      userId: reference('/users'),
      typeId: reference('/certificate-types'),
      ...optional(fields),
      issuedOn: fields.issuedOn,
    },
    output: Certificate,
  },
  update: {
    summary: 'Correct a certificate; an expiry that was computed follows the exam',
    route: 'PATCH /clubs/{club}/certificates/{id}',
    permission: 'users.certificates:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: Certificate,
  },
  ...deactivateAndRestore('/clubs/{club}/certificates', 'users.certificates', Certificate),
});

export const certificateProblems = defineProblems('certificate', {
  expiresBeforeIssue: {
    status: 422,
    de: 'Der Ablauf liegt vor der Ausstellung.',
    en: 'It expires before it was issued.',
    fr: 'L’échéance précède la délivrance.',
  },
  renewalTooLong: {
    status: 422,
    de: 'Die Erneuerungsfrist ist länger als die Gültigkeit.',
    en: 'The renewal window is longer than the validity.',
    fr: 'Le délai de renouvellement dépasse la validité.',
  },
  stillNeeded: {
    status: 409,
    de: 'Das wird noch von «{name}» verlangt. Entfernen Sie es zuerst dort.',
    en: '“{name}” still needs this. Remove it there first.',
    fr: '« {name} » l’exige encore. Retirez-le d’abord à cet endroit.',
  },
});
