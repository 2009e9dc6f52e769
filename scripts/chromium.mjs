// Finds the browser for the tests, and installs one where there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from './steps.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const succeeds = (command, ...args) =>
  spawnSync(command, args, {
    cwd: ROOT,
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  }).status === 0;

async function find() {
  const { chromium } = await import('playwright-core');
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [process.env.CHROME_PATH, ...onPath, ...ELSEWHERE, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

export async function chromiumPath() {
  const found = await find();
  if (found) return found;
  console.error('Installing Chromium for the browser tests, once …');
  const isRoot = process.getuid?.() === 0;
  if (!(
    isRoot &&
    succeeds('apt-get', 'update', '-qq') &&
    succeeds('apt-get', 'install', '-y', '-qq', 'chromium')
  )) {
    succeeds(
      process.execPath,
      'node_modules/playwright-core/cli.js',
      'install',
      'chromium',
      '--no-shell',
    );
  }
  const installed = await find();
  if (installed) return installed;
  console.error('No Chromium could be installed. Install Chromium or Chrome, or set CHROME_PATH.');
  process.exit(1);
}
