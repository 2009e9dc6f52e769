import * as z from 'zod';
import { Done, Id, Instant, byId, byIdAndVersion, defineOperations, defineProblems } from '..';
import { listFields, optional, pageOf, prose, recordFields, reference, requiredLine } from '..';

const fields = { title: requiredLine(), text: prose(50_000).min(1) };

export const Terms = z
  .object({
    ...recordFields,
    ...fields,
    number: z.int().nullable().describe('Counts the published versions. A draft has none.'),
    publishedAt: Instant.nullable(),
  })
  .meta({ id: 'Terms' });
export type Terms = z.infer<typeof Terms>;

export const TermsEntry = z.object({ ...Terms.omit({ text: true }).shape, accepted: z.int() });
export type TermsEntry = z.infer<typeof TermsEntry>;

export const Acceptance = z.object({ id: Id, userId: Id, name: z.string(), createdAt: Instant });
export type Acceptance = z.infer<typeof Acceptance>;

export const CurrentTerms = z.object({ terms: Terms.nullable(), acceptedAt: Instant.nullable() });
export type CurrentTerms = z.infer<typeof CurrentTerms>;

export const terms = defineOperations('identity', 'terms', {
  list: {
    summary: 'List the versions of the terms of use',
    route: 'GET /clubs/{club}/terms',
    permission: 'terms:view',
    input: listFields('-createdAt', 'title'),
    output: pageOf(TermsEntry),
  },
  get: {
    summary: 'Read a version',
    route: 'GET /clubs/{club}/terms/{id}',
    permission: 'terms:view',
    input: byId,
    output: Terms,
  },
  create: {
    summary: 'Draft a new version',
    route: 'POST /clubs/{club}/terms',
    permission: 'terms:create',
    input: fields,
    output: Terms,
  },
  update: {
    summary: 'Change a draft',
    route: 'PATCH /clubs/{club}/terms/{id}',
    permission: 'terms:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: Terms,
  },
  publish: {
    summary: 'Put a draft into force; every user must accept it before going on',
    route: 'POST /clubs/{club}/terms/{id}/publish',
    permission: 'terms:edit',
    input: byIdAndVersion,
    output: Terms,
  },
  acceptances: {
    summary: 'Who accepted a version, and when',
    route: 'GET /clubs/{club}/terms/{id}/acceptances',
    permission: 'terms:view',
    input: { ...byId, ...listFields('name', 'createdAt') },
    output: pageOf(Acceptance),
  },
  current: {
    summary: 'The terms in force, and whether one has accepted them',
    route: 'GET /clubs/{club}/me/terms',
    permission: 'signed-in',
    input: {},
    output: CurrentTerms,
  },
  accept: {
    summary: 'Accept the terms in force',
    route: 'POST /clubs/{club}/me/terms',
    permission: 'signed-in',
    input: { termsId: reference('/terms') },
    output: Done,
  },
});

export const termsProblems = defineProblems('terms', {
  published: {
    status: 409,
    de: 'Eine veröffentlichte Fassung bleibt, wie sie ist. Erstellen Sie eine neue.',
    en: 'A published version stays as it is. Draft a new one.',
    fr: 'Une version publiée reste telle quelle. Rédigez-en une nouvelle.',
  },
  notInForce: {
    status: 409,
    de: 'Diese Fassung ist nicht in Kraft. Bitte laden Sie neu und lesen Sie die aktuelle.',
    en: 'This version is not in force. Please reload and read the current one.',
    fr: 'Cette version n’est pas en vigueur. Veuillez recharger et lire la version actuelle.',
  },
});
