import * as z from 'zod';
import { Id, byId, byIdAndVersion, deactivateAndRestore, defineOperations, line } from '..';
import { governedBy, listFields, optional, pageOf, prose, recordFields } from '..';
import { reference, requiredLine } from '..';

const fields = { name: requiredLine(), abbreviation: line(10), description: prose(1000) };

/** A job on a run, such as Lokführer. */
export const ClubFunction = z
  .object({
    ...recordFields,
    ...fields,
    ...governedBy('qualifications', { qualificationIds: z.array(Id) }),
  })
  .meta({ id: 'Function' });
export type ClubFunction = z.infer<typeof ClubFunction>;

export const functions = defineOperations('identity', 'functions', {
  list: {
    summary: 'List functions',
    route: 'GET /clubs/{club}/functions',
    permission: 'functions:view',
    input: listFields('name', 'abbreviation'),
    output: pageOf(ClubFunction),
  },
  get: {
    summary: 'Read a function',
    route: 'GET /clubs/{club}/functions/{id}',
    permission: 'functions:view',
    input: byId,
    output: ClubFunction,
  },
  create: {
    summary: 'Add a function',
    route: 'POST /clubs/{club}/functions',
    permission: 'functions:create',
    input: { ...optional(fields), name: fields.name },
    output: ClubFunction,
  },
  update: {
    summary: 'Change a function',
    route: 'PATCH /clubs/{club}/functions/{id}',
    permission: 'functions:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: ClubFunction,
  },
  setQualifications: {
    summary: 'Set the qualifications that a function needs',
    route: 'PUT /clubs/{club}/functions/{id}/qualifications',
    permission: 'qualifications:edit',
    input: { ...byIdAndVersion, qualificationIds: z.array(reference('/qualifications')).max(50) },
    output: ClubFunction,
  },
  ...deactivateAndRestore('/clubs/{club}/functions', 'functions', ClubFunction),
});
