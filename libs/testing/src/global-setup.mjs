import { createHash, randomUUID } from 'node:crypto';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startDemo, stopDemo } from './demo-process.mjs';

const newFolder = () => mkdtempSync(join(tmpdir(), 'remise-test-'));

const MIGRATIONS = 'migrations.json';
const hashOf = (...files) =>
  files
    .reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256'))
    .digest('hex')
    .slice(0, 12);

const sources = (pattern) =>
  ['apps', 'libs']
    .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => join(root, name)))
    .filter((name) => pattern.test(name))
    .sort();

/**
 * The data folder of a demo that was filled and stopped. It serves for as long as the day that its
 * dates count from, what filled it and the migrations that it has run are the same. A start runs new ones.
 */
async function cachedSeed() {
  const day = `remise-seed-${new Date().toLocaleDateString('sv', { timeZone: 'Europe/Zurich' })}`;
  const kind = `${day}-${process.getuid?.()}-${hashOf('package-lock.json', ...sources(/demo\/.*\.ts$|foundation/))}-`;
  const migrations = sources(/migrations\/\d.*\.ts$/).map((file) => hashOf(file));
  const seeds = readdirSync(tmpdir()).filter((name) => name.startsWith('remise-seed-'));
  const usable = seeds
    .filter((name) => name.startsWith(kind))
    .map((name) => join(tmpdir(), name))
    .find((seed) =>
      JSON.parse(readFileSync(join(seed, MIGRATIONS), 'utf8')).every((hash) =>
        migrations.includes(hash),
      ),
    );
  if (usable) return usable;

  for (const old of seeds.filter((name) => name < day))
    rmSync(join(tmpdir(), old), { recursive: true, force: true });
  const folder = newFolder();
  await stopDemo((await startDemo(folder)).child);
  writeFileSync(join(folder, MIGRATIONS), JSON.stringify(migrations));
  const seed = join(tmpdir(), kind + randomUUID());
  renameSync(folder, seed);
  return seed;
}

/** Starts the built demo, and tells the tests where it is. */
export default async function setUp() {
  const folder = newFolder();
  // cp keeps the owner of PostgreSQL's files, which is another user when the tests run as root.
  if (process.env.REMISE_TEST_SEED === 'cached')
    execFileSync('cp', ['-a', join(await cachedSeed(), 'demo'), folder]);
  const { child, url } = await startDemo(folder);
  globalThis.remise = { child, folder };
  process.env.REMISE_TEST_DATA = join(folder, 'demo');
  process.env.REMISE_TEST_URL = url;
}
