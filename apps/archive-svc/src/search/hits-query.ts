import type { InputOf } from '@remise/contracts';
import type { archiveSearch } from '@remise/contracts/archive/search';
import { all, raw, sql, type Sql } from '@remise/service';

export type SearchQuery = InputOf<typeof archiveSearch.list>;

export interface Count {
  readonly id: string;
  readonly count: number;
}

export type Tally = { total: number; ids: string[] } & Record<
  'kind' | 'decade' | 'vehicleId' | 'tag',
  Count[]
>;

const FACET_VALUES = 20;

function orderOf(sort: string): Sql {
  const name = sort.replace(/^-/, '');
  const isReversed = name !== sort;
  if (name === 'relevance') return raw(`score ${isReversed ? 'ASC' : 'DESC'}, created_at DESC, id`);
  const column = { firstDay: 'first_day', createdAt: 'created_at' }[name] ?? 'title';
  return raw(`${column} ${isReversed ? 'DESC' : 'ASC'} NULLS LAST, id`);
}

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
    parentId && sql`parent_id = ${parentId}`,
    decade !== undefined &&
      sql`first_day >= ${newYear(decade)} AND first_day < ${newYear(decade + 10)}`,
    fromYear !== undefined && sql`last_day >= ${newYear(fromYear)}`,
    toYear !== undefined && sql`first_day < ${newYear(toYear + 1)}`,
  );
}

const facet = (value: string, order = 'count DESC, id'): Sql =>
  raw(`(SELECT coalesce(jsonb_agg(jsonb_build_object('id', id::text, 'count', count)), '[]') FROM (
    SELECT id, count(*) FROM (SELECT ${value} AS id FROM hit) value WHERE id IS NOT NULL
    GROUP BY id ORDER BY ${order} LIMIT ${FACET_VALUES}) facet)`);

/** One pass over the matches gives the page's ids, the total and the facets. */
export function tallyOf(clubId: string, query: SearchQuery): Sql {
  const source = query.q
    ? sql`items_matching(${query.q})`
    : sql`(SELECT *, 0 AS score FROM item WHERE club_id = ${clubId}) item`;
  return sql`
    WITH hit AS MATERIALIZED (
      SELECT id, kind, tags, vehicle_ids, first_day, title, created_at, score FROM ${source} WHERE ${filterOf(query)})
    SELECT (SELECT count(*) FROM hit) AS total,
      ARRAY(SELECT id FROM hit ORDER BY ${orderOf(query.sort)} LIMIT ${query.limit} OFFSET ${query.offset}) AS ids,
      ${facet('kind')} AS kind,
      ${facet(`date_part('year', first_day)::int / 10 * 10`, 'id DESC')} AS decade,
      ${facet('unnest(vehicle_ids)')} AS "vehicleId",
      ${facet('unnest(tags)')} AS tag`;
}
