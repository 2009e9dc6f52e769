import { printSetupLink } from '@remise/gateway';
import { claimPort, startMonitor, type Environment, type Lifetime } from '@remise/runtime';
import { startApp } from '../apps';
import { scheduleBackups } from '../backup/rotation';
import { DataFolder } from '../launcher/data-folder';
import { launchServices } from '../launcher/launch';

export async function start(env: Environment, lifetime: Lifetime): Promise<void> {
  const folder = lifetime.add(new DataFolder(env.REMISE_DATA_DIR));
  await startMonitor(env, lifetime);
  const settings = await launchServices({ ...env, PORT: await claimPort(env) }, folder, lifetime);
  lifetime.add(await startApp('gateway', settings));
  lifetime.add(scheduleBackups(settings));
  await printSetupLink(settings);
  console.log(
    `Remise is ready at ${settings.publicUrl} (data in ${folder.path}). Ctrl-C stops it.`,
  );
}
