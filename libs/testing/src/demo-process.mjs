import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Resolves when the built demo is ready, with its process and its address. */
export function startDemo(folder) {
  const child = spawn(process.execPath, ['--enable-source-maps', 'dist/server/cli.js', 'demo'], {
    env: { ...process.env, PORT: '0', REMISE_DATA_DIR: folder },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.once('exit', () => child.kill());
  return new Promise((resolve, reject) => {
    child.once('exit', () => reject(new Error('The demo did not start.')));
    child.stdout.setEncoding('utf8').on('data', (text) => {
      if (text.includes('"level"')) process.stderr.write(text);
      const url = /is ready at (\S+)/.exec(text)?.[1];
      if (url) resolve({ child, url });
    });
  });
}

export async function stopDemo(child) {
  if (child.exitCode === null && child.kill()) await once(child, 'exit');
}
