import * as z from 'zod';
import { Day, defineCalls } from '..';

export const expiries = defineCalls('identity', 'expiries', {
  /** Those not yet renewed that end in a period: everyone's, or only one's own, as the actor may view. */
  certificates: {
    input: { from: Day, to: Day },
    output: z.array(z.object({ typeName: z.string(), userName: z.string(), expiresOn: Day })),
  },
});
