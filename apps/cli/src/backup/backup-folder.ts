import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { link, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { BackupKey, Chunks } from './backup-key';

export async function checksumOf(content: Chunks | Iterable<Buffer>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of content) hash.update(chunk);
  return hash.digest('hex');
}

/** The parts of one backup, encrypted if there is a key. Checksums are those of the plain content. */
export class BackupFolder {
  constructor(
    readonly path: string,
    readonly key?: BackupKey,
  ) {}

  tablePart(name: string): string {
    return `tables/${name}.jsonl.gz${this.key ? '.enc' : ''}`;
  }

  filePart(sha256: string): string {
    return `files/${this.key?.disguise(sha256) ?? sha256}`;
  }

  async *read(part: string): Chunks {
    const stored = createReadStream(join(this.path, part));
    yield* this.key?.decrypt(part, stored) ?? stored;
  }

  /** Resolves with the content's checksum. */
  async write(part: string, content: Chunks | Iterable<Buffer>): Promise<string> {
    const hash = createHash('sha256');
    async function* measured(): Chunks {
      for await (const chunk of content) {
        hash.update(chunk);
        yield chunk;
      }
    }
    await pipeline(
      this.key?.encrypt(part, measured()) ?? measured(),
      createWriteStream(join(this.path, part), { mode: 0o600, flush: true }),
    );
    return hash.digest('hex');
  }

  async holds(part: string, sha256: string): Promise<boolean> {
    return (await checksumOf(this.read(part)).catch(() => '')) === sha256;
  }

  remove(part: string): Promise<void> {
    return rm(join(this.path, part), { force: true });
  }

  /** Stored files never change, so backups can share them. False if the other has no whole copy to share. */
  async share(sha256: string, other: BackupFolder): Promise<boolean> {
    const part = this.filePart(sha256);
    if (other.filePart(sha256) !== part || !(await other.holds(part, sha256))) return false;
    return link(join(other.path, part), join(this.path, part)).then(
      () => true,
      () => false,
    );
  }
}
