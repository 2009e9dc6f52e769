import * as z from 'zod';
import { Actor, Id, defineCalls } from '..';

export const onBehalf = defineCalls('identity', 'onBehalf', {
  /** Someone with the roles and rights that they have in the club now; null if they have left it. */
  actor: { input: { accountId: Id }, output: z.object({ actor: Actor.nullable() }) },
});
