import { join, raw, sql, type Reader, type Table } from '@remise/persistence';

/** A club's records in these tables, and its files, whether a record is one or names one. Equal files count once. */
export async function storageOf(
  reader: Reader,
  tables: readonly Table[],
): Promise<{ records: number; fileBytes: number }> {
  const ofClub = sql`t.club_id = ${reader.ctx.club.id}`;
  const holders = await reader.query<{ table: string; column: string }>(sql`
    SELECT table_name AS table, column_name AS column FROM information_schema.columns
    WHERE table_schema = current_schema() AND udt_name = 'jsonb' AND table_name = ANY(${tables.map(({ name }) => name)})`);
  const files = [
    ...tables
      .filter((table) => table.has('sha256') && table.has('size'))
      .map(({ from }) => sql`SELECT t.sha256, t.size::bigint FROM ${from} WHERE ${ofClub}`),
    ...holders.map(
      ({ table, column }) => sql`
        SELECT named.value ->> 'sha256', (named.value ->> 'size')::bigint
        FROM ${raw(`"${table}"`)} t, jsonb_path_query(t.${raw(`"${column}"`)}, 'strict $.** ? (exists (@.sha256))') named (value)
        WHERE ${ofClub}`,
    ),
  ];
  const counts = tables.map(({ from }) => sql`(SELECT count(*) FROM ${from} WHERE ${ofClub})`);
  const [sums] = await reader.query<{ records: number; fileBytes: number }>(sql`
    SELECT ${join(counts, ' + ')} AS records,
      (SELECT coalesce(sum(size), 0)::bigint FROM (${join(files, ' UNION ')}) file (sha256, size)) AS "fileBytes"`);
  return sums ?? { records: 0, fileBytes: 0 };
}
