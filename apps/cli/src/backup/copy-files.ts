import type { Readable } from 'node:stream';
import { MissingFile, type FileStore } from '@remise/files';
import { errorCode } from '@remise/runtime';
import type { BackupFolder } from './backup-folder';
import type { Chunks } from './backup-key';
import type { FileFault } from './manifest';

/** The disk cannot give this one file. */
const isUnreadable = (error: unknown): boolean =>
  /^(EIO|EISDIR|EACCES|EUCLEAN)$/.test(errorCode(error) ?? '');

/** Ends early if the file cannot be read, and so has the wrong checksum. */
async function* asFarAsReadable(content: Readable): Chunks {
  try {
    yield* content;
  } catch (error) {
    if (!isUnreadable(error)) throw error;
  }
}

/** Hands a stored file to `use`, which resolves with its checksum. Resolves with what is wrong with it. */
export async function examineFile(
  store: FileStore,
  sha256: string,
  use: (content: Chunks) => Promise<string>,
): Promise<FileFault['state'] | undefined> {
  const content = await store.read({ sha256 }).catch((error: unknown) => {
    if (error instanceof MissingFile) return 'missing';
    if (isUnreadable(error)) return 'damaged';
    throw error;
  });
  if (typeof content === 'string') return content;
  return (await use(asFarAsReadable(content))) === sha256 ? undefined : 'damaged';
}

async function rescue(
  sha256: string,
  folder: BackupFolder,
  earlier: readonly BackupFolder[],
): Promise<boolean> {
  for (const other of earlier) {
    const part = other.filePart(sha256);
    if (!(await other.holds(part, sha256))) continue;
    await folder.write(folder.filePart(sha256), other.read(part));
    return true;
  }
  return false;
}

/** Copies every stored file, and gives those of the `named` ones that the store cannot give whole. */
export async function copyFiles(
  store: FileStore,
  named: ReadonlyMap<string, string>,
  folder: BackupFolder,
  latest: BackupFolder | undefined,
): Promise<{ files: string[]; faults: FileFault[] }> {
  const stored = new Set(await store.list());
  const [files, faults]: [string[], FileFault[]] = [[], []];
  for (const sha256 of new Set([...stored, ...named.keys()])) {
    const part = folder.filePart(sha256);
    const isShared = latest && stored.has(sha256) && (await folder.share(sha256, latest));
    const state = isShared
      ? undefined
      : await examineFile(store, sha256, (content) => folder.write(part, content));
    if (!state) {
      files.push(sha256);
      continue;
    }
    await folder.remove(part);
    // One that no record names may be a refused upload, which has just gone.
    const table = named.get(sha256);
    if (table) faults.push({ sha256, table, state, isRescued: false });
  }
  return { files, faults };
}

/** Takes from the earlier backups what they can give, so that their rotation loses no last copy. */
export async function rescueFiles(
  faults: readonly FileFault[],
  folder: BackupFolder,
  earlier: readonly BackupFolder[],
): Promise<FileFault[]> {
  const result: FileFault[] = [];
  for (const fault of faults)
    result.push({ ...fault, isRescued: await rescue(fault.sha256, folder, earlier) });
  return result;
}
