import * as z from 'zod';
import { Email, Id, byId, defineOperations, defineProblems, listFields, pageOf } from '..';
import { Club } from './clubs';

export const Superadmin = z.object({ id: Id, name: z.string(), email: z.string() });
export type Superadmin = z.infer<typeof Superadmin>;

const onClub = { permission: 'superadmin', input: byId, output: Club } as const;

export const association = defineOperations('identity', 'association', {
  clubs: {
    summary: 'List all clubs; the inactive ones are suspended',
    route: 'GET /association/clubs',
    permission: 'superadmin',
    input: listFields('name', 'slug', 'createdAt'),
    output: pageOf(Club),
  },
  suspend: {
    ...onClub,
    summary: 'Suspend a club: nobody can enter it, and its data stays',
    route: 'DELETE /association/clubs/{id}',
  },
  resume: {
    ...onClub,
    summary: 'Open a suspended club again',
    route: 'POST /association/clubs/{id}/restore',
  },
  superadmins: {
    summary: 'List the SuperAdmins',
    route: 'GET /association/superadmins',
    permission: 'superadmin',
    input: listFields('name', 'email'),
    output: pageOf(Superadmin),
  },
  appoint: {
    summary: 'Make an existing account a SuperAdmin',
    route: 'POST /association/superadmins',
    permission: 'superadmin',
    input: { email: Email },
    output: Superadmin,
  },
  dismiss: {
    summary: 'Make a SuperAdmin an ordinary account',
    route: 'DELETE /association/superadmins/{id}',
    permission: 'superadmin',
    input: byId,
    output: Superadmin,
  },
});

export const associationProblems = defineProblems('association', {
  noAccount: {
    status: 422,
    de: 'Mit dieser Adresse gibt es kein Konto. Laden Sie die Person zuerst in einen Verein ein.',
    en: 'No account has this address. Invite the person to a club first.',
    fr: 'Aucun compte n’a cette adresse. Invitez d’abord la personne dans une association.',
  },
  lastSuperadmin: {
    status: 409,
    de: 'Das ist der letzte SuperAdmin. Ernennen Sie zuerst einen weiteren.',
    en: 'This is the last SuperAdmin. Appoint another one first.',
    fr: 'C’est le dernier SuperAdmin. Désignez-en d’abord un autre.',
  },
});
