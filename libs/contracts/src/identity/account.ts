import * as z from 'zod';
import {
  Done,
  Email,
  Id,
  Instant,
  byId,
  defineEvent,
  defineOperations,
  defineProblems,
  requiredLine,
} from '..';
import { LinkToken, NewPassword, OneTimeCode, Password, SsoReturn, SsoStart } from './auth';

export const AccountSecurity = z.object({
  email: z.string(),
  hasTotp: z.boolean(),
  recoveryCodesLeft: z.int(),
  identities: z.array(z.object({ id: Id, label: z.string(), createdAt: Instant })),
});
export type AccountSecurity = z.infer<typeof AccountSecurity>;

export const OpenSession = z.object({
  id: Id,
  address: z.string(),
  userAgent: z.string(),
  createdAt: Instant,
  seenAt: Instant,
  isCurrent: z.boolean(),
});
export type OpenSession = z.infer<typeof OpenSession>;

export const TotpOffer = z.object({
  secret: z.string(),
  qrCode: z.string().describe('A data URL.'),
});
export type TotpOffer = z.infer<typeof TotpOffer>;

export const RecoveryCodes = z.object({ codes: z.array(z.string()).describe('Shown only now.') });
export type RecoveryCodes = z.infer<typeof RecoveryCodes>;

/** Whoever finds a browser open must not be able to take the account over. */
const proof = { currentPassword: Password };

export const account = defineOperations('identity', 'account', {
  security: {
    summary: 'How one’s account signs in',
    route: 'GET /account',
    permission: 'signed-in',
    input: {},
    output: AccountSecurity,
  },
  rename: {
    summary: 'Change the name under which one’s account appears outside its clubs',
    route: 'PUT /account/name',
    permission: 'signed-in',
    input: { name: requiredLine() },
    output: Done,
  },
  changePassword: {
    summary: 'Change one’s password, and end all other sessions',
    route: 'PUT /account/password',
    permission: 'signed-in',
    input: { ...proof, password: NewPassword },
    output: Done,
  },
  changeEmail: {
    summary: 'Have a link mailed to a new sign-in address',
    route: 'POST /account/email',
    permission: 'signed-in',
    status: 202,
    input: { ...proof, email: Email },
    output: Done,
  },
  confirmEmail: {
    summary: 'Take the new sign-in address into use',
    route: 'POST /auth/email',
    permission: 'public',
    input: { token: LinkToken },
    output: Done,
  },
  requestReset: {
    summary: 'Have a reset link mailed; the answer is the same for any address',
    route: 'POST /auth/reset-request',
    permission: 'public',
    status: 202,
    input: { email: Email },
    output: Done,
  },
  reset: {
    summary: 'Set a new password with a reset link, and end all sessions',
    route: 'POST /auth/reset',
    permission: 'public',
    input: { token: LinkToken, password: NewPassword },
    output: Done,
  },
  sessions: {
    summary: 'List one’s sessions',
    route: 'GET /account/sessions',
    permission: 'signed-in',
    input: {},
    output: z.array(OpenSession),
  },
  endSession: {
    summary: 'End one of one’s sessions',
    route: 'DELETE /account/sessions/{id}',
    permission: 'signed-in',
    input: byId,
    output: Done,
  },
  offerTotp: {
    summary: 'Get a new secret for an authenticator app',
    route: 'POST /account/totp/offer',
    permission: 'signed-in',
    input: proof,
    output: TotpOffer,
  },
  enableTotp: {
    summary: 'Confirm the secret with a code, and receive recovery codes',
    route: 'POST /account/totp',
    permission: 'signed-in',
    input: { code: OneTimeCode },
    output: RecoveryCodes,
  },
  disableTotp: {
    summary: 'Sign in without a code from now on',
    route: 'POST /account/totp/disable',
    permission: 'signed-in',
    input: proof,
    output: Done,
  },
  startLink: {
    summary: 'Begin linking an identity of the single sign-on provider',
    route: 'POST /account/identities/start',
    permission: 'signed-in',
    input: proof,
    output: SsoStart,
    timeoutMs: 20_000,
  },
  finishLink: {
    summary: 'Link the identity with which the provider has answered',
    route: 'POST /account/identities',
    permission: 'signed-in',
    input: SsoReturn.shape,
    output: Done,
    timeoutMs: 30_000,
  },
  unlink: {
    summary: 'Remove a linked identity',
    route: 'DELETE /account/identities/{id}',
    permission: 'signed-in',
    input: byId,
    output: Done,
  },
});

/** Handled after the answer has gone, so that its timing says nothing about the address. */
export const resetRequested = defineEvent('account.reset-requested', { email: z.string() });

export const accountProblems = defineProblems('account', {
  wrongPassword: {
    status: 422,
    de: 'Das Passwort stimmt nicht.',
    en: 'The password is wrong.',
    fr: 'Le mot de passe est incorrect.',
  },
  noMail: {
    status: 409,
    de: 'Diese Installation versendet keine E-Mails und kann darum die neue Adresse nicht prüfen.',
    en: 'This installation sends no mail, and so cannot check the new address.',
    fr: 'Cette installation n’envoie pas d’e-mails et ne peut donc pas vérifier la nouvelle adresse.',
  },
  addressTaken: {
    status: 409,
    de: 'Mit {email} meldet sich schon ein anderes Konto an, darum bleibt Ihre bisherige Adresse. Ist es Ihr eigenes, kann Ihr Verein Sie mit dieser Adresse neu einladen. Sonst wählen Sie eine andere.',
    en: 'Another account already signs in with {email}, so yours keeps its address. If that account is your own, your club can invite you again at this address. Otherwise choose another.',
    fr: 'Un autre compte se connecte déjà avec {email} ; le vôtre garde donc son adresse. Si ce compte est à vous, votre association peut vous inviter à nouveau à cette adresse. Sinon, choisissez-en une autre.',
  },
  identityTaken: {
    status: 409,
    de: 'Diese Identität ist schon mit einem Konto verknüpft.',
    en: 'This identity is already linked to an account.',
    fr: 'Cette identité est déjà liée à un compte.',
  },
});
