import { claimPort, startMonitor, type Environment, type Lifetime } from '@remise/runtime';
import { DataFolder } from '../launcher/data-folder';
import { launchServices } from '../launcher/launch';

export async function start(env: Environment, lifetime: Lifetime): Promise<void> {
  const folder = lifetime.add(new DataFolder(env.REMISE_DATA_DIR));
  await startMonitor(env, lifetime);
  const { settings, started } = await launchServices(
    { ...env, PORT: await claimPort(env) },
    folder,
    lifetime,
  );
  const { printSetupLink, startGateway } = await import('../apps');
  const { scheduleBackups } = await import('../backup/rotation');
  lifetime.add(await startGateway(settings, started));
  lifetime.add(scheduleBackups(settings));
  await printSetupLink(settings);
  console.log(
    `Remise is ready at ${settings.publicUrl} (data in ${folder.path}). Ctrl-C stops it.`,
  );
}
