import { z } from 'zod';
import {
  Day,
  line,
  reference,
  Id,
  byId,
  byIdAndVersion,
  deactivateAndRestore,
  defineOperations,
  defineProblems,
} from '..';
import { governedBy, listFields, optional, pageOf, recordFields, requiredLine } from '..';
import { ContactEmail, postalFields } from './contact';

const RoleList = z
  .array(z.int().min(1).max(32_767))
  .min(1)
  .max(50)
  .meta({ examples: [[13]] });

const names = { firstName: requiredLine(100), lastName: requiredLine(100) };

/** What a person keeps up to date themselves. */
const personal = {
  email: ContactEmail.describe('The contact address. Two people may share one.'),
  ...postalFields,
  phone: line(40),
  mobile: line(40),
  emergencyContact: line(),
  bornOn: Day.nullable(),
};
const membership = { memberNumber: line(40), joinedOn: Day.nullable() };
const details = { ...names, ...personal, ...membership };

export const User = z
  .object({
    ...recordFields,
    firstName: z.string(),
    lastName: z.string(),
    roles: z.array(z.int()),
    accountId: Id.nullable().describe('Null until the person accepts an invitation.'),
    anonymised: z.boolean(),
    ...governedBy('users.details', { ...personal, ...membership }),
    ...governedBy('users.functions', { functionIds: z.array(Id) }),
  })
  .meta({ id: 'User' });
export type User = z.infer<typeof User>;

export const users = defineOperations('identity', 'users', {
  list: {
    summary: 'List users',
    route: 'GET /clubs/{club}/users',
    permission: 'users:view',
    input: listFields('name', 'createdAt'),
    output: pageOf(User),
  },
  get: {
    summary: 'Read a user',
    route: 'GET /clubs/{club}/users/{id}',
    permission: 'users:view',
    input: byId,
    output: User,
  },
  create: {
    summary: 'Add a user',
    route: 'POST /clubs/{club}/users',
    permission: 'users:create',
    input: { ...optional(details), ...names, roles: RoleList.optional() },
    output: User,
  },
  updateDetails: {
    summary: 'Change a user’s master data',
    route: 'PATCH /clubs/{club}/users/{id}',
    permission: 'users.details:edit',
    input: { ...byIdAndVersion, ...optional(details) },
    output: User,
  },
  setRoles: {
    summary: 'Set a user’s roles',
    route: 'PUT /clubs/{club}/users/{id}/roles',
    permission: 'users:edit',
    input: { ...byIdAndVersion, roles: RoleList },
    output: User,
  },
  setFunctions: {
    summary: 'Set a user’s functions',
    route: 'PUT /clubs/{club}/users/{id}/functions',
    permission: 'users.functions:edit',
    input: { ...byIdAndVersion, functionIds: z.array(reference('/functions')).max(200) },
    output: User,
  },
  ...deactivateAndRestore('/clubs/{club}/users', 'users', User),
});

export const userProblems = defineProblems('user', {
  ungrantable: {
    status: 403,
    de: 'Sie dürfen die Rolle {roles} nicht vergeben und darum auch niemanden mit dieser Rolle ändern.',
    en: 'You may not grant the role {roles}, and so may not change anyone who holds it.',
    fr: 'Vous ne pouvez pas attribuer le rôle {roles}, ni donc modifier une personne qui le détient.',
  },
  unknownRole: {
    status: 422,
    de: 'Die Rolle {role} gibt es hier nicht.',
    en: 'There is no role {role} here.',
    fr: 'Le rôle {role} n’existe pas ici.',
  },
  outOfReach: {
    status: 403,
    de: 'Diese Person dürfen Sie mit Ihren Rollen nicht bearbeiten.',
    en: 'Your roles do not let you edit this person.',
    fr: 'Vos rôles ne vous permettent pas de modifier cette personne.',
  },
  noRecord: {
    status: 404,
    de: 'Sie haben in diesem Verein keinen eigenen Benutzereintrag.',
    en: 'You have no user record of your own in this club.',
    fr: 'Vous n’avez pas de fiche d’utilisateur dans cette association.',
  },
  lastAdmin: {
    status: 409,
    de: 'Das ist die letzte Person, die den Verein verwalten kann. Ernennen Sie zuerst eine weitere.',
    en: 'This is the last person who can administer the club. Appoint another one first.',
    fr: 'C’est la dernière personne qui peut administrer l’association. Désignez-en d’abord une autre.',
  },
});
