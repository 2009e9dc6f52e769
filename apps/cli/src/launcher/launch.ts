import { writeFileSync } from 'node:fs';
import { Settings, type Environment, type Lifetime } from '@remise/runtime';
import { APPS, startApp } from '../apps';
import type { DataFolder } from './data-folder';
import { startNats } from './nats';
import { startPostgres } from './postgres';

/** Starts the servers that no setting names, and the four services on them. */
export async function launchServices(
  env: Environment,
  folder: DataFolder,
  lifetime: Lifetime,
  isDemo = false,
): Promise<Settings> {
  const [DATABASE_URL, NATS_URL] = await Promise.all([
    env.DATABASE_URL ?? startPostgres(folder, lifetime),
    env.NATS_URL ?? startNats(folder, lifetime),
  ]);
  const connection = {
    DATABASE_URL,
    NATS_URL,
    REMISE_SECRET: env.REMISE_SECRET ?? folder.secret('remise'),
  };
  // For commands and tools that work on the running installation.
  writeFileSync(folder.file('run', 'connection.json'), JSON.stringify(connection), { mode: 0o600 });

  const settings = new Settings({ ...env, ...connection }, isDemo);
  for (const app of APPS.filter((name) => name !== 'gateway'))
    lifetime.add(await startApp(app, settings));
  return settings;
}
