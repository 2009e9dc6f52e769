import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { statfs } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { StartupError, errorCode } from './startup';

/** Node's own recursive mkdir never returns for a path under /proc. */
export function makeFolder(path: string): void {
  if (existsSync(path)) return;
  makeFolder(dirname(path));
  try {
    mkdirSync(path, { mode: 0o700 });
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  }
}

/** The room that is left on a folder's disk; unlimited if the system does not tell. */
export async function freeBytes(path: string): Promise<number> {
  const disk = await statfs(path).catch(() => undefined);
  return disk?.blocks ? disk.bavail * disk.bsize : Infinity;
}

export function ensureWritable(path: string): void {
  try {
    makeFolder(join(path, 'files'));
    accessSync(path, constants.W_OK);
  } catch (error) {
    throw new StartupError(
      `Cannot write to the data folder ${path} (${errorCode(error)}). Set REMISE_DATA_DIR to another.`,
    );
  }
}
