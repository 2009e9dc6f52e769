import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { StartupError } from '@remise/runtime';
import * as z from 'zod';

export const FORMAT = 1;

const Sha256 = z.string().regex(/^[0-9a-f]{64}$/);
const Name = z.string().regex(/^\w+\.\w+$/);

/** `manifest.json`, as docs/hosting/hosting.md describes it. */
const Manifest = z.object({
  format: z.literal(FORMAT),
  version: z.string(),
  createdAt: z.string(),
  /** Stored second factors and queued mail are encrypted with keys that derive from it. */
  secret: z.string(),
  migrations: z.record(z.string(), z.array(z.string())),
  tables: z.array(
    z.object({ name: Name, columns: z.array(z.string()), rows: z.int(), sha256: Sha256 }),
  ),
  sequences: z.array(z.object({ name: Name, value: z.string() })),
  files: z.array(Sha256),
});
export type Manifest = z.infer<typeof Manifest>;

export const tablePath = (folder: string, name: string): string =>
  join(folder, 'tables', `${name}.jsonl.gz`);
export const filePath = (folder: string, sha256: string): string => join(folder, 'files', sha256);

export async function checksumOf(
  content: AsyncIterable<Buffer> | Iterable<Buffer>,
): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of content) hash.update(chunk);
  return hash.digest('hex');
}

/** Reads a backup's manifest, after checking every byte of the backup. */
export async function checkedManifest(folder: string): Promise<Manifest> {
  const [text, sum] = await Promise.all([
    readFile(join(folder, 'manifest.json')),
    readFile(join(folder, 'manifest.sha256'), 'utf8'),
  ]).catch(() => {
    throw new StartupError(
      `${folder} is no backup of Remise: it lacks manifest.json or manifest.sha256.`,
    );
  });
  const damaged = (path: string): StartupError =>
    new StartupError(`The backup is damaged: ${path} is missing or altered. Nothing was changed.`);
  if (!sum.startsWith(await checksumOf([text]))) throw damaged(join(folder, 'manifest.json'));
  const { data: manifest } = Manifest.safeParse(JSON.parse(text.toString()));
  if (!manifest)
    throw new StartupError('The backup is in the format of a newer Remise. Install that version.');

  const parts = [
    ...manifest.tables.map(({ name, sha256 }) => ({ path: tablePath(folder, name), sha256 })),
    ...manifest.files.map((sha256) => ({ path: filePath(folder, sha256), sha256 })),
  ];
  for (const { path, sha256 } of parts) {
    if ((await checksumOf(createReadStream(path)).catch(() => '')) !== sha256) throw damaged(path);
  }
  return manifest;
}
