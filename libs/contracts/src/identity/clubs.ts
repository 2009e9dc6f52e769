import * as z from 'zod';
import { isTimeZone } from '../core/dates';
import { ClubInfo, Download, Id, Instant, LANGUAGES, StoredFile, Version, because } from '..';
import { defineCalls, defineEvent, defineOperations, defineProblems, listFields } from '..';
import { optional, pageOf, recordFields, requiredLine } from '..';

export const clubFields = {
  name: requiredLine(),
  slug: requiredLine(40)
    .toLowerCase()
    .refine(
      (slug) => /^[a-z0-9]+(-[a-z0-9]+)*$/.test(slug),
      because({
        de: 'Nur Kleinbuchstaben ohne Umlaute, Ziffern und Bindestriche.',
        en: 'Only plain lower-case letters, digits and hyphens.',
        fr: 'Uniquement des minuscules sans accents, des chiffres et des traits d’union.',
      }),
    )
    .describe('The club’s name in addresses.'),
};

/** Nothing is public until the club says so. */
const publicity = {
  publicNews: z.boolean(),
  publicArchive: z.boolean(),
  publicRoster: z.boolean().describe('Follows the operating rules, and is changed only there.'),
};

const settings = {
  name: clubFields.name,
  timeZone: requiredLine(60)
    .refine(
      // PostgreSQL reads an offset such as +01:00 with the opposite sign.
      (zone) => /^[A-Z]/.test(zone) && isTimeZone(zone),
      because({
        de: 'Bitte eine Zeitzone wie Europe/Zurich angeben.',
        en: 'Give a time zone such as Europe/Zurich.',
        fr: 'Indiquez un fuseau horaire comme Europe/Zurich.',
      }),
    )
    .meta({ examples: ['Europe/Zurich'] }),
  language: z.enum(LANGUAGES),
  ...publicity,
  adminsNeedTotp: z.boolean(),
};

export const Club = z
  .object({ ...recordFields, ...settings, slug: z.string(), logo: StoredFile.nullable() })
  .meta({ id: 'Club' });
export type Club = z.infer<typeof Club>;

export const Visit = z.object({ id: Id, name: z.string(), createdAt: Instant });
export type Visit = z.infer<typeof Visit>;

export const clubs = defineOperations('identity', 'clubs', {
  create: {
    summary: 'Create a club',
    route: 'POST /clubs',
    permission: 'superadmin',
    status: 201,
    input: {
      ...clubFields,
      ...optional({ language: settings.language, timeZone: settings.timeZone }),
    },
    output: Club,
  },
  get: {
    summary: 'Read the club’s settings',
    route: 'GET /clubs/{club}/settings',
    permission: 'club:view',
    input: {},
    output: Club,
  },
  update: {
    summary: 'Change the club’s settings',
    route: 'PATCH /clubs/{club}/settings',
    permission: 'club:edit',
    input: { version: Version, ...optional(settings) },
    output: Club,
  },
  logo: {
    summary: 'The club’s logo',
    route: 'GET /clubs/{club}/logo',
    permission: 'public',
    transfer: 'download',
    input: {},
    output: Download,
  },
  setLogo: {
    summary: 'Set the logo',
    route: 'POST /clubs/{club}/logo',
    permission: 'club:edit',
    transfer: 'upload',
    input: { file: StoredFile },
    output: Club,
  },
  removeLogo: {
    summary: 'Remove the logo',
    route: 'DELETE /clubs/{club}/logo',
    permission: 'club:edit',
    input: {},
    output: Club,
  },
  visits: {
    summary: 'When a SuperAdmin entered the club',
    route: 'GET /clubs/{club}/visits',
    permission: 'club:view',
    input: listFields('-createdAt', 'name'),
    output: pageOf(Visit),
  },
});

export const clubCalls = defineCalls('identity', 'clubs', {
  active: { input: {}, output: z.array(ClubInfo) },
  /** What the context's club shows without sign-in, and its logo. */
  publicity: { input: {}, output: z.object({ ...publicity, logo: StoredFile.nullable() }) },
});

/** Its context is the new club. A service that gives clubs starting data listens to this. */
export const clubCreated = defineEvent('club.created', {});

export const clubProblems = defineProblems('club', {
  badLogo: {
    status: 422,
    de: 'Das Logo muss ein PNG oder JPEG von höchstens 2 MB sein.',
    en: 'The logo must be a PNG or JPEG of at most 2 MB.',
    fr: 'Le logo doit être un PNG ou un JPEG de 2 Mo au plus.',
  },
});
