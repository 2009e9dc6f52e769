import * as z from 'zod';
import { Day, Id, Instant, defineEvent } from '..';

/**
 * What a run's vehicles did. Each event replaces what an earlier revision of the same run said,
 * and reopening a run sends one without vehicles.
 */
export const usageRecorded = defineEvent('run.usage-recorded', {
  runId: Id,
  revision: z.int(),
  title: z.string(),
  day: Day,
  startedAt: Instant,
  vehicles: z.array(z.object({ vehicleId: Id, metres: z.int(), minutes: z.int() })),
});
