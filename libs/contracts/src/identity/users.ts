import * as z from 'zod';
import {
  Day,
  Download,
  Instant,
  Option,
  Version,
  defineEvent,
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
import { RoleList, RoleNumber } from './roles';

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

export const ListedUser = z.object({
  ...User.shape,
  invitedUntil: Instant.nullable().describe('When an open invitation expires.'),
  invitationFailed: z.boolean().describe('The mail with the last invitation was not delivered.'),
  ...governedBy('users.details', { signInEmail: z.string().nullable() }),
});
export type ListedUser = z.infer<typeof ListedUser>;

const namedInPublic = z.boolean().describe('Agrees to be named on the public roster.');

export const Profile = z
  .object({ ...recordFields, ...details, namedInPublic, roles: z.array(z.int()) })
  .meta({ id: 'Profile' });
export type Profile = z.infer<typeof Profile>;

export const users = defineOperations('identity', 'users', {
  list: {
    summary: 'List users',
    route: 'GET /clubs/{club}/users',
    permission: 'users:view',
    input: { ...listFields('name', 'createdAt'), role: RoleNumber.optional() },
    output: pageOf(ListedUser),
  },
  functions: {
    summary: 'The functions that a user can have',
    route: 'GET /clubs/{club}/users/functions',
    permission: 'users.functions:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
  get: {
    summary: 'Read a user',
    route: 'GET /clubs/{club}/users/{id}',
    permission: 'users:view',
    input: byId,
    output: ListedUser,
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
  unlink: {
    summary: 'Part a user from their account, which then no longer enters the club',
    route: 'POST /clubs/{club}/users/{id}/unlink',
    permission: 'users:edit',
    input: byIdAndVersion,
    output: User,
  },
  ...deactivateAndRestore('/clubs/{club}/users', 'users', User),
  export: {
    summary: 'What the club has recorded about a person, as JSON',
    route: 'GET /clubs/{club}/users/{id}/export',
    permission: 'users.details:view',
    transfer: 'download',
    timeoutMs: 120_000,
    input: byId,
    output: Download,
  },
  anonymise: {
    summary: 'Erase an inactive user’s personal data for good; hours and signed records stay',
    route: 'POST /clubs/{club}/users/{id}/anonymise',
    permission: 'users:delete',
    timeoutMs: 30_000,
    input: byIdAndVersion,
    output: User,
  },
});

export const profile = defineOperations('identity', 'profile', {
  get: {
    summary: 'Read one’s own master data',
    route: 'GET /clubs/{club}/me/profile',
    permission: 'account.profile:view',
    input: {},
    output: Profile,
  },
  update: {
    summary: 'Change one’s own master data',
    route: 'PATCH /clubs/{club}/me/profile',
    permission: 'account.profile:edit',
    input: { version: Version, ...optional({ ...names, ...personal, namedInPublic }) },
    output: Profile,
  },
  export: {
    summary: 'What the club has recorded about oneself, as JSON',
    route: 'GET /clubs/{club}/me/export',
    permission: 'account.profile:view',
    transfer: 'download',
    timeoutMs: 120_000,
    input: {},
    output: Download,
  },
});

/** Each service is asked to erase the person apart from this; see `personalData`. */
export const userAnonymised = defineEvent('user.anonymised', {
  userId: Id,
  accountId: Id.nullable(),
  name: z.string(),
  queued: z.boolean().optional().describe('The erasure is already under way.'),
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
  stillActive: {
    status: 409,
    de: 'Deaktivieren Sie die Person zuerst.',
    en: 'Deactivate the person first.',
    fr: 'Désactivez d’abord la personne.',
  },
  anonymised: {
    status: 409,
    de: 'Diese Person wurde anonymisiert und lässt sich nicht wiederherstellen.',
    en: 'This person has been anonymised and cannot be restored.',
    fr: 'Cette personne a été anonymisée et ne peut pas être rétablie.',
  },
  lastAdmin: {
    status: 409,
    de: 'Das ist die letzte Person, die den Verein verwalten kann. Ernennen Sie zuerst eine weitere.',
    en: 'This is the last person who can administer the club. Appoint another one first.',
    fr: 'C’est la dernière personne qui peut administrer l’association. Désignez-en d’abord une autre.',
  },
});
