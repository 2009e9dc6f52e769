import * as z from 'zod';
import { Day, Id, Instant } from './fields';
import { SERVICES, defineCalls, type Calls, type ServiceName } from './operation';
import { Option, optional } from './records';

export const AUDIT_ACTIONS = ['create', 'update', 'deactivate', 'restore', 'remove'] as const;

/** The records of a table that name another in `field`; without one, all of the club's. */
const RecordPart = z.object({
  table: z.string(),
  ...optional({ field: z.string(), service: z.enum(SERVICES) }),
});
export type RecordPart = z.infer<typeof RecordPart>;

const filter = optional({
  q: z.string().describe('Part of the actor’s name.'),
  actorId: Id,
  entity: z.string(),
  action: z.enum(AUDIT_ACTIONS),
  from: Day,
  to: Day,
  record: z.object({ id: Id, parts: z.array(RecordPart) }),
});
export type AuditFilter = z.infer<z.ZodObject<typeof filter>>;

const Values = z.record(z.string(), z.unknown()).nullable();

export const AuditEntry = z.object({
  position: z.int(),
  at: Instant,
  actorId: Id.nullable(),
  actorName: z.string(),
  entity: z.string(),
  recordId: Id,
  action: z.enum(AUDIT_ACTIONS),
  before: Values,
  after: Values,
});
export type AuditEntry = z.infer<typeof AuditEntry>;

const Located = z.object({ table: z.string(), values: Values.unwrap() });
export type Located = z.infer<typeof Located>;

const SPECS = {
  /** Where the first matches are, so that a caller can merge the services' trails before reading. */
  find: {
    input: { ...filter, oldestFirst: z.boolean(), count: z.int() },
    output: z.object({
      total: z.int(),
      items: z.array(z.object({ position: z.int(), micros: z.int() })),
    }),
  },
  read: { input: { positions: z.array(z.int()) }, output: z.array(AuditEntry) },
  /** What the records with these ids are called now: the club's, and those of the `shared` tables. */
  names: { input: { ids: z.array(Id), shared: z.array(z.string()) }, output: z.array(Option) },
  /** Those of the records that are inactive, or part of one that is, and not the actor's to restore. */
  withdrawn: { input: { ids: z.array(Id) }, output: z.array(Id) },
  /** The table that has a record, if any, with those of the `fields` that it has. */
  locate: { input: { id: Id, fields: z.array(z.string()) }, output: z.array(Located) },
};

/** What every service answers about its audit trail. The caller decides who may see what. */
export function auditTrail(service: ServiceName): Calls<typeof SPECS> {
  return defineCalls(service, `${service}.audit`, SPECS);
}
