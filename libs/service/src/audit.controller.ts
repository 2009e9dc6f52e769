import { Controller, type Type } from '@nestjs/common';
import { auditTrail } from '@remise/contracts';
import type {
  AuditEntry,
  AuditFilter,
  InputOf,
  Option,
  OutputOf,
  ServiceName,
} from '@remise/contracts';
import { Context, Handles } from '@remise/messaging';
import { Store, all, join, raw, sql, type Sql, type Table } from '@remise/persistence';

type Calls = ReturnType<typeof auditTrail>;

/** Longer values are cut, so that a page of entries fits into one message. */
const VALUE_LENGTH = 600;

function matching({ club }: Context, filter: AuditFilter): Sql {
  const { q, namelessActors = [], actorId, entity, action, from, to, record } = filter;
  return all(
    sql`club_id = ${club.id}`,
    // A record's version also rises when only its parts change, and those have entries of their own.
    sql`action <> 'update' OR after IS DISTINCT FROM '{}'`,
    q &&
      sql`strpos(fold(actor_name), fold(${q})) > 0 AND (actor_id = ANY(${namelessActors})) IS NOT true`,
    actorId && sql`actor_id = ${actorId}`,
    entity && sql`entity = ${entity}`,
    action && sql`action = ${action}`,
    from && sql`at >= ${from}::date::timestamp AT TIME ZONE ${club.timeZone}`,
    to && sql`at < (${to}::date + 1)::timestamp AT TIME ZONE ${club.timeZone}`,
    record &&
      sql`record_id = ANY(${record.id}::uuid || ARRAY(
        SELECT record_id FROM audit
        WHERE club_id = ${club.id} AND entity = ANY(${record.parts}) AND after ->> ${record.field}::text = ${record.id}))`,
  );
}

const shortened = (column: Sql): Sql => sql`(
  SELECT jsonb_object_agg(key, CASE WHEN length(value::text) <= ${VALUE_LENGTH} THEN value
    ELSE to_jsonb(left(value #>> '{}', ${VALUE_LENGTH}) || '…') END)
  FROM jsonb_each(nullif(${column}, 'null')))`;

function nameIn(table: Table): Sql | undefined {
  if (table.has('firstName')) return sql`t.first_name || ' ' || t.last_name`;
  const property = ['name', 'title'].find((candidate) => table.has(candidate));
  return property ? table.column(property) : undefined;
}

/** Lets identity-svc, which shows the logs, read any service's audit trail. */
export function auditController(service: ServiceName, tables: readonly Table[]): Type {
  const calls = auditTrail(service);

  @Controller()
  class AuditController {
    constructor(private readonly store: Store) {}

    @Handles(calls.find)
    async find(ctx: Context, input: InputOf<Calls['find']>): Promise<OutputOf<Calls['find']>> {
      const reader = this.store.read(ctx);
      const source = sql`FROM audit WHERE ${matching(ctx, input)}`;
      const direction = raw(input.oldestFirst ? 'ASC' : 'DESC');
      const [items, [counted]] = await Promise.all([
        reader.query<{ position: number; micros: number }>(sql`
          SELECT id AS position, (extract(epoch FROM at) * 1000000)::bigint AS micros ${source}
          ORDER BY at ${direction}, id ${direction} LIMIT ${input.count}`),
        reader.query<{ total: number }>(sql`SELECT count(*) AS total ${source}`),
      ]);
      return { items, total: counted?.total ?? 0 };
    }

    @Handles(calls.read)
    read(ctx: Context, { positions }: InputOf<Calls['read']>): Promise<AuditEntry[]> {
      return this.store.read(ctx).query(sql`
        SELECT id AS position, at, actor_id AS "actorId", actor_name AS "actorName", entity, record_id AS "recordId",
          action, ${shortened(raw('before'))} AS before, ${shortened(raw('after'))} AS after
        FROM audit WHERE club_id = ${ctx.club.id} AND id = ANY(${positions})`);
    }

    @Handles(calls.names)
    names(ctx: Context, { ids }: InputOf<Calls['names']>): Promise<Option[]> {
      const lookUps = tables.flatMap((table) => {
        const name = table.belongsToClub && nameIn(table);
        return name
          ? sql`SELECT t.id, ${name}::text AS name FROM ${table.from} WHERE t.club_id = ${ctx.club.id} AND t.id = ANY(${ids})`
          : [];
      });
      return this.store.read(ctx).query(join(lookUps, ' UNION ALL '));
    }
  }
  return AuditController;
}
