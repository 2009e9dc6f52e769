import { MARKS } from '@remise/authz';
import { z } from 'zod';
import {
  Actor,
  ClubInfo,
  Done,
  Email,
  Id,
  defineCalls,
  defineOperations,
  defineProblems,
  requiredLine,
} from '..';
import { clubFields } from './clubs';

export const NewPassword = z.string().min(10).max(200);

/** The answer of an operation that starts a session. The gateway moves `token` into the cookie. */
export const SignedIn = z.object({ accountId: Id, name: z.string(), token: z.string().optional() });
export type SignedIn = z.infer<typeof SignedIn>;

export const Me = z
  .object({
    accountId: Id,
    name: z.string(),
    email: z.string(),
    superadmin: z.boolean(),
    clubs: z.array(ClubInfo).describe('The clubs that the account can enter.'),
  })
  .meta({ id: 'Me' });
export type Me = z.infer<typeof Me>;

export const Membership = Actor.pick({ userId: true, roles: true, rights: true }).extend({
  club: ClubInfo,
});
export type Membership = z.infer<typeof Membership>;

export const Installation = z.object({
  needsSetup: z.boolean(),
  demo: z
    .object({ password: z.string(), superadmin: z.string(), clubs: z.array(ClubInfo) })
    .nullable(),
});
export type Installation = z.infer<typeof Installation>;

export const DEMO_PASSWORD = 'remise-demo';
export const DEMO_SUPERADMIN = 'role1@verband.example';
export const demoAddress = (club: string, role: number): string => `role${role}@${club}.example`;

export const auth = defineOperations('identity', 'auth', {
  installation: {
    summary: 'Whether the installation is set up, and whether it is the demo',
    route: 'GET /auth/installation',
    permission: 'public',
    input: {},
    output: Installation,
  },
  setUp: {
    summary: 'Create the SuperAdmin and the first club, with the link printed at the first start',
    route: 'POST /auth/setup',
    permission: 'public',
    session: 'starts',
    input: {
      token: z.string().max(200),
      name: requiredLine(),
      email: Email,
      password: NewPassword,
      clubName: clubFields.name,
      clubSlug: clubFields.slug,
    },
    output: SignedIn,
  },
  login: {
    summary: 'Sign in, and receive the session cookie',
    route: 'POST /auth/login',
    permission: 'public',
    session: 'starts',
    input: { email: requiredLine(254).toLowerCase(), password: z.string().min(1).max(200) },
    output: SignedIn,
  },
  logout: {
    summary: 'End this session',
    route: 'POST /auth/logout',
    permission: 'signed-in',
    session: 'ends',
    input: {},
    output: Done,
  },
  me: {
    summary: 'The signed-in account and its clubs',
    route: 'GET /auth/me',
    permission: 'signed-in',
    input: {},
    output: Me,
  },
  membership: {
    summary: 'One’s user record and roles in a club',
    route: 'GET /clubs/{club}/me',
    permission: 'signed-in',
    input: {},
    output: Membership,
  },
  permissions: {
    summary: 'One’s mark on each page of the matrix',
    route: 'GET /clubs/{club}/me/permissions',
    permission: 'signed-in',
    input: {},
    output: z.record(z.string(), z.enum(MARKS)),
  },
});

export const authCalls = defineCalls('identity', 'auth', {
  /** Who holds a session token, in a club. Without a token: nobody, in that club. */
  resolve: {
    input: { token: z.string().optional(), club: z.string().optional() },
    output: Actor,
    timeoutMs: 5000,
  },
  /** The link that sets up an empty installation; null once it is set up. */
  setupLink: { input: {}, output: z.object({ token: z.string().nullable() }) },
});

export const authProblems = defineProblems('auth', {
  wrongCredentials: {
    status: 401,
    de: 'E-Mail-Adresse oder Passwort stimmt nicht.',
    en: 'The e-mail address or the password is wrong.',
    fr: 'L’adresse e-mail ou le mot de passe est incorrect.',
  },
  throttled: {
    status: 429,
    de: 'Zu viele Versuche. Bitte versuchen Sie es in {minutes} Minuten nochmals.',
    en: 'Too many attempts. Please try again in {minutes} minutes.',
    fr: 'Trop de tentatives. Veuillez réessayer dans {minutes} minutes.',
  },
  badLink: {
    status: 422,
    de: 'Dieser Link ist ungültig, abgelaufen oder schon benutzt.',
    en: 'This link is invalid, has expired or has been used.',
    fr: 'Ce lien n’est pas valable, a expiré ou a déjà servi.',
  },
});
