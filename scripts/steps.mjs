// What the npm scripts are made of. Only Node's own modules are imported here, because this runs
// before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..');

export const NX = ['node_modules/nx/dist/bin/nx.js'];
export const QUIET_NX = {
  NX_DAEMON: 'false',
  NX_NO_CLOUD: 'true',
  NX_TUI: 'false',
  NG_CLI_ANALYTICS: 'false',
};

/** Runs a command in the project's root, and ends this process if it fails. */
export function run(command, args, env = {}) {
  const shell = process.platform === 'win32' && command === 'npm';
  const { status } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    shell,
    env: { ...process.env, ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const { dependencies, devDependencies } = JSON.parse(
    readFileSync(join(ROOT, 'package.json'), 'utf8'),
  );
  return Object.entries({ ...dependencies, ...devDependencies }).every(([name, version]) => {
    const manifest = join(ROOT, 'node_modules', name, 'package.json');
    return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version;
  });
}

export function install() {
  if (isInstalled()) return;
  console.error('Installing dependencies. This takes a few minutes, once …');
  // No dependency needs its install script, and our own would build twice.
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--loglevel=error']);
}

/** Builds the projects, unless Nx's cache has them. What Nx prints is shown only if it fails. */
export function build(...projects) {
  // Within an Nx task, the builds that it depends on have been made.
  if (process.env.NX_TASK_TARGET_PROJECT) return;
  console.error('Building what has changed. The web app takes a minute or two …');
  const command = [...NX, 'run-many', '-t', 'build', '-p', ...projects];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    env: { ...process.env, ...QUIET_NX },
  });
  if (status === 0) return;
  console.error(stdout, stderr);
  process.exit(status ?? 1);
}
