import { resolve } from 'node:path';
import { FileStore } from '@remise/files';
import { Bus, EventStream } from '@remise/messaging';
import { connectAsOwner } from '@remise/persistence';
import { Settings, StartupError, type Environment, type Lifetime } from '@remise/runtime';
import { warnOfFaults } from '../backup/file-faults';
import { loadBackup, schemasOf } from '../backup/load-backup';
import { RoomMaker } from '../backup/make-room';
import { checkedBackup } from '../backup/manifest';
import { DataFolder } from '../launcher/data-folder';

export async function restore(
  source: string,
  mayReplace: boolean,
  env: Environment,
  lifetime: Lifetime,
): Promise<void> {
  const backup = await checkedBackup(resolve(source), env.REMISE_BACKUP_PASSPHRASE);
  const { secret, createdAt, faults } = backup.manifest;
  schemasOf(backup.manifest);
  if (env.REMISE_SECRET && env.REMISE_SECRET !== secret) {
    throw new StartupError(
      'REMISE_SECRET must be the one of the backup. Without that setting, the restore writes it to secrets/remise in the data folder.',
    );
  }
  const folder = lifetime.add(new DataFolder(env.REMISE_DATA_DIR));
  const restored = { ...env, REMISE_SECRET: secret };
  const files = await FileStore.open(new Settings(restored));
  const bus = env.NATS_URL ? await Bus.connect(new Settings(restored), 'restore') : undefined;
  const DATABASE_URL = await new RoomMaker(env, folder, lifetime, mayReplace).make();
  const settings = new Settings({ ...restored, DATABASE_URL });
  const database = await connectAsOwner(settings);
  lifetime.add({ stop: () => database.end() });

  // Events of the replaced data must not reach the restored.
  await (bus ? EventStream.erase(bus) : folder.clear('nats'));
  folder.setSecret('remise', secret);
  await loadBackup(settings, database, files, backup);
  warnOfFaults(faults.filter(({ isRescued }) => !isRescued));
  console.log(`Restored the backup of ${createdAt}. Start Remise now.`);
  await lifetime.end(0);
}
