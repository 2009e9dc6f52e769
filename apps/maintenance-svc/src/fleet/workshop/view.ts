import { join, raw, sql, type Reader, type Sql } from '@remise/service';

/** The names and sums that go with a table's records, for its list and for a single one alike. */
export interface View<Extra> {
  readonly table: string;
  readonly join: Sql;
  readonly select: { readonly [K in keyof Extra]: Sql<Extra[K]> };
}

export async function viewed<E extends { id: string }, Extra>(
  reader: Reader,
  view: View<Extra>,
  record: E,
): Promise<E & Extra> {
  const columns = Object.entries<Sql>(view.select).map(
    ([name, value]) => sql`${value} AS ${raw(`"${name}"`)}`,
  );
  const [extra] = await reader.query<Extra>(sql`
    SELECT ${join(columns, ', ')} FROM ${raw(view.table)} t ${view.join}
    WHERE t.club_id = ${reader.ctx.club.id} AND t.id = ${record.id}`);
  return { ...record, ...(extra as Extra) };
}
