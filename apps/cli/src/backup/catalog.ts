import { SERVICES } from '@remise/contracts';
import { StartupError } from '@remise/runtime';
import type pg from 'pg';

export interface CatalogTable {
  /** With its schema. */
  readonly name: string;
  /** Without generated columns, which the database works out again. */
  readonly columns: { name: string; type: string }[];
}

export const SHA256 = /^[0-9a-f]{64}$/;

export const quoted = (name: string): string => `"${name.replaceAll('.', '"."')}"`;

/** Every table of the services, but for the record of migrations. */
export async function tablesOf(database: pg.Client): Promise<CatalogTable[]> {
  const { rows } = await database.query<CatalogTable & { isOurs: boolean }>(
    `SELECT nspname || '.' || relname AS name, pg_has_role(relowner, 'USAGE') AS "isOurs",
       (SELECT json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum)
        FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '') AS columns
     FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
     WHERE relkind = 'r' AND nspname = ANY($1) AND relname <> 'migrations' ORDER BY 1`,
    [SERVICES],
  );
  // Row-level security would show any other user no rows, and a backup would be silently empty.
  if (rows.some(({ isOurs }) => !isOurs))
    throw new StartupError('The user in DATABASE_URL must be the one who owns Remise’s tables.');
  return rows;
}

/** Values travel as PostgreSQL's own text, which reads back exactly under these settings. */
export const PLAIN_TEXT = `SET timezone = 'UTC'; SET datestyle = 'ISO'; SET extra_float_digits = 3; SET statement_timeout = 0`;

/** These tell of the past, and may name files that are rightly gone. */
const HISTORY = /\.(audit|outbox|failed_event)$/;

/** Each file that a record names, with one table that does. */
export async function namedFiles(database: pg.Client): Promise<Map<string, string>> {
  const named = new Map<string, string>();
  for (const { name, columns } of await tablesOf(database)) {
    if (HISTORY.test(name)) continue;
    for (const column of columns.filter(
      (each) => each.name === 'sha256' || each.type === 'jsonb',
    )) {
      const value =
        column.type === 'jsonb'
          ? `jsonb_path_query(${quoted(column.name)}, 'strict $.**.sha256', '{}', true) #>> '{}'`
          : 'sha256';
      const { rows } = await database.query<{ sha256: string | null }>(
        `SELECT DISTINCT ${value} AS sha256 FROM ${quoted(name)}`,
      );
      for (const { sha256 } of rows) if (sha256 && SHA256.test(sha256)) named.set(sha256, name);
    }
  }
  return named;
}
