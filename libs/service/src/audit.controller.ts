import { Controller, type Type } from '@nestjs/common';
import { auditTrail } from '@remise/contracts';
import type {
  AuditEntry,
  AuditFilter,
  InputOf,
  Located,
  Option,
  OutputOf,
  ServiceName,
} from '@remise/contracts';
import { Context, Handles } from '@remise/messaging';
import { Database, Store, all, join, raw, sql, type Sql, type Table } from '@remise/persistence';
import { withdrawnAmong } from './withdrawn';

type Calls = ReturnType<typeof auditTrail>;

/** Longer values are cut, so that a page of entries stays small. */
const VALUE_LENGTH = 600;
const [BEFORE, AFTER] = [raw('before'), raw('after')];

function matching({ club }: Context, filter: AuditFilter): Sql {
  const { q, actorId, entity, action, from, to } = filter;
  return all(
    sql`club_id = ${club.id}`,
    // A record's version also rises when only its parts change, and those have entries of their own.
    sql`action <> 'update' OR after IS DISTINCT FROM '{}'`,
    q && sql`strpos(fold(actor_name), fold(${q})) > 0`,
    actorId && sql`actor_id = ${actorId}`,
    entity && sql`entity = ${entity}`,
    action && sql`action = ${action}`,
    from && sql`at >= ${from}::date::timestamp AT TIME ZONE ${club.timeZone}`,
    to && sql`at < (${to}::date + 1)::timestamp AT TIME ZONE ${club.timeZone}`,
  );
}

/** The entries of one record and its parts, fetched by id whatever PostgreSQL thinks of the club's size. */
function entriesOf(clubId: string, { id, parts }: NonNullable<AuditFilter['record']>): Sql {
  const named = parts.flatMap(({ table, field }) =>
    field ? sql`entity = ${table} AND after ->> ${field}::text = ${id}` : [],
  );
  const whole = parts.filter(({ field }) => !field).map(({ table }) => table);
  const ids = [sql`SELECT ${id}::uuid AS id`];
  if (named.length > 0)
    ids.push(sql`SELECT record_id FROM entries_naming(${id}) WHERE ${join(named, ' OR ')}`);
  if (whole.length > 0)
    ids.push(sql`SELECT record_id FROM audit WHERE club_id = ${clubId} AND entity = ANY(${whole})`);
  return sql`(SELECT entry.* FROM (${join(ids, ' UNION ')}) wanted,
    LATERAL (SELECT * FROM audit WHERE club_id = ${clubId} AND record_id = wanted.id OFFSET 0) entry) audit`;
}

/** Of a long list, the first elements that the `other` side lacks are kept. */
const shortened = (side: Sql, other: Sql): Sql => sql`(
  SELECT jsonb_object_agg(key, CASE
    WHEN length(value::text) <= ${VALUE_LENGTH} THEN value
    WHEN jsonb_typeof(value) = 'string' THEN to_jsonb(left(value #>> '{}', ${VALUE_LENGTH}) || '…')
    WHEN jsonb_typeof(value) = 'array' THEN (
      SELECT coalesce(jsonb_agg(element ORDER BY n), '[]') || '"…"' FROM (
        SELECT element, n, sum(length(element::text)) OVER (ORDER BY n) AS reach
        FROM jsonb_array_elements(value) WITH ORDINALITY AS elements (element, n)
        WHERE (${other} -> key @> jsonb_build_array(element)) IS NOT true) differing
      WHERE reach <= ${VALUE_LENGTH})
    ELSE '"…"' END)
  FROM jsonb_each(nullif(${side}, 'null')))`;

const withIds = ({ club }: Context, table: Table, ids: string[]): Sql =>
  sql`FROM ${table.from} WHERE ${all(sql`t.id = ANY(${ids})`, table.belongsToClub && sql`t.club_id = ${club.id}`)}`;

function nameIn(table: Table): Sql | undefined {
  if (table.has('firstName')) return sql`t.first_name || ' ' || t.last_name`;
  const property = ['name', 'title'].find((candidate) => table.has(candidate));
  return property ? table.column(property) : undefined;
}

/** Lets identity-svc, which shows the logs, read any service's audit trail. */
export function auditController(service: ServiceName): Type {
  const calls = auditTrail(service);

  @Controller()
  class AuditController {
    constructor(
      private readonly store: Store,
      private readonly database: Database,
    ) {}

    @Handles(calls.find)
    async find(ctx: Context, input: InputOf<Calls['find']>): Promise<OutputOf<Calls['find']>> {
      const reader = this.store.read(ctx);
      const entries = input.record ? entriesOf(ctx.club.id, input.record) : raw('audit');
      const source = sql`FROM ${entries} WHERE ${matching(ctx, input)}`;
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
          action, ${shortened(BEFORE, AFTER)} AS before, ${shortened(AFTER, BEFORE)} AS after
        FROM audit WHERE club_id = ${ctx.club.id} AND id = ANY(${positions})`);
    }

    @Handles(calls.names)
    names(ctx: Context, { ids, shared }: InputOf<Calls['names']>): Promise<Option[]> {
      const lookUps = this.database.tables.flatMap((table) => {
        const name = (table.belongsToClub || shared.includes(table.name)) && nameIn(table);
        return name ? sql`SELECT t.id, ${name}::text AS name ${withIds(ctx, table, ids)}` : [];
      });
      return this.store.read(ctx).query(join(lookUps, ' UNION ALL '));
    }

    @Handles(calls.withdrawn)
    withdrawn(ctx: Context, { ids }: InputOf<Calls['withdrawn']>): Promise<string[]> {
      return withdrawnAmong(this.store.read(ctx), this.database.tables, ids);
    }

    @Handles(calls.locate)
    locate(ctx: Context, { id, fields }: InputOf<Calls['locate']>): Promise<Located[]> {
      const lookUps = this.database.tables.map((table) => {
        const pairs = fields
          .filter((field) => table.has(field))
          .map((field) => sql`${field}::text, ${table.column(field)}`);
        return sql`SELECT ${table.name}::text AS table, jsonb_build_object(${join(pairs, ', ')}) AS values
          ${withIds(ctx, table, [id])}`;
      });
      return this.store.read(ctx).query(join(lookUps, ' UNION ALL '));
    }
  }
  return AuditController;
}
