import { z } from 'zod';
import { Instant, byId, defineOperations, defineProblems } from '..';
import { NewPassword, SignedIn } from './auth';

export const Invitation = z.object({ link: z.string(), expiresAt: Instant });
export type Invitation = z.infer<typeof Invitation>;

export const invitations = defineOperations('identity', 'invitations', {
  create: {
    summary: 'Invite a user to sign in; an earlier invitation stops working',
    route: 'POST /clubs/{club}/users/{id}/invitation',
    permission: 'users:edit',
    input: byId,
    output: Invitation,
  },
  accept: {
    summary: 'Accept an invitation, with a new password or that of the existing account',
    route: 'POST /auth/invitation',
    permission: 'public',
    session: 'starts',
    input: { token: z.string().max(200), password: NewPassword },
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
  existingPassword: {
    status: 422,
    de: 'Mit dieser Adresse gibt es schon ein Konto. Bitte geben Sie dessen Passwort ein.',
    en: 'An account with this address exists. Please enter its password.',
    fr: 'Un compte existe déjà avec cette adresse. Veuillez saisir son mot de passe.',
  },
});
