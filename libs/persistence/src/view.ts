import type { Reader } from './reader';
import { join, raw, sql, type Sql } from './sql';

/** The names and sums that go with a table's records. Spread it into a list's options, too. */
export interface View<Extra> {
  readonly table: string;
  readonly join?: Sql;
  readonly select: { readonly [K in keyof Extra]: Sql<Extra[K]> };
}

/** Records with what their view adds, in one query. */
export async function allViewed<E extends { id: string }, Extra>(
  reader: Reader,
  view: View<Extra>,
  records: readonly E[],
): Promise<(E & Extra)[]> {
  const columns = Object.entries<Sql>(view.select).map(
    ([name, value]) => sql`${value} AS ${raw(`"${name}"`)}`,
  );
  const rows = await reader.query<Extra & { id: string }>(sql`
    SELECT t.id, ${join(columns, ', ')} FROM ${raw(view.table)} t ${view.join ?? raw('')}
    WHERE t.club_id = ${reader.ctx.club.id} AND t.id = ANY(${records.map(({ id }) => id)})`);
  const extras = new Map(rows.map((row) => [row.id, row]));
  return records.map((record) => ({ ...record, ...(extras.get(record.id) as Extra) }));
}

export async function viewed<E extends { id: string }, Extra>(
  reader: Reader,
  view: View<Extra>,
  record: E,
): Promise<E & Extra> {
  const [one] = await allViewed(reader, view, [record]);
  return one as E & Extra;
}
