import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { link, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { SERVICES } from '@remise/contracts';
import { FileStore, MissingFile } from '@remise/files';
import { StartupError, productVersion, type Settings } from '@remise/runtime';
import type pg from 'pg';
import { PLAIN_TEXT, quoted, tablesOf, type CatalogTable } from './catalog';
import { FORMAT, checksumOf, filePath, tablePath, type Manifest } from './manifest';

async function writeTable(
  database: pg.Client,
  folder: string,
  table: CatalogTable,
): Promise<Manifest['tables'][number]> {
  const columns = table.columns.map(({ name }) => name);
  const values = columns.map((name) => `"${name}"::text`).join();
  await database.query(
    `DECLARE rows CURSOR FOR SELECT to_json(ARRAY[${values}])::text AS line FROM ${quoted(table.name)}`,
  );
  let rows = 0;
  async function* lines(): AsyncGenerator<string> {
    for (;;) {
      const batch = await database.query<{ line: string }>('FETCH 200 FROM rows');
      if (batch.rows.length === 0) return;
      rows += batch.rows.length;
      yield batch.rows.map(({ line }) => `${line}\n`).join('');
    }
  }
  const path = tablePath(folder, table.name);
  await pipeline(lines, createGzip(), createWriteStream(path, { flush: true }));
  await database.query('CLOSE rows');
  return { name: table.name, columns, rows, sha256: await checksumOf(createReadStream(path)) };
}

/** All tables as of one instant, while others go on writing. */
async function writeSnapshot(
  database: pg.Client,
  folder: string,
): Promise<Pick<Manifest, 'tables' | 'migrations' | 'sequences'>> {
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
    return { tables, migrations, sequences };
  } finally {
    await database.query('ROLLBACK');
  }
}

/** False if the file has gone since it was listed, as a refused upload does. */
async function copyFile(
  store: FileStore,
  sha256: string,
  folder: string,
  earlier?: string,
): Promise<boolean> {
  const target = filePath(folder, sha256);
  const isWhole = async (): Promise<boolean> =>
    (await checksumOf(createReadStream(target))) === sha256;
  // Stored files never change, so backups can share them.
  if (earlier && (await link(filePath(earlier, sha256), target).then(isWhole, () => false)))
    return true;
  await rm(target, { force: true });
  try {
    await pipeline(await store.read({ sha256 }), createWriteStream(target, { flush: true }));
  } catch (error) {
    if (error instanceof MissingFile) return false;
    throw error;
  }
  if (!(await isWhole()))
    throw new StartupError(`The stored file ${sha256} is damaged. Run "remise verify".`);
  return true;
}

/** The folder gets its name only once it is complete. Files are shared with the `earlier` backup. */
export async function writeBackup(
  settings: Settings,
  database: pg.Client,
  target: string,
  earlier?: string,
): Promise<Manifest> {
  if (existsSync(target)) throw new StartupError(`${target} exists already. Name a new folder.`);
  const folder = `${target}.partial`;
  await rm(folder, { recursive: true, force: true });
  try {
    for (const name of ['tables', 'files'])
      await mkdir(join(folder, name), { recursive: true, mode: 0o700 });
    const createdAt = new Date().toISOString();
    const snapshot = await writeSnapshot(database, folder);
    // After the snapshot: a file is stored before any record names it.
    const store = await FileStore.open(settings);
    const files: string[] = [];
    for (const sha256 of await store.list())
      if (await copyFile(store, sha256, folder, earlier)) files.push(sha256);

    const manifest: Manifest = {
      format: FORMAT,
      version: productVersion(),
      createdAt,
      secret: settings.required('REMISE_SECRET'),
      ...snapshot,
      files,
    };
    const text = Buffer.from(JSON.stringify(manifest));
    await writeFile(join(folder, 'manifest.json'), text, { mode: 0o600, flush: true });
    await writeFile(
      join(folder, 'manifest.sha256'),
      `${await checksumOf([text])}  manifest.json\n`,
      { flush: true },
    );
    await rename(folder, target);
    return manifest;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
