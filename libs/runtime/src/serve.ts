import { ensureWritable } from './folders';
import type { Lifetime } from './lifetime';
import { startMonitor } from './monitor';
import { Settings, type Environment } from './settings';
import type { Running } from './startup';

/** Starts one app on outside servers, as in a container. */
export async function serveAlone(
  start: (settings: Settings) => Promise<Running>,
  env: Environment,
  lifetime: Lifetime,
): Promise<Settings> {
  const settings = new Settings(env);
  settings.required('REMISE_SECRET');
  settings.required('NATS_URL');
  if (!env.S3_URL) ensureWritable(env.REMISE_DATA_DIR);
  await startMonitor(env, lifetime);
  lifetime.add(await start(settings));
  return settings;
}
