// The npm scripts. Each first installs and builds what it needs and finds missing.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromiumPath } from './chromium.mjs';
import { ROOT, build, buildServer, install, run } from './steps.mjs';

const CLI = join(ROOT, 'dist/server/cli.js');
const [task, ...args] = process.argv.slice(2);

const jest = (...options) =>
  run(process.execPath, [
    '--experimental-vm-modules',
    '--no-warnings',
    'node_modules/jest/bin/jest.js',
    ...options,
  ]);

/** In this very process, so that a signal to it reaches Remise. */
async function remise(command) {
  await build();
  process.argv = [process.execPath, CLI, command, ...args];
  await import(pathToFileURL(CLI).href);
}

const tasks = {
  build,
  start: () => remise('start'),
  demo: () => remise('demo'),
  async test() {
    await build();
    process.env.CHROME_PATH = await chromiumPath();
    jest(...args);
  },
  async 'test:server'() {
    install();
    await buildServer();
    jest(...args, '--selectProjects', 'unit', 'api');
  },
  async faults() {
    install();
    await buildServer();
    process.env.REMISE_FAULT_RUN = 'long';
    jest('faults.test');
  },
  async generate() {
    install();
    run(process.execPath, ['scripts/generate-sheet.mjs']);
    await buildServer();
    writeFileSync(
      join(ROOT, 'docs/openapi.json'),
      execFileSync(process.execPath, [CLI, 'openapi'], { maxBuffer: 2 ** 26 }),
    );
  },
  async bench() {
    install();
    await buildServer();
    const { bundle } = await import('./bundle.mjs');
    await bundle('bench/main.ts', 'dist/bench/main.js');
    run(process.execPath, ['dist/bench/main.js', ...args]);
  },
  async dev() {
    install();
    await import('./dev.mjs');
  },
};

await tasks[task]();
