import { resolve } from 'node:path';
import { FileStore } from '@remise/files';
import { connectAsOwner } from '@remise/persistence';
import { type Environment, type Lifetime } from '@remise/runtime';
import { checksumOf } from '../backup/backup-folder';
import { namedFiles } from '../backup/catalog';
import { examineFile } from '../backup/copy-files';
import { EXIT_WITH_FAULTS, faultLine, warnOfFaults } from '../backup/file-faults';
import { checkedBackup } from '../backup/manifest';
import { reachDatabase } from '../launcher/reach';

async function verifyBackup(path: string, env: Environment): Promise<number> {
  const { createdAt, faults } = (await checkedBackup(path, env.REMISE_BACKUP_PASSPHRASE)).manifest;
  console.log(
    `The backup of ${createdAt} ${faults.length > 0 ? 'is as it was written' : 'is whole'}.`,
  );
  warnOfFaults(faults);
  return faults.length > 0 ? EXIT_WITH_FAULTS : 0;
}

async function verifyStore(env: Environment, lifetime: Lifetime): Promise<number> {
  const settings = await reachDatabase(env, lifetime);
  const database = await connectAsOwner(settings);
  const named = await namedFiles(database).finally(() => database.end());
  const store = await FileStore.open(settings);
  const all = new Set([...named.keys(), ...(await store.list())]);
  let faults = 0;
  for (const sha256 of all) {
    const state = await examineFile(store, sha256, checksumOf);
    if (!state || (state === 'missing' && !named.has(sha256))) continue;
    faults++;
    console.log(
      faultLine({ state, sha256, table: named.get(sha256) ?? 'no record', isRescued: false }),
    );
  }
  console.log(`Checked ${all.size} files: ${faults} damaged or missing.`);
  return faults === 0 ? 0 : 1;
}

/** Checks a backup, or else the installation's stored files. */
export async function verify(
  backup: string | undefined,
  env: Environment,
  lifetime: Lifetime,
): Promise<void> {
  await lifetime.end(
    await (backup ? verifyBackup(resolve(backup), env) : verifyStore(env, lifetime)),
  );
}
