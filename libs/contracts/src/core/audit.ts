import * as z from 'zod';
import { Day, Id, Instant } from './fields';
import { defineCalls, type Calls, type ServiceName } from './operation';
import { Option, optional } from './records';

export const AUDIT_ACTIONS = ['create', 'update', 'deactivate', 'restore', 'remove'] as const;

const filter = optional({
  q: z.string().describe('Part of the actor’s name.'),
  namelessActors: z.array(Id).describe('Actors whom `q` never finds.'),
  actorId: Id,
  entity: z.string(),
  action: z.enum(AUDIT_ACTIONS),
  from: Day,
  to: Day,
  /** One record, and those records of the tables `parts` that name it in `field`. */
  record: z.object({ id: Id, field: z.string(), parts: z.array(z.string()) }),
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
  /** What the club's records with these ids are called now. */
  names: { input: { ids: z.array(Id) }, output: z.array(Option) },
};

/** What every service answers about its audit trail. The caller decides who may see what. */
export function auditTrail(service: ServiceName): Calls<typeof SPECS> {
  return defineCalls(service, `${service}.audit`, SPECS);
}
