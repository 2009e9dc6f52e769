import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Settings, StartupError, type Environment, type Lifetime } from '@remise/runtime';
import { DataFolder } from './data-folder';
import { PidFile } from './pid-file';
import { startPostgres } from './postgres';

/** The settings of the installation that is running on the data folder, if one is. */
export function runningSettings(env: Environment): Settings | undefined {
  const [file, lock] = ['connection.json', 'remise.pid'].map((name) =>
    join(env.REMISE_DATA_DIR, 'run', name),
  ) as [string, string];
  if (!existsSync(file) || !new PidFile(lock).livingPid()) return undefined;
  return new Settings({
    ...env,
    ...(JSON.parse(readFileSync(file, 'utf8')) as Partial<Environment>),
  });
}

/** Settings that reach the installation's database, which is started if it is embedded and at rest. */
export async function reachDatabase(env: Environment, lifetime: Lifetime): Promise<Settings> {
  const known = env.DATABASE_URL && env.REMISE_SECRET ? new Settings(env) : runningSettings(env);
  if (known) return known;
  if (!existsSync(join(env.REMISE_DATA_DIR, 'secrets'))) {
    throw new StartupError(
      `There is no installation in ${env.REMISE_DATA_DIR}. Set REMISE_DATA_DIR to its folder.`,
    );
  }
  const folder = lifetime.add(new DataFolder(env.REMISE_DATA_DIR));
  const DATABASE_URL =
    env.DATABASE_URL ?? (await startPostgres(folder, lifetime, env.REMISE_POSTGRES_BIN)).url;
  return new Settings({
    ...env,
    DATABASE_URL,
    REMISE_SECRET: env.REMISE_SECRET ?? folder.secret('remise'),
  });
}
