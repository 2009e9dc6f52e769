import * as z from 'zod';
import { Id, Instant } from './fields';
import { defineCalls, type Calls, type ServiceName } from './operation';
import { Done } from './records';

const FailedEvent = z.object({
  id: Id,
  name: z.string(),
  consumer: z.string(),
  cause: z.string(),
  at: Instant,
});

export const FailedJob = z.object({
  kind: z.enum(['mail', 'sms', 'appointment']),
  id: Id,
  clubId: Id,
  at: Instant,
  title: z.string(),
  cause: z.string(),
  final: z.boolean().optional().describe('It held a sign-in link, and cannot be tried again.'),
});
export type FailedJob = z.infer<typeof FailedJob>;

export const ServiceStatus = z.object({
  version: z.string(),
  unpublishedEvents: z.int(),
  unhandledEvents: z.int(),
  waitingJobs: z.int(),
  failedEvents: z.array(FailedEvent).describe('The 50 newest.'),
  failedJobs: z.array(FailedJob).describe('The 50 newest of the last 7 days, in any club.'),
});
export type ServiceStatus = z.infer<typeof ServiceStatus>;

const SPECS = {
  /** Refused while the service's writes or events are stuck. */
  ping: { input: {}, output: Done, timeoutMs: 2000 },
  status: { input: {}, output: ServiceStatus, timeoutMs: 3000 },
  retry: { input: { id: Id }, output: Done },
  /** What the context's club has stored. */
  storage: { input: {}, output: z.object({ records: z.int(), fileBytes: z.int() }) },
  tables: { input: {}, output: z.array(z.string()) },
  /** The club's next rows of a table as CSV, and the files that they name. */
  rows: {
    input: { table: z.string(), after: Id.optional() },
    output: z.object({
      csv: z.string(),
      last: Id.nullable(),
      files: z.array(z.object({ sha256: z.string(), name: z.string() })),
    }),
    timeoutMs: 60_000,
  },
};

/** What every service answers about itself. */
export function housekeeping(service: ServiceName): Calls<typeof SPECS> {
  return defineCalls(service, `${service}.housekeeping`, SPECS);
}
