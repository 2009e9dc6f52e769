import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { SERVICES } from '@remise/contracts';
import type { FileStore } from '@remise/files';
import { COMMON_MIGRATIONS, provision, type Migration, type Schema } from '@remise/persistence';
import { StartupError, type Settings } from '@remise/runtime';
import type pg from 'pg';
import { SERVICE_APPS } from '../apps';
import type { Chunks } from './backup-key';
import { PLAIN_TEXT, quoted, tablesOf, type CatalogTable } from './catalog';
import type { Backup, Manifest } from './manifest';

const BATCH_CHARACTERS = 2_000_000;

const among = (migrations: readonly Migration[], names: readonly string[] = []): Migration[] =>
  migrations.filter((migration) => names.includes(new migration().name ?? ''));

/** The services' schemas as they were at the backup. The next start migrates them onwards. */
export function schemasOf({ migrations }: Manifest): Schema[] {
  return Object.values(SERVICE_APPS).map((service) => {
    const wanted = migrations[service.name] ?? [];
    const known = [...COMMON_MIGRATIONS, ...service.migrations].map(
      (migration) => new migration().name,
    );
    const newer = wanted.find((name) => !known.includes(name));
    if (newer)
      throw new StartupError(
        `The backup is from a newer Remise (migration ${newer}). Install that version.`,
      );
    return { name: service.name, migrations: among(service.migrations, wanted) };
  });
}

async function loadTable(
  database: pg.Client,
  packed: Chunks,
  { name, columns }: CatalogTable,
  stored: string[],
): Promise<void> {
  const values = columns.map(
    (column) => `(line ->> ${stored.indexOf(column.name)})::${column.type}`,
  );
  const insert = `INSERT INTO ${quoted(name)} (${columns.map((column) => quoted(column.name)).join()})
    OVERRIDING SYSTEM VALUE SELECT ${values.join()} FROM json_array_elements($1) line`;
  let [batch, size]: [string[], number] = [[], 0];
  for await (const line of createInterface({
    input: pipeline(packed, createGunzip(), () => undefined),
  })) {
    batch.push(line);
    size += line.length;
    if (size < BATCH_CHARACTERS) continue;
    await database.query(insert, [`[${batch.join()}]`]);
    [batch, size] = [[], 0];
  }
  await database.query(insert, [`[${batch.join()}]`]);
}

/** One transaction. Foreign keys are taken off for it, and check all rows when they are put back. */
async function loadTables(database: pg.Client, { folder, manifest }: Backup): Promise<void> {
  await database.query(`${PLAIN_TEXT}; BEGIN`);
  const tables = await tablesOf(database);
  const { rows: keys } = await database.query<{ off: string; on: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS off,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS on
     FROM pg_constraint WHERE contype = 'f' AND connamespace::regnamespace::text = ANY($1)`,
    [SERVICES],
  );
  await database.query(keys.map(({ off }) => off).join(';'));
  for (const table of tables) {
    const stored = manifest.tables.find(({ name }) => name === table.name);
    if (!stored) throw new StartupError(`The backup lacks the table ${table.name}.`);
    const name = quoted(table.name);
    // Migrations fill some tables, and triggers guard others.
    await database.query(`ALTER TABLE ${name} DISABLE TRIGGER USER; TRUNCATE ${name}`);
    await loadTable(database, folder.read(folder.tablePart(table.name)), table, stored.columns);
    await database.query(`ALTER TABLE ${name} ENABLE TRIGGER USER`);
  }
  await database.query(keys.map(({ on }) => on).join(';'));
  for (const { name, value } of manifest.sequences)
    await database.query('SELECT setval($1, $2)', [quoted(name), value]);
  // Some events were still on their way. All go out again, and the inboxes know which were handled.
  for (const service of SERVICES)
    await database.query(`UPDATE ${service}.outbox SET published_at = NULL`);
  await database.query('COMMIT; ANALYZE');
}

/** Replaces whatever the database holds. */
export async function loadBackup(
  settings: Settings,
  database: pg.Client,
  store: FileStore,
  backup: Backup,
): Promise<void> {
  const { folder, manifest } = backup;
  for (const sha256 of manifest.files)
    await (await store.stage(folder.read(folder.filePart(sha256)))).keep();
  await database.query(`DROP SCHEMA IF EXISTS ${SERVICES.join()} CASCADE`);
  for (const schema of schemasOf(manifest))
    await provision(settings, schema, among(COMMON_MIGRATIONS, manifest.migrations[schema.name]));
  await loadTables(database, backup);
}
