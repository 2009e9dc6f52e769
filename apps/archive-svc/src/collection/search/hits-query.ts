import type { InputOf } from '@remise/contracts';
import type { archiveSearch } from '@remise/contracts/archive/search';
import { all, raw, restorable, sql, type Context, type Sql } from '@remise/service';

export type SearchQuery = InputOf<typeof archiveSearch.list>;

export interface Count {
  readonly id: string;
  readonly count: number;
}

export type Tally = { total: number; ids: string[] } & Record<
  'kind' | 'decade' | 'vehicleId' | 'tag',
  Count[]
>;

const FACET_VALUES = 500;

function orderOf(sort: string): Sql {
  const name = sort.replace(/^-/, '');
  const isReversed = name !== sort;
  if (name === 'relevance') return raw(`score ${isReversed ? 'ASC' : 'DESC'}, created_at DESC, id`);
  const column =
    { firstDay: 'first_day', createdAt: 'created_at' }[name] ??
    '(SELECT title FROM item WHERE id = hit.id)';
  return raw(`${column} ${isReversed ? 'DESC' : 'ASC'} NULLS LAST, id`);
}

/** The item and all that hold others below it. */
const holdersWithin = (id: string): Sql => sql`
  WITH RECURSIVE holder AS (
    SELECT ${id}::uuid AS id
    UNION SELECT item.id FROM item JOIN holder ON item.parent_id = holder.id WHERE item.level <> 'item')
  SELECT id FROM holder`;

function filterOf({
  inactive,
  kind,
  tag,
  vehicleId,
  placeId,
  parentId,
  decade,
  fromYear,
  toYear,
}: SearchQuery): Sql {
  const newYear = (year: number): Sql => sql`make_date(${year}, 1, 1)`;
  return all(
    raw(inactive ? 'NOT active' : 'active'),
    kind && sql`kind = ${kind}`,
    tag && sql`${tag} = ANY(tags)`,
    vehicleId && sql`${vehicleId} = ANY(vehicle_ids)`,
    placeId && sql`${placeId} = ANY(place_ids)`,
    parentId && sql`parent_id IN (${holdersWithin(parentId)})`,
    decade !== undefined &&
      sql`last_day >= ${newYear(decade)} AND first_day < ${newYear(decade + 10)}`,
    fromYear !== undefined && sql`last_day >= ${newYear(fromYear)}`,
    toYear !== undefined && sql`first_day < ${newYear(toYear + 1)}`,
  );
}

const facet = (value: string): Sql =>
  raw(`(SELECT coalesce(jsonb_agg(jsonb_build_object('id', id::text, 'count', count)), '[]') FROM (
    SELECT id, count(*) FROM (SELECT ${value} AS id FROM hit) value WHERE id IS NOT NULL
    GROUP BY id ORDER BY count DESC, id LIMIT ${FACET_VALUES}) facet)`);

/** An item counts in each decade that its dating reaches into. */
const DECADES =
  raw(`(SELECT coalesce(jsonb_agg(jsonb_build_object('id', id::text, 'count', count) ORDER BY id DESC), '[]') FROM (
  SELECT id, sum(count) AS count FROM (
    SELECT date_part('decade', first_day)::int * 10 AS first, date_part('decade', last_day)::int * 10 AS last, count(*)
    FROM hit GROUP BY 1, 2) span, generate_series(first, last, 10) id
  GROUP BY id) facet)`);

/** One pass over the matches gives the page's ids, the total and the facets. */
export function tallyOf(ctx: Context, query: SearchQuery, matches?: Sql): Sql {
  const source = matches ?? sql`(SELECT *, 0 AS score FROM item WHERE club_id = ${ctx.club.id})`;
  const filter = all(filterOf(query), restorable(ctx, 'archive.items:delete', query));
  return sql`
    WITH hit AS MATERIALIZED (
      SELECT id, kind, tags, vehicle_ids, first_day, last_day, created_at, score FROM ${source} t WHERE ${filter})
    SELECT (SELECT count(*) FROM hit) AS total,
      ARRAY(SELECT id FROM hit ORDER BY ${orderOf(query.sort)} LIMIT ${query.limit} OFFSET ${query.offset}) AS ids,
      ${facet('kind')} AS kind,
      ${DECADES} AS decade,
      ${facet('unnest(vehicle_ids)')} AS "vehicleId",
      ${facet('unnest(tags)')} AS tag`;
}
