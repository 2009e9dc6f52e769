import { MARKS } from '@remise/authz';
import * as z from 'zod';
import {
  Actor,
  ClubInfo,
  Done,
  Email,
  Id,
  LANGUAGES,
  defineCalls,
  defineOperations,
  requiredLine,
} from '..';
import { clubFields } from './clubs';

export const NewPassword = z.string().min(10).max(200);
export const Password = z.string().min(1).max(200);
export const LinkToken = z.string().max(200);
export const OneTimeCode = requiredLine(40).describe(
  'From the authenticator app, or a recovery code.',
);
const Ticket = z.string().max(1000);

export const SsoStart = z.object({
  url: z.string().describe('Where to send the browser.'),
  ticket: Ticket.describe('The browser keeps it until it returns.'),
});
export type SsoStart = z.infer<typeof SsoStart>;

export const SsoReturn = z.object({
  ticket: Ticket,
  query: z.string().max(8000).describe('The query string with which the provider sent it back.'),
});
export type SsoReturn = z.infer<typeof SsoReturn>;

/** The answer of an operation that starts a session. The gateway moves `token` into the cookie. */
export const SignedIn = z.object({
  accountId: Id,
  name: z.string(),
  token: z.string().optional(),
  challenge: z.string().optional().describe('Given instead of a session when a code must follow.'),
});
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

export const Membership = Actor.pick({
  userId: true,
  name: true,
  roles: true,
  grants: true,
  outsider: true,
  rights: true,
  hold: true,
}).extend({
  club: ClubInfo,
  logo: z.string().nullable().describe('The checksum of the club’s logo.'),
});
export type Membership = z.infer<typeof Membership>;

export const Installation = z.object({
  needsSetup: z.boolean(),
  sendsMail: z.boolean(),
  sso: z.string().nullable().describe('The name of the single sign-on provider.'),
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
      token: LinkToken,
      name: requiredLine(),
      email: Email,
      password: NewPassword,
      clubName: clubFields.name,
      clubSlug: clubFields.slug,
      language: z.enum(LANGUAGES).optional().describe('The club’s.'),
      isMember: z
        .boolean()
        .default(false)
        .describe('Also make them a user of the club, with role 2.'),
    },
    output: SignedIn,
  },
  login: {
    summary: 'Sign in, and receive the session cookie',
    route: 'POST /auth/login',
    permission: 'public',
    session: 'starts',
    input: { email: requiredLine(254).toLowerCase(), password: Password },
    output: SignedIn,
  },
  sendCode: {
    summary: 'Finish a sign-in that answered with a challenge',
    route: 'POST /auth/code',
    permission: 'public',
    session: 'starts',
    input: { challenge: Ticket, code: OneTimeCode },
    output: SignedIn,
  },
  startSso: {
    summary: 'Begin a sign-in with the OpenID Connect provider',
    route: 'POST /auth/sso/start',
    permission: 'public',
    input: {},
    output: SsoStart,
  },
  finishSso: {
    summary: 'Sign in with the provider’s answer',
    route: 'POST /auth/sso',
    permission: 'public',
    session: 'starts',
    input: SsoReturn.shape,
    output: SignedIn,
    timeoutMs: 30_000,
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
  /** Turns off an account's second factor and makes a reset link. For `remise recover` alone. */
  recover: {
    input: { email: z.string() },
    output: z.object({ link: z.string().nullable(), superadmins: z.array(z.string()) }),
  },
  /** The link that sets up an empty installation; null once it is set up. */
  setupLink: { input: {}, output: z.object({ token: z.string().nullable() }) },
});

export * from './auth-problems';
