import * as z from 'zod';
import { AUDIT_ACTIONS, Day, Id, Instant, defineOperations, defineProblems, line } from '..';
import { listFields, optional, pageOf, reference, type Access } from '..';

/** How far a list of changes can be paged. Older ones are reached by their days. */
export const DEEPEST_CHANGE = 10_000;

export const Change = z
  .object({
    id: z.string(),
    at: Instant,
    actorName: z.string(),
    entity: z.string().describe('The table.'),
    recordId: Id,
    recordName: z.string(),
    action: z.enum(AUDIT_ACTIONS),
    fields: z
      .array(z.object({ name: z.string(), before: z.unknown(), after: z.unknown() }))
      .describe('Only those that the reader may view. Ids are replaced by names.'),
    withheld: z.boolean().describe('Whether there are more, which the reader may not view.'),
  })
  .meta({ id: 'Change' });
export type Change = z.infer<typeof Change>;

const { q, sort, limit, offset } = listFields('-at');
const paging = { q: q.describe('Part of the actor’s name.'), sort, limit, offset };
const query = {
  ...paging,
  ...optional({ entity: line(63), action: z.enum(AUDIT_ACTIONS), from: Day, to: Day }),
};
const output = pageOf(Change);

export const changes = defineOperations('identity', 'changes', {
  list: {
    summary: 'The club’s database changes, in all services',
    route: 'GET /clubs/{club}/changes',
    permission: 'logs:view',
    input: query,
    output,
  },
  mine: {
    summary: 'The changes that I made',
    route: 'GET /clubs/{club}/me/changes',
    permission: 'account.logs:view',
    input: query,
    output,
  },
});

const historyOf = (kind: string, list: `/${string}`, permission: Access) =>
  ({
    summary: `The changes to one of the ${kind} and its parts`,
    route: `GET /clubs/{club}/changes/${kind}/{id}`,
    permission,
    input: { id: reference(list), ...paging },
    output,
  }) as const;

export const history = defineOperations('identity', 'history', {
  record: {
    ...historyOf('records', '/places', 'signed-in'),
    summary: 'The changes to a record of any kind and its parts, under the right to view it',
  },
  vehicle: historyOf('vehicles', '/vehicles', 'vehicles:view'),
  run: historyOf('runs', '/runs', 'runs:view'),
  work: historyOf('works', '/works/open', 'works.open:view'),
  user: historyOf('users', '/users', 'users:view'),
  item: historyOf('items', '/archive/items', 'archive.items:view'),
});

export const logProblems = defineProblems('log', {
  tooDeep: {
    status: 422,
    de: 'Blättern lässt sich durch {limit} Änderungen. Bitte den Zeitraum eingrenzen.',
    en: 'You can page through {limit} changes. Narrow the period.',
    fr: 'On peut parcourir {limit} modifications. Restreignez la période.',
  },
  notResendable: {
    status: 409,
    de: 'Erneut senden lässt sich nur, was fehlgeschlagen ist und keinen Anmeldelink enthielt.',
    en: 'Only what has failed, and held no sign-in link, can be sent again.',
    fr: 'Seul un envoi échoué, sans lien de connexion, peut être répété.',
  },
});
