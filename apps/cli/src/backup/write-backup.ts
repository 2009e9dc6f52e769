import { existsSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FileStore } from '@remise/files';
import { StartupError, productVersion, type Settings } from '@remise/runtime';
import type pg from 'pg';
import { BackupFolder } from './backup-folder';
import { BackupKey } from './backup-key';
import { namedFiles } from './catalog';
import { copyFiles, rescueFiles } from './copy-files';
import { WARNING_FILE, faultSummary } from './file-faults';
import { FORMAT, unlock, writeManifest, type FileFault, type Manifest } from './manifest';
import { writeSnapshot } from './snapshot';

/** Those of the backups that the passphrase opens. */
async function unlockAll(
  paths: readonly string[],
  passphrase: string | undefined,
): Promise<BackupFolder[]> {
  const folders: BackupFolder[] = [];
  for (const path of paths)
    await unlock(path, passphrase).then(
      (folder) => folders.push(folder),
      () => undefined,
    );
  return folders;
}

/** A file that was erased with its record since the snapshot is rightly gone. */
async function stillNamed(database: pg.Client, faults: FileFault[]): Promise<FileFault[]> {
  if (faults.length === 0) return faults;
  const named = await namedFiles(database);
  return faults.filter(({ sha256 }) => named.has(sha256));
}

/**
 * The folder gets its name only once it is complete. It shares files with the first of the
 * `earlier` backups, and takes from any of them a file that the store has lost.
 */
export async function writeBackup(
  settings: Settings,
  database: pg.Client,
  target: string,
  earlier: readonly string[] = [],
  sharesFiles = false,
): Promise<Manifest> {
  if (existsSync(target)) throw new StartupError(`${target} exists already. Name a new folder.`);
  const passphrase = settings.env.REMISE_BACKUP_PASSPHRASE;
  const [latest] = sharesFiles ? await unlockAll(earlier.slice(0, 1), passphrase) : [];
  // Only under the same key can two backups share a file.
  const key = passphrase ? (latest?.key ?? (await BackupKey.derive(passphrase))) : undefined;
  const folder = new BackupFolder(`${target}.partial`, key);
  await rm(folder.path, { recursive: true, force: true });
  try {
    for (const name of ['tables', 'files'])
      await mkdir(join(folder.path, name), { recursive: true, mode: 0o700 });
    const createdAt = new Date().toISOString();
    const { named, ...snapshot } = await writeSnapshot(database, folder);
    // After the snapshot: a file is stored before any record names it.
    const copied = await copyFiles(await FileStore.open(settings), named, folder, latest);
    let faults = await stillNamed(database, copied.faults);
    if (faults.length > 0) {
      faults = await rescueFiles(faults, folder, await unlockAll(earlier, passphrase));
      await writeFile(join(folder.path, WARNING_FILE), `${faultSummary(faults)}\n`);
    }
    const manifest: Manifest = {
      format: FORMAT,
      version: productVersion(),
      createdAt,
      secret: settings.required('REMISE_SECRET'),
      ...snapshot,
      files: [
        ...copied.files,
        ...faults.flatMap(({ sha256, isRescued }) => (isRescued ? sha256 : [])),
      ],
      faults,
    };
    await writeManifest(folder, manifest);
    await rename(folder.path, target);
    return manifest;
  } finally {
    await rm(folder.path, { recursive: true, force: true });
  }
}
