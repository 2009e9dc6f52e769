import { isDeepStrictEqual } from 'node:util';
import type { Context } from '@remise/messaging';
import type { SharedRecord } from './entities';
import { sql, type Sql } from './sql';
import type { Table } from './table';

export type AuditAction = 'create' | 'update' | 'deactivate' | 'restore' | 'remove';

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === 'object' && isDeepStrictEqual(a, b));

/** Collects a transaction's audit entries and events, which are written just before it commits. */
export class Journal {
  /** Fields that the store sets itself. */
  static readonly KEPT_FIELDS: ReadonlySet<string> = new Set([
    'id',
    'clubId',
    'version',
    'active',
    'createdAt',
    'createdBy',
    'updatedAt',
  ]);

  private readonly entries: object[] = [];
  private readonly events: object[] = [];

  constructor(private readonly ctx: Context) {}

  /** Keeps the fields that differ, as they were and as they are. */
  audit<E extends SharedRecord>(table: Table, action: AuditAction, before?: E, after?: E): void {
    const [was, is]: (Partial<E> | undefined)[] = [before && {}, after && {}];
    for (const key of Object.keys((after ?? before) as E) as (keyof E & string)[]) {
      if (Journal.KEPT_FIELDS.has(key)) continue;
      if (before && after && isSame(before[key], after[key])) continue;
      if (was) was[key] = before?.[key];
      if (is) is[key] = after?.[key];
    }
    const id = (after ?? before)?.id;
    this.entries.push({ entity: table.name, id, action, before: was, after: is });
  }

  emit(name: string, payload: unknown): void {
    this.events.push({ name, payload });
  }

  /** The statements that write what has been collected since they were last taken. */
  takeStatements(): Sql[] {
    const [entries, events] = [this.entries.splice(0), this.events.splice(0)];
    const { actor, requestId, language } = this.ctx.envelope;
    const audit = sql`
      INSERT INTO audit (actor_id, actor_name, operation, request_id, entity, record_id, action, before, after)
      SELECT ${actor.accountId}, ${actor.name}, ${this.ctx.call?.id ?? ''}, ${requestId}, entity, id, action, before, after
      FROM jsonb_to_recordset(${JSON.stringify(entries)})
        AS entry (entity text, id uuid, action text, before jsonb, after jsonb)`;
    const outbox = sql`
      INSERT INTO outbox (envelope, name, payload)
      SELECT ${JSON.stringify({ actor, requestId, language })}, name, payload
      FROM jsonb_to_recordset(${JSON.stringify(events)}) AS event (name text, payload jsonb)`;
    return [...(entries.length > 0 ? [audit] : []), ...(events.length > 0 ? [outbox] : [])];
  }
}
