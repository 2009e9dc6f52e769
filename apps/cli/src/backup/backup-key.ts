import { createCipheriv, createDecipheriv, createHmac, randomBytes, scrypt } from 'node:crypto';
import type { DecipherGCM } from 'node:crypto';

/** Fixed by the format, so that no backup can ask for more memory. It takes 32 MB. */
const COST = { N: 2 ** 15, r: 8, p: 3, maxmem: 2 ** 26 };
const IV_BYTES = 12;
const TAG_BYTES = 16;

export type Chunks = AsyncIterable<Buffer>;

/** Encrypts the parts of a backup, each as its IV, its bytes in AES-256-GCM, and their tag. */
export class BackupKey {
  private constructor(
    readonly salt: string,
    private readonly forContent: Buffer,
    private readonly forNames: Buffer,
  ) {}

  static async derive(
    passphrase: string,
    salt = randomBytes(16).toString('hex'),
  ): Promise<BackupKey> {
    // Systems differ in how they spell an umlaut.
    const bytes = await new Promise<Buffer>((resolve, reject) =>
      scrypt(passphrase.normalize(), salt, 64, COST, (error, key) =>
        error ? reject(error) : resolve(key),
      ),
    );
    return new BackupKey(salt, bytes.subarray(0, 32), bytes.subarray(32));
  }

  /** Tells a wrong passphrase from a damaged backup. */
  get check(): string {
    return this.disguise('passphrase');
  }

  /** A file's checksum would tell anyone who has the same file that the backup holds it. */
  disguise(name: string): string {
    return createHmac('sha256', this.forNames).update(name).digest('hex');
  }

  /** The tag also covers the part's name, so that no part can stand in for another. */
  async *encrypt(part: string, content: Chunks): Chunks {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.forContent, iv).setAAD(Buffer.from(part));
    yield iv;
    for await (const chunk of content) yield cipher.update(chunk);
    yield Buffer.concat([cipher.final(), cipher.getAuthTag()]);
  }

  /** Fails at the end if anything was altered, so read a part through before relying on it. */
  async *decrypt(part: string, sealed: Chunks): Chunks {
    let held = Buffer.alloc(0);
    let decipher: DecipherGCM | undefined;
    for await (const chunk of sealed) {
      held = Buffer.concat([held, chunk]);
      if (!decipher && held.length >= IV_BYTES) {
        decipher = createDecipheriv('aes-256-gcm', this.forContent, held.subarray(0, IV_BYTES));
        decipher.setAAD(Buffer.from(part));
        held = held.subarray(IV_BYTES);
      }
      if (!decipher || held.length <= TAG_BYTES) continue;
      yield decipher.update(held.subarray(0, -TAG_BYTES));
      held = held.subarray(-TAG_BYTES);
    }
    if (!decipher || held.length < TAG_BYTES) throw new Error(`${part} is cut short.`);
    decipher.setAuthTag(held).final();
  }
}
