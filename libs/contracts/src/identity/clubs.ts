import { z } from 'zod';
import {
  ClubInfo,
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
});

/** Its context is the new club. A service that gives clubs starting data listens to this. */
export const clubCreated = defineEvent('club.created', {});
