import * as z from 'zod';
import { Id, Option, byId, defineOperations, pageOf, prose } from '..';
import { reachFields, unreachableField } from './addressees';

export const Addressee = Option.extend({
  kind: z.enum(['crew', 'guest']).describe('The id is a user’s, or a reservation’s.'),
  changes: z.array(z.string()).describe('What differs from what they were last told.'),
  ...reachFields,
}).meta({ id: 'Addressee' });
export type Addressee = z.infer<typeof Addressee>;

export const Told = z.object({ told: z.int(), ...unreachableField });
export type Told = z.infer<typeof Told>;

const Chosen = z.array(Id).max(2000);

export const telling = defineOperations('operations', 'telling', {
  untold: {
    summary: 'The crew and guests who have not been told how a run stands now',
    route: 'GET /clubs/{club}/runs/{id}/untold',
    permission: 'runs:edit',
    input: {
      ...byId,
      ifCalledOff: z.boolean().default(false).describe('Who would have to be told then.'),
    },
    output: pageOf(Addressee),
  },
  tell: {
    summary: 'Tell those who have not been told: the crew by message, guests by mail',
    route: 'POST /clubs/{club}/runs/{id}/tell',
    permission: 'runs:edit',
    input: {
      ...byId,
      only: Chosen.optional().describe('Only these of them.'),
      crewMessage: prose(2000).default(''),
      guestMessage: prose(2000).default(''),
    },
    output: Told,
  },
  toldInPerson: {
    summary: 'Record that some of them were told by phone or in person',
    route: 'POST /clubs/{club}/runs/{id}/told',
    permission: 'runs:edit',
    input: { ...byId, only: Chosen.min(1) },
    output: Told.pick({ told: true }),
  },
});
