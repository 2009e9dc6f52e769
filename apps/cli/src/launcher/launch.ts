import { writeFileSync } from 'node:fs';
import { Logger, Settings, type Environment, type Lifetime } from '@remise/runtime';
import { startService, type RunningService } from '@remise/service';
import { SERVICE_APPS } from '../apps';
import type { DataFolder } from './data-folder';
import { keepEventsFlowing } from './keep-events-flowing';
import { startNats } from './nats';
import { startPostgres } from './postgres';

/** One builds its modules while another waits for the database. They stop in the reverse of their order. */
async function startTogether(settings: Settings, lifetime: Lifetime): Promise<RunningService[]> {
  const starts = Object.values(SERVICE_APPS).map((service) => startService(service, settings));
  for (const start of await Promise.allSettled(starts))
    if (start.status === 'fulfilled') lifetime.add(start.value);
  return Promise.all(starts);
}

/** Starts the servers that no setting names and keeps them running, and starts the four services on them. */
export async function launchServices(
  env: Environment,
  folder: DataFolder,
  lifetime: Lifetime,
  isDemo = false,
): Promise<Settings> {
  const [postgres, nats] = await Promise.all([
    env.DATABASE_URL ? undefined : startPostgres(folder, lifetime, env.REMISE_POSTGRES_BIN),
    env.NATS_URL ? undefined : startNats(folder, lifetime),
  ]);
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
  const services = await startTogether(settings, lifetime);
  if (nats) lifetime.add(keepEventsFlowing(nats, services, folder, log));
  return settings;
}
