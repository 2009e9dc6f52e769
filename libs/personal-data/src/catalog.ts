import { join, raw, sql, type Reader, type Sql } from '@remise/service';

export interface Column {
  readonly field: string;
  readonly name: Sql;
  readonly type: string;
}

/** A table as the database has it, with the columns that no entity maps. */
export interface StoredTable {
  readonly name: string;
  readonly from: Sql;
  readonly columns: readonly Column[];
}

const fieldOf = (column: string): string =>
  column.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());

/** The service's tables of a club's records, without their generated columns. */
export async function clubTables(reader: Reader): Promise<StoredTable[]> {
  const tables = await reader.query<{ name: string; columns: [string, string][] }>(sql`
    SELECT table_name::text AS name,
      jsonb_agg(jsonb_build_array(column_name, udt_name) ORDER BY ordinal_position) AS columns
    FROM information_schema.columns WHERE table_schema = current_schema() AND is_generated = 'NEVER'
    GROUP BY 1 HAVING array_agg(column_name::text) @> '{id,club_id,created_by}' ORDER BY 1`);
  return tables.map(({ name, columns }) => ({
    name,
    from: raw(`"${name}" t`),
    columns: columns.map(([column, type]) => ({
      field: fieldOf(column),
      name: raw(`"${column}"`),
      type,
    })),
  }));
}

export const columnOf = (table: StoredTable, field: string): Column | undefined =>
  table.columns.find((column) => column.field === field);

export const selectList = (columns: readonly Column[]): Sql =>
  join(
    columns.map(({ name, field }) => sql`t.${name} AS ${raw(`"${field}"`)}`),
    ', ',
  );
