import { join, resolve } from 'node:path';
import { SERVICES } from '@remise/contracts';
import { FileStore } from '@remise/files';
import { Bus, EventStream } from '@remise/messaging';
import { connectAsOwner } from '@remise/persistence';
import { Settings, StartupError, type Environment, type Lifetime } from '@remise/runtime';
import type pg from 'pg';
import { loadBackup, schemasOf } from '../backup/load-backup';
import { checkedManifest } from '../backup/manifest';
import { backupsFolder, timeStamp } from '../backup/rotation';
import { writeBackup } from '../backup/write-backup';
import { DataFolder } from '../launcher/data-folder';
import { startPostgres } from '../launcher/postgres';

async function isInUse(database: pg.Client): Promise<boolean> {
  const roles = SERVICES.map((service) => `${database.database}_${service}`);
  return (
    (await database.query('SELECT FROM pg_stat_activity WHERE usename = ANY($1)', [roles]))
      .rowCount !== 0
  );
}

async function holdsData(database: pg.Client): Promise<boolean> {
  const table = await database.query(`SELECT WHERE to_regclass('identity.account') IS NOT NULL`);
  return (
    table.rowCount !== 0 &&
    (await database.query('SELECT FROM identity.account LIMIT 1')).rowCount !== 0
  );
}

export async function restore(
  source: string,
  mayReplace: boolean,
  env: Environment,
  lifetime: Lifetime,
): Promise<void> {
  const manifest = await checkedManifest(resolve(source));
  schemasOf(manifest);
  if (env.REMISE_SECRET && env.REMISE_SECRET !== manifest.secret) {
    throw new StartupError(
      'REMISE_SECRET must be the one of the backup, which is "secret" in its manifest.json.',
    );
  }
  const folder = lifetime.add(new DataFolder(env.REMISE_DATA_DIR));
  const DATABASE_URL = env.DATABASE_URL ?? (await startPostgres(folder, lifetime));
  const settings = new Settings({ ...env, DATABASE_URL, REMISE_SECRET: manifest.secret });
  const database = await connectAsOwner(settings);
  lifetime.add({ stop: () => database.end() });
  if (await isInUse(database))
    throw new StartupError('Services of Remise are using this database. Stop them first.');
  const files = await FileStore.open(settings);
  const bus = env.NATS_URL ? await Bus.connect(settings, 'restore') : undefined;

  if (await holdsData(database)) {
    if (!mayReplace)
      throw new StartupError(
        'This installation holds data. Add --replace to put the backup in its place.',
      );
    const place = join(backupsFolder(settings), `before-restore-${timeStamp()}`);
    await writeBackup(
      new Settings({
        ...settings.env,
        REMISE_SECRET: env.REMISE_SECRET ?? folder.secret('remise'),
      }),
      database,
      place,
    );
    console.log(`What it held is backed up in ${place}`);
  }
  // Events of the replaced data must not reach the restored.
  await (bus ? EventStream.erase(bus) : folder.clear('nats'));
  folder.setSecret('remise', manifest.secret);
  await loadBackup(settings, database, files, resolve(source), manifest);
  console.log(`Restored the backup of ${manifest.createdAt}. Start Remise now.`);
  await lifetime.end(0);
}
