import { z } from 'zod';
import {
  ClubInfo,
  StoredFile,
  because,
  defineCalls,
  defineEvent,
  defineOperations,
  recordFields,
  requiredLine,
} from '..';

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
  publicRoster: z.boolean(),
};

export const Club = z.object({ ...recordFields, ...ClubInfo.shape }).meta({ id: 'Club' });
export type Club = z.infer<typeof Club>;

export const clubs = defineOperations('identity', 'clubs', {
  create: {
    summary: 'Create a club',
    route: 'POST /clubs',
    permission: 'superadmin',
    status: 201,
    input: clubFields,
    output: Club,
  },
});

export const clubCalls = defineCalls('identity', 'clubs', {
  active: { input: {}, output: z.array(ClubInfo) },
  /** What the context's club shows without sign-in, and its logo. */
  publicity: { input: {}, output: z.object({ ...publicity, logo: StoredFile.nullable() }) },
});

/** Its context is the new club. A service that gives clubs starting data listens to this. */
export const clubCreated = defineEvent('club.created', {});
