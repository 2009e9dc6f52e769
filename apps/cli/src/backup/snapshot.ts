import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { SERVICES } from '@remise/contracts';
import { StartupError } from '@remise/runtime';
import type pg from 'pg';
import type { BackupFolder } from './backup-folder';
import { PLAIN_TEXT, namedFiles, quoted, tablesOf, type CatalogTable } from './catalog';
import type { Manifest } from './manifest';

/** A scheduled backup shares its thread with the requests, so it handles little at a time. */
const BATCH_CHARACTERS = 256_000;
const MAX_BATCH_ROWS = 200;

type Snapshot = Pick<Manifest, 'tables' | 'migrations' | 'sequences'>;

async function writeTable(
  database: pg.Client,
  folder: BackupFolder,
  { name, columns: described }: CatalogTable,
): Promise<Manifest['tables'][number]> {
  const columns = described.map((column) => column.name);
  const values = columns.map((column) => `"${column}"::text`).join();
  await database.query(
    `DECLARE rows CURSOR FOR SELECT to_json(ARRAY[${values}])::text AS line FROM ${quoted(name)}`,
  );
  let rows = 0;
  async function* lines(): AsyncGenerator<string> {
    for (let count = 10; ;) {
      const batch = await database.query<{ line: string }>(`FETCH ${count} FROM rows`);
      if (batch.rows.length === 0) return;
      rows += batch.rows.length;
      const text = batch.rows.map(({ line }) => `${line}\n`).join('');
      count = Math.min(Math.ceil((count * BATCH_CHARACTERS) / text.length), MAX_BATCH_ROWS);
      yield text;
    }
  }
  const sha256 = await pipeline(lines, createGzip(), (packed: AsyncIterable<Buffer>) =>
    folder.write(folder.tablePart(name), packed),
  );
  await database.query('CLOSE rows');
  return { name, columns, rows, sha256 };
}

/** All tables as of one instant, while others go on writing, and the files that they name. */
export async function writeSnapshot(
  database: pg.Client,
  folder: BackupFolder,
): Promise<Snapshot & { named: Map<string, string> }> {
  await database.query(`${PLAIN_TEXT}; BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY`);
  try {
    const tables: Manifest['tables'] = [];
    for (const table of await tablesOf(database))
      tables.push(await writeTable(database, folder, table));
    if (tables.length === 0)
      throw new StartupError('There is nothing to back up: Remise has never run on this database.');
    const migrations: Manifest['migrations'] = {};
    for (const service of SERVICES) {
      migrations[service] = (
        await database.query<{ name: string }>(`SELECT name FROM ${service}.migrations`)
      ).rows.map(({ name }) => name);
    }
    const { rows: sequences } = await database.query<Manifest['sequences'][number]>(
      `SELECT schemaname || '.' || sequencename AS name, last_value::text AS value FROM pg_sequences
       WHERE schemaname = ANY($1) AND last_value IS NOT NULL AND sequencename NOT LIKE 'migrations%'`,
      [SERVICES],
    );
    return { tables, migrations, sequences, named: await namedFiles(database) };
  } finally {
    // On a broken connection, the first error is the one that tells why.
    await database.query('ROLLBACK').catch(() => undefined);
  }
}
