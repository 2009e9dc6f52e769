import { isDeepStrictEqual } from 'node:util';
import type { Context } from '@remise/messaging';
import type { SharedRecord } from './entities';
import { sql, type Sql } from './sql';
import type { Table } from './table';

export type AuditAction = 'create' | 'update' | 'deactivate' | 'restore' | 'remove';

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
    const fields = (Object.keys({ ...before, ...after }) as (keyof E & string)[]).filter(
      (key) => !Journal.KEPT_FIELDS.has(key) && !isDeepStrictEqual(before?.[key], after?.[key]),
    );
    const pick = (record?: E): object | undefined =>
      record && Object.fromEntries(fields.map((key) => [key, record[key]]));
    const id = (after ?? before)?.id;
    this.entries.push({ entity: table.name, id, action, before: pick(before), after: pick(after) });
  }

  emit(name: string, payload: unknown): void {
    this.events.push({ name, payload });
  }

  statements(): Sql[] {
    const { actor, requestId, language } = this.ctx.envelope;
    const audit = sql`
      INSERT INTO audit (actor_id, actor_name, operation, request_id, entity, record_id, action, before, after)
      SELECT ${actor.accountId}, ${actor.name}, ${this.ctx.call?.id ?? ''}, ${requestId}, entity, id, action, before, after
      FROM jsonb_to_recordset(${JSON.stringify(this.entries)})
        AS entry (entity text, id uuid, action text, before jsonb, after jsonb)`;
    const outbox = sql`
      INSERT INTO outbox (envelope, name, payload)
      SELECT ${JSON.stringify({ actor, requestId, language })}, name, payload
      FROM jsonb_to_recordset(${JSON.stringify(this.events)}) AS event (name text, payload jsonb)`;
    return [
      ...(this.entries.length > 0 ? [audit] : []),
      ...(this.events.length > 0 ? [outbox] : []),
    ];
  }
}
