import { queryDatabase } from './installation';

/** They have a record's columns, but are only written with plain SQL, which leaves no audit entry. */
const UNAUDITED = ['former_actor', 'reminder', 'reminder_round'];

/** Each table of records, with the names of its fields. */
export async function recordTables(): Promise<Map<string, string[]>> {
  const tables = await queryDatabase<{ name: string; columns: string[] }>(
    `SELECT table_name AS name, array_agg(column_name::text) AS columns FROM information_schema.columns
     WHERE table_name <> ALL($1) GROUP BY table_schema, 1
     HAVING array_agg(column_name::text) @> '{id,version,created_by}'`,
    [UNAUDITED],
  );
  const fieldOf = (column: string): string =>
    column.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
  return new Map(tables.map(({ name, columns }) => [name, columns.map(fieldOf)]));
}
