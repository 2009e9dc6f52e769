// What the npm scripts are made of. Only Node's own modules are imported here, because this runs
// before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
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

/** As `run`, but what it prints is shown only if it fails. */
function runQuietly(command, args, env) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    env: { ...process.env, ...env },
  });
  if (status === 0) return;
  console.error(stdout, stderr);
  process.exit(status ?? 1);
}

function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** Does a step, unless its stamp shows that it was done for these very inputs. */
async function unlessDone(stamp, inputs, message, step) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap((input) => filesIn(join(ROOT, input)))) {
    if (!/\.(spec|test|e2e)\.ts$/.test(file))
      hash.update(file.slice(ROOT.length)).update(readFileSync(file));
  }
  const [path, fingerprint] = [join(ROOT, stamp), hash.digest('hex')];
  if (existsSync(path) && readFileSync(path, 'utf8') === fingerprint) return;
  console.error(message);
  await step();
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, fingerprint);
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

export function buildServer() {
  const apps = readdirSync(join(ROOT, 'apps')).filter((name) => name !== 'web');
  const inputs = [
    'libs',
    'package.json',
    'scripts/bundle.mjs',
    ...apps.map((name) => `apps/${name}`),
  ];
  return unlessDone('dist/server/.stamp', inputs, 'Building the server …', async () => {
    const { bundle } = await import('./bundle.mjs');
    await bundle('apps/cli/src/cli.ts', 'dist/server/cli.js');
    await bundle('apps/archive-svc/src/extraction/extract-text.ts', 'dist/server/extract-text.js');
  });
}

export function buildWeb() {
  const inputs = ['apps/web', 'libs/authz', 'libs/contracts', 'package.json', 'scripts/fonts.mjs'];
  return unlessDone(
    'dist/web/.stamp',
    inputs,
    'Building the web app. This takes a minute or two …',
    () => {
      run(process.execPath, ['scripts/fonts.mjs']);
      runQuietly(process.execPath, [...NX, 'run', 'web:build'], QUIET_NX);
      run(process.execPath, ['scripts/compress.mjs', 'dist/web']);
    },
  );
}

export async function build() {
  install();
  await buildServer();
  await buildWeb();
}
