import { Settings, type Environment } from '@remise/runtime';
import { startApp, type App } from '../apps';
import { ensureWritable } from '../launcher/data-folder';
import { claimPort } from '../launcher/ports';
import { printSetupLink } from '../launcher/setup-link';
import type { Lifetime } from '../lifetime';
import { startMonitor } from '../monitor';

/** One app on outside servers, as in a container. */
export async function serve(app: App, env: Environment, lifetime: Lifetime): Promise<void> {
  const settings = new Settings(app === 'gateway' ? { ...env, PORT: await claimPort(env) } : env);
  settings.required('REMISE_SECRET');
  settings.required('NATS_URL');
  if (!env.S3_URL) ensureWritable(env.REMISE_DATA_DIR);
  await startMonitor(env, lifetime);
  lifetime.add(await startApp(app, settings));
  console.log(app === 'gateway' ? `gateway is ready at ${settings.publicUrl}` : `${app} is ready`);
  if (app === 'gateway') await printSetupLink(settings);
}
