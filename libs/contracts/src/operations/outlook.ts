import * as z from 'zod';
import { Day, Id, defineCalls } from '..';
import { Finding, VERDICTS } from './readiness';

export const ComingRun = z.object({
  id: Id,
  title: z.string(),
  day: Day,
  verdict: z.enum(VERDICTS).nullable(),
  confirmedReady: z.boolean().describe('Nothing stood against it when it was confirmed.'),
  blockers: z.array(Finding.pick({ topic: true, text: true })),
  vacancies: z.array(
    z.object({ id: Id, functionId: Id, functionName: z.string(), time: z.string() }),
  ),
});
export type ComingRun = z.infer<typeof ComingRun>;

/** What identity-svc needs to know about runs in order to write to people. */
export const outlook = defineCalls('operations', 'outlook', {
  /** The confirmed runs that have not begun, up to a day. */
  runs: { input: { until: Day }, output: z.array(ComingRun), timeoutMs: 30_000 },
  /** Who has a duty on a run; null if there is no such run. */
  crew: { input: { runId: Id }, output: z.object({ userIds: z.array(Id).nullable() }) },
});
