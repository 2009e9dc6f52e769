import { TABLES } from '@remise/contracts/tables';
import { join, restorable, sql, type Reader, type Sql, type Table } from '@remise/persistence';

/** Those of the records that the actor may no longer read, as `restoring` declares it. */
export async function withdrawnAmong(
  reader: Reader,
  tables: readonly Table[],
  ids: readonly string[],
): Promise<string[]> {
  const lookUps = tables.flatMap((table): Sql[] => {
    const restoring = TABLES[table.name]?.restoring;
    const mayRestore = restoring && restorable(reader.ctx, restoring, { inactive: true });
    if (!mayRestore) return [];
    const hidden = sql`SELECT t.id FROM ${table.from} WHERE NOT t.active AND (${mayRestore}) IS NOT true`;
    const parts = tables.flatMap((part) => {
      const field = TABLES[part.name]?.partOf?.[table.name];
      return field
        ? sql`SELECT t.id FROM ${part.from} WHERE t.id = ANY(${ids}) AND ${part.column(field)} IN (${hidden})`
        : [];
    });
    return [sql`${hidden} AND t.id = ANY(${ids})`, ...parts];
  });
  if (lookUps.length === 0) return [];
  return (await reader.query<{ id: string }>(join(lookUps, ' UNION ALL '))).map(({ id }) => id);
}
