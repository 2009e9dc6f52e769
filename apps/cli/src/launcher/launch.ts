import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Logger, Settings, type Environment, type Lifetime } from '@remise/runtime';
import type { DataFolder } from './data-folder';
import { keepEventsFlowing } from './keep-events-flowing';
import { startNats } from './nats';
import { startPostgres } from './postgres';

/** Time enough to set the servers going. */
const HEAD_START_MS = 80;

export interface Launch {
  readonly settings: Settings;
  /** Settles when the services answer. Meanwhile the gateway can get ready. */
  readonly started: Promise<void>;
}

/** Starts the servers that no setting names and keeps them running, and starts the four services on them. */
export async function launchServices(
  env: Environment,
  folder: DataFolder,
  lifetime: Lifetime,
  isDemo = false,
): Promise<Launch> {
  const servers = Promise.all([
    env.DATABASE_URL ? undefined : startPostgres(folder, lifetime, env.REMISE_POSTGRES_BIN),
    env.NATS_URL ? undefined : startNats(folder, lifetime),
  ]);
  // Loading the apps takes a second, in which the servers can start on the other cores.
  await Promise.race([servers, sleep(HEAD_START_MS)]);
  const { startServices } = await import('./services');
  const [postgres, nats] = await servers;
  const connection = {
    DATABASE_URL: postgres?.url ?? env.DATABASE_URL,
    NATS_URL: nats?.url ?? env.NATS_URL,
    REMISE_SECRET: env.REMISE_SECRET ?? folder.secret('remise'),
  };
  // For commands and tools that work on the running installation.
  writeFileSync(folder.file('run', 'connection.json'), JSON.stringify(connection), { mode: 0o600 });

  const settings = new Settings({ ...env, ...connection }, isDemo);
  const log = new Logger(settings, 'launcher');
  for (const server of [postgres, nats]) void server?.keepAlive((message) => log.warn(message));
  const started = startServices(settings, lifetime).then((services) => {
    if (nats) lifetime.add(keepEventsFlowing(nats, services, folder, log));
  });
  started.catch((error: unknown) => lifetime.fail(error));
  return { settings, started };
}
