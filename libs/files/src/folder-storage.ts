import { createWriteStream } from 'node:fs';
import { mkdir, open, readdir, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { requestProblems } from '@remise/contracts';
import { StartupError, errorCode, errorMessage } from '@remise/runtime';
import type { ByteRange, Bytes, Storage } from './storage';

function unlessAbsent(error: unknown): undefined {
  if (errorCode(error) !== 'ENOENT') throw error;
  return undefined;
}

function fail(error: unknown): never {
  throw /^(ENOSPC|EDQUOT)$/.test(errorCode(error) ?? '') ? requestProblems.diskFull() : error;
}

/** A folder that all apps share. */
export class FolderStorage implements Storage {
  constructor(private readonly root: string) {}

  async check(): Promise<void> {
    await mkdir(this.root, { recursive: true }).catch((error: unknown) => {
      throw new StartupError(`Cannot keep files in ${this.root}: ${errorMessage(error)}.`);
    });
  }

  async write(key: string, source: Bytes): Promise<void> {
    const target = createWriteStream(await this.prepare(key), { flush: true });
    await pipeline(source, target).catch(async (error: unknown) => {
      await this.remove(key);
      fail(error);
    });
  }

  async read(key: string, range?: ByteRange): Promise<Readable | undefined> {
    return (await open(join(this.root, key)).catch(unlessAbsent))?.createReadStream(range);
  }

  async move(from: string, to: string): Promise<void> {
    await rename(join(this.root, from), await this.prepare(to)).catch(fail);
  }

  remove(key: string): Promise<void> {
    return rm(join(this.root, key), { force: true });
  }

  async list(folder: string, before?: Date): Promise<string[]> {
    const options = { recursive: true, withFileTypes: true } as const;
    const entries = await readdir(join(this.root, folder), options).catch(unlessAbsent);
    const keys: string[] = [];
    for (const entry of entries?.filter((candidate) => candidate.isFile()) ?? []) {
      const path = join(entry.parentPath, entry.name);
      const writtenAt = before && (await stat(path).catch(unlessAbsent))?.mtime;
      if (!before || (writtenAt && writtenAt < before)) keys.push(relative(this.root, path));
    }
    return keys;
  }

  private async prepare(key: string): Promise<string> {
    const path = join(this.root, key);
    await mkdir(dirname(path), { recursive: true }).catch(fail);
    return path;
  }
}
