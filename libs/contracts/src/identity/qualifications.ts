import * as z from 'zod';
import { Day, Id, Option, byId, byIdAndVersion, deactivateAndRestore } from '..';
import { defineOperations, listFields, optional, pageOf, prose, recordFields } from '..';
import { reference, requiredLine } from '..';
import { STANDINGS } from './certificates';
import { Fitness } from './directory';

const fields = {
  name: requiredLine(),
  description: prose(1000),
  certificateTypeIds: z.array(reference('/certificate-types')).min(1).max(50),
};

export const Qualification = z
  .object({
    ...recordFields,
    ...fields,
    certificateTypeNames: z.array(z.string()).describe('One for each of `certificateTypeIds`.'),
  })
  .meta({ id: 'Qualification' });
export type Qualification = z.infer<typeof Qualification>;

/** How someone stands with a set of certificates: as with the worst of them. */
export const Assessment = z
  .object({
    standing: z.enum(STANDINGS),
    until: Day.nullable().describe('The last valid day, past or future.'),
    certificate: z.string().describe('The certificate that decides it.'),
    missing: z
      .array(z.string())
      .optional()
      .describe('Of someone who has or had some of the certificates, those that they never had.'),
  })
  .meta({ id: 'Assessment' });
export type Assessment = z.infer<typeof Assessment>;

export const GridRow = Option.extend({
  cells: z.array(Assessment).describe('One for each of `qualifications`.'),
});
export type GridRow = z.infer<typeof GridRow>;

export const QualificationGrid = pageOf(GridRow).extend({ qualifications: z.array(Option) });
export type QualificationGrid = z.infer<typeof QualificationGrid>;

export const HeldFunction = Option.extend({
  needsCertificates: z.boolean(),
  assessment: Assessment.nullable().describe(
    'Null if it needs no certificate, or one may not view them.',
  ),
  lacking: z.array(z.string()).describe('Every certificate that is missing or has expired.'),
});
export type HeldFunction = z.infer<typeof HeldFunction>;

export const qualifications = defineOperations('identity', 'qualifications', {
  list: {
    summary: 'List qualifications',
    route: 'GET /clubs/{club}/qualifications',
    permission: 'qualifications:view',
    input: listFields('name'),
    output: pageOf(Qualification),
  },
  types: {
    summary: 'The certificate types that a qualification can need',
    route: 'GET /clubs/{club}/qualifications/types',
    permission: 'qualifications:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
  get: {
    summary: 'Read a qualification',
    route: 'GET /clubs/{club}/qualifications/{id}',
    permission: 'qualifications:view',
    input: byId,
    output: Qualification,
  },
  create: {
    summary: 'Add a qualification',
    route: 'POST /clubs/{club}/qualifications',
    permission: 'qualifications:create',
    input: { ...fields, description: fields.description.optional() },
    output: Qualification,
  },
  update: {
    summary: 'Change a qualification',
    route: 'PATCH /clubs/{club}/qualifications/{id}',
    permission: 'qualifications:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: Qualification,
  },
  ...deactivateAndRestore('/clubs/{club}/qualifications', 'qualifications', Qualification),
  grid: {
    summary: 'How each person stands with each qualification',
    route: 'GET /clubs/{club}/qualification-grid',
    permission: 'users.certificates:view',
    input: {
      ...listFields('name'),
      day: Day.optional().describe('Today, if left out.'),
      standing: z.enum(STANDINGS).optional().describe('Only people with such a cell.'),
    },
    output: QualificationGrid,
  },
  fitness: {
    summary: 'Who is fit for a function on each of some days, and if not, why',
    route: 'GET /clubs/{club}/fitness',
    permission: 'users.certificates:view',
    input: { functionId: reference('/functions'), days: z.array(Day).min(1).max(100) },
    output: z.array(Fitness),
  },
  functionsOf: {
    summary: 'A user’s functions; with the right to see certificates, also whether they are fit',
    route: 'GET /clubs/{club}/users/{id}/functions',
    permission: 'users.functions:view',
    input: { id: Id },
    output: z.array(HeldFunction),
  },
  myFunctions: {
    summary: 'One’s own functions, and whether one is fit for them today',
    route: 'GET /clubs/{club}/me/functions',
    permission: 'account.functions:view',
    input: {},
    output: z.array(HeldFunction),
  },
});
