import { createHash, randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import {
  mkdir,
  open,
  readdir,
  rename,
  rm,
  stat,
  writeFile,
  type FileHandle,
} from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Download } from '@remise/contracts';
import { errorCode, type Settings } from '@remise/runtime';

const DAY_MS = 86_400_000;

/** Bytes that can be read under their checksum, until they are kept for good or discarded. */
export interface StagedFile {
  readonly sha256: string;
  readonly size: number;
  keep(): Promise<void>;
  discard(): Promise<void>;
}

/** Files under their SHA-256, in a folder that all apps share. Who may read one is for its record to say. */
export class FileStore {
  private readonly root: string;

  constructor(settings: Settings) {
    this.root = join(settings.env.REMISE_DATA_DIR, 'files');
  }

  /** Streams to disk. If the source fails, nothing is left. */
  async stage(source: AsyncIterable<Buffer>): Promise<StagedFile> {
    const name = randomUUID();
    const partial = await this.prepare('transient', name);
    const hash = createHash('sha256');
    let size = 0;
    const measure = async function* (chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
      for await (const chunk of chunks) {
        hash.update(chunk);
        size += chunk.length;
        yield chunk;
      }
    };
    await pipeline(source, measure, createWriteStream(partial, { flush: true })).catch(
      async (error: unknown) => {
        await rm(partial, { force: true });
        throw error;
      },
    );

    // Each upload has a copy of its own, so that discarding one cannot harm an equal one.
    const sha256 = hash.digest('hex');
    const staged = await this.prepare('staged', `${sha256}.${name}`);
    await rename(partial, staged);
    return {
      sha256,
      size,
      keep: async () => rename(staged, await this.prepare('content', sha256.slice(0, 2), sha256)),
      discard: () => rm(staged, { force: true }),
    };
  }

  /** Keeps bytes that a service has made, and resolves with their checksum. */
  async put(bytes: Buffer): Promise<string> {
    const staged = await this.stage(Readable.from([bytes]));
    await staged.keep();
    return staged.sha256;
  }

  /** Hands a generated file to the gateway, which sends and then removes it. */
  async offer(name: string, mediaType: string, bytes: Buffer): Promise<Download> {
    const transient = randomUUID();
    await writeFile(await this.prepare('transient', transient), bytes);
    return { name, mediaType, size: bytes.length, transient };
  }

  /** As `offer`, for a file too large to hold in memory. */
  async offerStream(
    name: string,
    mediaType: string,
    source: AsyncIterable<Buffer | string>,
  ): Promise<Download> {
    const transient = randomUUID();
    const path = await this.prepare('transient', transient);
    await pipeline(source, createWriteStream(path)).catch(async (error: unknown) => {
      await rm(path, { force: true });
      throw error;
    });
    return { name, mediaType, size: (await stat(path)).size, transient };
  }

  /** The checksums of all files. Staged ones come first, so that none slips through by being kept meanwhile. */
  async list(): Promise<string[]> {
    const namesIn = (folder: string): Promise<string[]> =>
      readdir(join(this.root, folder), { recursive: true }).catch(() => []);
    const names = [...(await namesIn('staged')), ...(await namesIn('content'))];
    return [...new Set(names.flatMap((name) => /[0-9a-f]{64}/.exec(name) ?? []))];
  }

  async read({
    sha256 = '',
    transient,
  }: Pick<Download, 'sha256' | 'transient'>): Promise<Readable> {
    if (!transient) return (await this.openContent(sha256)).createReadStream();
    const path = join(this.root, 'transient', transient);
    const file = await open(path);
    return file.createReadStream().once('close', () => void rm(path, { force: true }));
  }

  /** Removes what a crash left of partial uploads and unsent downloads. */
  async sweep(): Promise<void> {
    const folder = join(this.root, 'transient');
    await mkdir(folder, { recursive: true });
    for (const name of await readdir(folder)) {
      const file = await stat(join(folder, name)).catch(() => undefined);
      if (file && file.mtimeMs < Date.now() - DAY_MS) await rm(join(folder, name), { force: true });
    }
  }

  /** A staged copy counts: its record may exist although a crash came before `keep`. */
  private async openContent(sha256: string): Promise<FileHandle> {
    const kept = join(this.root, 'content', sha256.slice(0, 2), sha256);
    try {
      return await open(kept);
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') throw error;
      const folder = join(this.root, 'staged');
      const names = await readdir(folder).catch(() => []);
      // An equal upload may be kept or discarded at any moment, so each copy may be gone.
      for (const copy of names.filter((name) => name.startsWith(sha256))) {
        const file = await open(join(folder, copy)).catch(() => undefined);
        if (file) return file;
      }
      return open(kept);
    }
  }

  private async prepare(...parts: string[]): Promise<string> {
    const path = join(this.root, ...parts);
    await mkdir(dirname(path), { recursive: true });
    return path;
  }
}
