// Whatever a folder holds in place of a manifest, it is a backup, or is refused with a reason.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { StartupError } from '@remise/runtime';
import { damaged, fuzz } from '@remise/testing/fuzz';
import fc from 'fast-check';
import { checksumOf } from './backup-folder';
import { checkedBackup } from './manifest';

const EMPTY = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855';
const TABLE = { name: 'identity.club', columns: ['id'], rows: 0, sha256: EMPTY };
const WHOLE = {
  format: 1,
  version: '0.1.0',
  createdAt: '2027-01-31T03:00:00.000Z',
  secret: 'x'.repeat(43),
  migrations: { identity: ['foundation'] },
  tables: [TABLE],
  sequences: [{ name: 'identity.audit_id_seq', value: '7' }],
  files: [EMPTY],
};

let folder: string;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'remise-fuzz-'));
  for (const part of [`tables/${TABLE.name}.jsonl.gz`, `files/${EMPTY}`]) {
    mkdirSync(join(folder, part, '..'));
    writeFileSync(join(folder, part), '');
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

/** With its checksum in order, as someone who edits a manifest would leave it. */
async function open(bytes: Buffer) {
  writeFileSync(join(folder, 'manifest.json'), bytes);
  writeFileSync(join(folder, 'manifest.sha256'), await checksumOf([bytes]));
  return checkedBackup(folder);
}

test('the manifest that the others are made from is whole', async () => {
  expect((await open(Buffer.from(JSON.stringify(WHOLE)))).manifest.tables).toEqual([TABLE]);
});

test('a backup’s manifest', () => {
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, 2, 3, -1, 1e21, '', '../a.b', 'a.b\n', 'a."b"', EMPTY, [
      EMPTY,
      EMPTY,
    ]),
  );
  const altered = (whole: object) =>
    fc
      .tuple(fc.constantFrom(...Object.keys(whole), 'faults', 'salt'), odd)
      .map(([key, value]) => ({ ...whole, [key]: value }));
  const manifests = fc.oneof(
    fc.constant(WHOLE),
    altered(WHOLE),
    altered({ format: 2, salt: 'abcd', check: EMPTY }),
    altered(TABLE).map((table) => ({ ...WHOLE, tables: [table] })),
    altered(WHOLE.sequences[0]).map((sequence) => ({ ...WHOLE, sequences: [sequence] })),
    fc.jsonValue(),
  );
  const files = manifests.map((manifest) => Buffer.from(JSON.stringify(manifest)));
  return fuzz(fc.oneof(files, damaged(files)), 500, async (bytes) => {
    const backup = await open(bytes).catch((error: unknown) => {
      if (!(error instanceof StartupError)) throw error;
    });
    for (const { name, rows } of backup?.manifest.tables ?? []) {
      expect(relative(folder, join(folder, backup.folder.tablePart(name)))).toMatch(/^tables.\w/);
      expect(rows).toBeGreaterThanOrEqual(0);
    }
  });
});
