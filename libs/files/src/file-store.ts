import { createHash, randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { Problem, requestProblems, type Download } from '@remise/contracts';
import type { Settings } from '@remise/runtime';
import { FolderStorage } from './folder-storage';
import type { ByteRange, Bytes, Storage } from './storage';

const DAY_MS = 86_400_000;

const contentKey = (sha256: string): string => `content/${sha256.slice(0, 2)}/${sha256}`;

/** The store does not hold the file that was asked for. */
export class MissingFile extends Problem {
  constructor(message = '') {
    super(requestProblems.fileLost().data);
    this.message = message || this.message;
  }
}

/** Bytes that can be read under their checksum, until they are kept for good or discarded. */
export interface StagedFile {
  readonly sha256: string;
  readonly size: number;
  keep(): Promise<void>;
  discard(): Promise<void>;
}

/** Files under their SHA-256, in a folder or a bucket. Who may read one is for its record to say. */
export class FileStore {
  private constructor(private readonly storage: Storage) {}

  static async open(settings: Settings): Promise<FileStore> {
    const { S3_URL, REMISE_DATA_DIR } = settings.env;
    // The S3 client is large, and most installations never need it.
    const storage = S3_URL
      ? new (await import('./s3-storage')).S3Storage(new URL(S3_URL), settings)
      : new FolderStorage(join(REMISE_DATA_DIR, 'files'));
    await storage.check();
    return new FileStore(storage);
  }

  /** Streams into the store. If the source fails, nothing is left. */
  async stage(source: Bytes): Promise<StagedFile> {
    const hash = createHash('sha256');
    const { name, size } = await this.receive(source, (chunk) => hash.update(chunk));
    // Each upload has a copy of its own, so that discarding one cannot harm an equal one.
    const sha256 = hash.digest('hex');
    const staged = `staged/${sha256}.${name}`;
    await this.storage.move(`transient/${name}`, staged);
    return {
      sha256,
      size,
      keep: () => this.storage.move(staged, contentKey(sha256)),
      discard: () => this.storage.remove(staged),
    };
  }

  /** Keeps bytes that a service has made, and resolves with their checksum. */
  async put(bytes: Buffer): Promise<string> {
    const staged = await this.stage(Readable.from([bytes]));
    await staged.keep();
    return staged.sha256;
  }

  /** Hands a generated file to the gateway, which sends and then removes it. */
  offer(name: string, mediaType: string, bytes: Buffer): Promise<Download> {
    return this.offerStream(name, mediaType, Readable.from([bytes]));
  }

  /** As `offer`, for a file too large to hold in memory. */
  async offerStream(name: string, mediaType: string, source: Bytes): Promise<Download> {
    const { name: transient, size } = await this.receive(source);
    return { name, mediaType, size, transient };
  }

  /** The checksums of all files. Staged ones come first, so that none slips through by being kept meanwhile. */
  async list(): Promise<string[]> {
    const keys = [...(await this.storage.list('staged')), ...(await this.storage.list('content'))];
    return [...new Set(keys.flatMap((key) => /[0-9a-f]{64}/.exec(key) ?? []))];
  }

  /** Only a kept file can be read in part. */
  async read(
    { sha256 = '', transient }: Pick<Download, 'sha256' | 'transient'>,
    range?: ByteRange,
  ): Promise<Readable> {
    const content = await (transient ? this.readOnce(transient) : this.readContent(sha256, range));
    if (!content) throw new MissingFile(`The file ${transient ?? sha256} is not in the store.`);
    return content;
  }

  /** Erases a file for good. The caller makes sure that no record of any club names it. */
  remove(sha256: string): Promise<void> {
    return this.storage.remove(contentKey(sha256));
  }

  /** Removes what a crash left of partial uploads and unsent downloads. */
  async sweep(): Promise<void> {
    for (const key of await this.storage.list('transient', new Date(Date.now() - DAY_MS)))
      await this.storage.remove(key);
  }

  private async receive(
    source: Bytes,
    see?: (chunk: Buffer | string) => void,
  ): Promise<{ name: string; size: number }> {
    const name = randomUUID();
    let size = 0;
    async function* measured(): Bytes {
      for await (const chunk of source) {
        see?.(chunk);
        size += Buffer.byteLength(chunk);
        yield chunk;
      }
    }
    await this.storage.write(`transient/${name}`, measured());
    return { name, size };
  }

  private async readOnce(name: string): Promise<Readable | undefined> {
    const key = `transient/${name}`;
    // Should the removal fail, the sweep makes up for it.
    const remove = (): void => void this.storage.remove(key).catch(() => undefined);
    return (await this.storage.read(key))?.once('close', remove);
  }

  /** A staged copy counts: its record may exist although a crash came before `keep`. */
  private async readContent(sha256: string, range?: ByteRange): Promise<Readable | undefined> {
    const kept = await this.storage.read(contentKey(sha256), range);
    if (kept) return kept;
    const copies = (await this.storage.list('staged')).filter((key) => key.includes(sha256));
    // An equal upload may be kept or discarded at any moment, so each copy may be gone.
    for (const key of [...copies, contentKey(sha256)]) {
      const content = await this.storage.read(key, range);
      if (content) return content;
    }
    return undefined;
  }
}
