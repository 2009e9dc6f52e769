import * as z from 'zod';
import { Day, Instant, byId, defineOperations, defineProblems, listFields, pageOf } from '..';
import { recordFields, requiredLine } from '..';
import { RoleList } from './roles';

/** Tells an API token from a session's, which never holds a dot. */
export const API_TOKEN_PREFIX = 'remise.';

export const ApiToken = z
  .object({
    ...recordFields,
    name: z.string(),
    roles: z.array(z.int()),
    issuerName: z.string(),
    expiresOn: Day,
    usedAt: Instant.nullable().describe('To within a minute.'),
  })
  .meta({ id: 'ApiToken' });
export type ApiToken = z.infer<typeof ApiToken>;

export const IssuedToken = z.object({
  ...ApiToken.shape,
  token: z.string().describe('Shown only now.'),
});
export type IssuedToken = z.infer<typeof IssuedToken>;

export const apiTokens = defineOperations('identity', 'apiTokens', {
  list: {
    summary: 'List the API tokens whose roles one may grant',
    route: 'GET /clubs/{club}/api-tokens',
    permission: 'users:view',
    input: listFields('name', 'expiresOn', 'usedAt'),
    output: pageOf(ApiToken),
  },
  create: {
    summary: 'Issue a token for an external system',
    route: 'POST /clubs/{club}/api-tokens',
    permission: 'users:create',
    input: {
      name: requiredLine(100),
      roles: RoleList,
      expiresOn: Day.optional().describe('The last valid day; a year from now if left out.'),
    },
    output: IssuedToken,
  },
  revoke: {
    summary: 'Revoke a token for good',
    route: 'POST /clubs/{club}/api-tokens/{id}/revoke',
    permission: 'users:edit',
    input: byId,
    output: ApiToken,
  },
});

export const apiTokenProblems = defineProblems('api-token', {
  badExpiry: {
    status: 422,
    de: 'Der Ablauf muss zwischen heute und {latest} liegen.',
    en: 'The expiry must be between today and {latest}.',
    fr: 'L’échéance doit se situer entre aujourd’hui et le {latest}.',
  },
  needsPerson: {
    status: 403,
    de: 'Das geht nur mit einer persönlichen Anmeldung, nicht mit einem API-Token.',
    en: 'This takes a person who is signed in, not an API token.',
    fr: 'Cela exige une connexion personnelle, pas un jeton d’API.',
  },
});
