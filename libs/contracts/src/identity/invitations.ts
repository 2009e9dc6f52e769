import * as z from 'zod';
import { Instant, byId, defineOperations, defineProblems } from '..';
import { LinkToken, NewPassword, SignedIn } from './auth';

export const Invitee = z.object({
  clubName: z.string(),
  clubSlug: z.string(),
  name: z.string(),
  email: z.string(),
  hasAccount: z.boolean(),
});
export type Invitee = z.infer<typeof Invitee>;

export const Invitation = z.object({
  mail: z.enum(['queued', 'held']),
  link: z.string().describe('To pass on by hand while mail is held. Empty when it is mailed.'),
  expiresAt: Instant,
});
export type Invitation = z.infer<typeof Invitation>;

export const invitations = defineOperations('identity', 'invitations', {
  create: {
    summary:
      'Invite a user to sign in; an earlier invitation stops working. With another address than their account’s, accepting it moves the user to that address',
    route: 'POST /clubs/{club}/users/{id}/invitation',
    permission: 'users:edit',
    input: byId,
    output: Invitation,
  },
  inspect: {
    summary: 'Whom an invitation link is for',
    route: 'POST /auth/invitation/details',
    permission: 'public',
    input: { token: LinkToken },
    output: Invitee,
  },
  accept: {
    summary: 'Accept an invitation, with a new password or that of the existing account',
    route: 'POST /auth/invitation',
    permission: 'public',
    session: 'starts',
    input: { token: LinkToken, password: NewPassword },
    output: SignedIn,
  },
});

export const invitationProblems = defineProblems('invitation', {
  noAddress: {
    status: 409,
    de: 'Für eine Einladung braucht die Person eine E-Mail-Adresse.',
    en: 'The person needs an e-mail address to be invited.',
    fr: 'La personne a besoin d’une adresse e-mail pour être invitée.',
  },
  hasAccount: {
    status: 409,
    de: 'Diese Person kann sich schon anmelden.',
    en: 'This person can already sign in.',
    fr: 'Cette personne peut déjà se connecter.',
  },
  addressTaken: {
    status: 409,
    de: 'Mit dieser Adresse meldet sich schon {name} an. Für ein eigenes Konto braucht die Person eine eigene Adresse.',
    en: '{name} already signs in with this address. For an account of their own, this person needs another.',
    fr: '{name} se connecte déjà avec cette adresse. Pour son propre compte, cette personne a besoin d’une autre adresse.',
  },
  takenMeanwhile: {
    status: 409,
    de: 'Mit {email} meldet sich in diesem Verein inzwischen {name} an. Nennen Sie dem Verein eine eigene Adresse, dann kann er Sie neu einladen.',
    en: '{name} now signs in to this club with {email}. Give the club an address of your own, and it can invite you again.',
    fr: '{name} se connecte désormais à cette association avec {email}. Indiquez-lui une adresse personnelle, et elle pourra vous inviter à nouveau.',
  },
  existingPassword: {
    status: 422,
    de: 'Mit dieser Adresse gibt es schon ein Konto. Bitte geben Sie dessen Passwort ein.',
    en: 'An account with this address exists. Please enter its password.',
    fr: 'Un compte existe déjà avec cette adresse. Veuillez saisir son mot de passe.',
  },
});
