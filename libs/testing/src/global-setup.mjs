import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Starts the built demo, and tells the tests where it is. */
export default async function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'remise-test-'));
  const child = spawn(process.execPath, ['--enable-source-maps', 'dist/server/cli.js', 'demo'], {
    env: { ...process.env, PORT: '0', REMISE_DATA_DIR: folder },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  globalThis.remise = { child, folder };
  process.once('exit', () => child.kill());
  process.env.REMISE_TEST_DATA = join(folder, 'demo');
  process.env.REMISE_TEST_URL = await new Promise((resolve, reject) => {
    child.once('exit', () => reject(new Error('The demo did not start.')));
    child.stdout.setEncoding('utf8').on('data', (text) => {
      if (text.includes('"level"')) process.stderr.write(text);
      const address = /is ready at (\S+)/.exec(text)?.[1];
      if (address) resolve(address);
    });
  });
}
