import { SERVICES } from '@remise/contracts';
import type { ServiceName } from '@remise/contracts';
import { importerCalls, type ImportKind } from '@remise/contracts/data/imports';
import { join, raw, sql, type Bus, type Context, type Reader } from '@remise/service';

/** For each kind, the columns in which a service's records name one. `…_ids` holds several. */
export type Uses = Partial<Record<ImportKind, readonly `${string}.${string}`[]>>;

/** So many ids fit into one message. */
const IDS_AT_ONCE = 10_000;

/** Those of the ids that an active record names in one of the columns. */
export async function usedIn(
  reader: Reader,
  columns: readonly string[] = [],
  ids: readonly string[],
): Promise<string[]> {
  if (columns.length === 0) return [];
  const named = columns.map((path) => {
    const [table, column] = path.split('.');
    const select = `SELECT ${path.endsWith('_ids') ? `unnest(${column})` : column} FROM ${table}`;
    return sql`${raw(select)} WHERE club_id = ${reader.ctx.club.id} AND active`;
  });
  const rows = await reader.query<{ id: string }>(
    sql`SELECT unnest(${ids}::uuid[]) AS id INTERSECT (${join(named, ' UNION ALL ')})`,
  );
  return rows.map(({ id }) => id);
}

/** As `usedIn`, in all other services. If one is down, this fails rather than guess. */
export async function usedElsewhere(
  bus: Bus,
  ctx: Context,
  own: ServiceName,
  kind: ImportKind,
  all: readonly string[],
): Promise<string[]> {
  const others = SERVICES.filter((service) => service !== own);
  const used: string[][] = [];
  for (let start = 0; start < all.length; start += IDS_AT_ONCE) {
    const ids = all.slice(start, start + IDS_AT_ONCE);
    used.push(
      ...(await Promise.all(
        others.map((service) => bus.call(ctx, importerCalls(service).used, { kind, ids })),
      )),
    );
  }
  return used.flat();
}
