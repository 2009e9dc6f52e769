import * as z from 'zod';
import { Id, Option, byId, byIdAndVersion, deactivateAndRestore, defineOperations } from '..';
import { listFields, optional, pageOf, prose, recordFields, reference, requiredLine } from '..';

const fields = {
  name: requiredLine(),
  description: prose(1000),
  memberIds: z.array(reference('/users')).max(2000),
};

export const Group = z
  .object({
    ...recordFields,
    ...fields,
    memberIds: z.array(Id).describe('The active members.'),
    memberNames: z.array(z.string()).describe('One for each of `memberIds`.'),
  })
  .meta({ id: 'Group' });
export type Group = z.infer<typeof Group>;

export const groups = defineOperations('identity', 'groups', {
  list: {
    summary: 'List groups',
    route: 'GET /clubs/{club}/groups',
    permission: 'groups:view',
    input: listFields('name'),
    output: pageOf(Group),
  },
  people: {
    summary: 'The people who can be put into a group',
    route: 'GET /clubs/{club}/groups/people',
    permission: 'groups:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
  get: {
    summary: 'Read a group',
    route: 'GET /clubs/{club}/groups/{id}',
    permission: 'groups:view',
    input: byId,
    output: Group,
  },
  create: {
    summary: 'Add a group',
    route: 'POST /clubs/{club}/groups',
    permission: 'groups:create',
    input: { ...optional(fields), name: fields.name },
    output: Group,
  },
  update: {
    summary: 'Change a group or its members',
    route: 'PATCH /clubs/{club}/groups/{id}',
    permission: 'groups:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: Group,
  },
  ...deactivateAndRestore('/clubs/{club}/groups', 'groups', Group),
});
