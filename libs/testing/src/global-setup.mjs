import { createHash } from 'node:crypto';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startDemo, stopDemo } from './demo-process.mjs';

const newFolder = () => mkdtempSync(join(tmpdir(), 'remise-test-'));

/** A filled demo depends on the schema, on what fills it, and on the day that its dates count from. */
function seedName() {
  const hash = createHash('sha256').update(readFileSync('package-lock.json'));
  const sources = ['apps', 'libs'].flatMap((root) =>
    readdirSync(root, { recursive: true }).map((name) => join(root, name)),
  );
  for (const file of sources
    .filter((name) => /(migrations|demo)\/.*\.ts$|foundation/.test(name))
    .sort())
    hash.update(readFileSync(file));
  const day = new Date().toLocaleDateString('sv', { timeZone: 'Europe/Zurich' });
  return `remise-seed-${day}-${process.getuid?.()}-${hash.digest('hex').slice(0, 12)}`;
}

/** The data folder of a demo that was filled and stopped. Those of earlier days are removed. */
async function cachedSeed() {
  const name = seedName();
  const seed = join(tmpdir(), name);
  if (existsSync(seed)) return seed;
  const folder = newFolder();
  await stopDemo((await startDemo(folder)).child);
  for (const old of readdirSync(tmpdir()))
    if (old.startsWith('remise-seed-') && old.slice(0, 22) < name.slice(0, 22))
      rmSync(join(tmpdir(), old), { recursive: true, force: true });
  if (existsSync(seed)) rmSync(folder, { recursive: true });
  else renameSync(folder, seed);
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
