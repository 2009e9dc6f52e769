import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { StartupError } from '@remise/runtime';
import * as z from 'zod';
import { BackupFolder, checksumOf } from './backup-folder';
import { BackupKey } from './backup-key';
import { SHA256 } from './catalog';

export const FORMAT = 1;
/** The same parts, encrypted. Its `manifest.json` holds only what is needed to derive the key. */
const ENCRYPTED_FORMAT = 2;
const ENCRYPTED_MANIFEST = 'manifest.json.enc';

const Sha256 = z.string().regex(SHA256);
const Name = z.string().regex(/^\w+\.\w+$/);

/** A file that a record names, and that the store could not give. */
const FileFault = z.object({
  sha256: Sha256,
  table: Name,
  state: z.enum(['missing', 'damaged']),
  /** The backup holds it all the same, from an earlier backup. */
  isRescued: z.boolean(),
});
export type FileFault = z.infer<typeof FileFault>;

/** `manifest.json`, as docs/hosting/backups.md describes it. */
const Manifest = z.object({
  format: z.literal(FORMAT),
  version: z.string(),
  createdAt: z.string(),
  /** Stored second factors and queued mail are encrypted with keys that derive from it. */
  secret: z.string(),
  migrations: z.record(z.string(), z.array(z.string())),
  tables: z.array(
    z.object({ name: Name, columns: z.array(z.string()), rows: z.int().min(0), sha256: Sha256 }),
  ),
  sequences: z.array(z.object({ name: Name, value: z.string().regex(/^-?\d{1,19}$/) })),
  files: z.array(Sha256),
  faults: z.array(FileFault).default([]),
});
export type Manifest = z.infer<typeof Manifest>;

const Cover = z.object({
  format: z.literal(ENCRYPTED_FORMAT),
  salt: z.string().max(64),
  check: Sha256,
});
const Newer = z.object({ format: z.number().gt(ENCRYPTED_FORMAT) });

export interface Backup {
  readonly folder: BackupFolder;
  readonly manifest: Manifest;
}

const damaged = (folder: string, part: string): StartupError =>
  new StartupError(
    `The backup is damaged: ${join(folder, part)} is missing or altered. Nothing was changed.`,
  );

function parsed(text: Buffer | undefined): unknown {
  try {
    return JSON.parse(text?.toString() ?? '');
  } catch {
    return undefined;
  }
}

/** What `manifest.json` holds. */
async function readCover(path: string): Promise<unknown> {
  const [text, sum] = await Promise.all([
    readFile(join(path, 'manifest.json')),
    readFile(join(path, 'manifest.sha256'), 'utf8'),
  ]).catch(() => {
    throw new StartupError(
      `${path} is no backup of Remise: it lacks manifest.json or manifest.sha256.`,
    );
  });
  if (!sum.startsWith(await checksumOf([text]))) throw damaged(path, 'manifest.json');
  const cover = parsed(text);
  if (Newer.safeParse(cover).success)
    throw new StartupError('The backup is in the format of a newer Remise. Install that version.');
  return cover;
}

async function keyFor(
  cover: unknown,
  passphrase: string | undefined,
): Promise<BackupKey | undefined> {
  const { data } = Cover.safeParse(cover);
  if (!data) return undefined;
  if (!passphrase)
    throw new StartupError(
      'The backup is encrypted. Set REMISE_BACKUP_PASSPHRASE to its passphrase.',
    );
  const key = await BackupKey.derive(passphrase, data.salt);
  if (key.check !== data.check)
    throw new StartupError(
      'REMISE_BACKUP_PASSPHRASE is the wrong passphrase for this backup. Nothing was changed.',
    );
  return key;
}

/** A backup's folder with its key. None of its parts is checked. */
export async function unlock(path: string, passphrase: string | undefined): Promise<BackupFolder> {
  return new BackupFolder(path, await keyFor(await readCover(path), passphrase));
}

/** Opens a backup, after checking every byte of it. */
export async function checkedBackup(path: string, passphrase?: string): Promise<Backup> {
  const cover = await readCover(path);
  const folder = new BackupFolder(path, await keyFor(cover, passphrase));
  const content = folder.key
    ? parsed(await buffer(folder.read(ENCRYPTED_MANIFEST)).catch(() => undefined))
    : cover;
  const { data: manifest } = Manifest.safeParse(content);
  if (!manifest) throw damaged(path, folder.key ? ENCRYPTED_MANIFEST : 'manifest.json');

  const parts = [
    ...manifest.tables.map(({ name, sha256 }) => ({ part: folder.tablePart(name), sha256 })),
    ...manifest.files.map((sha256) => ({ part: folder.filePart(sha256), sha256 })),
  ];
  for (const { part, sha256 } of parts)
    if (!(await folder.holds(part, sha256))) throw damaged(path, part);
  return { folder, manifest };
}

export async function writeManifest(folder: BackupFolder, manifest: Manifest): Promise<void> {
  const bytesOf = (content: object): Buffer[] => [Buffer.from(JSON.stringify(content))];
  const { key } = folder;
  if (key) await folder.write(ENCRYPTED_MANIFEST, bytesOf(manifest));
  const { version, createdAt } = manifest;
  const cover = key
    ? { format: ENCRYPTED_FORMAT, version, createdAt, salt: key.salt, check: key.check }
    : manifest;
  const plain = new BackupFolder(folder.path);
  const sha256 = await plain.write('manifest.json', bytesOf(cover));
  await plain.write('manifest.sha256', [Buffer.from(`${sha256}  manifest.json\n`)]);
}
