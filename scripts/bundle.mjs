// Bundles server programs: `node scripts/bundle.mjs <folder> <entry>…`.
// SWC compiles, because esbuild writes no decorator metadata for Nest.
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { transformFile } from '@swc/core';
import { build } from 'esbuild';
import { ROOT } from './steps.mjs';

const { jsc } = JSON.parse(readFileSync(join(ROOT, '.swcrc'), 'utf8'));
// On Node 20, `{ ...row, more }` takes four times as long as the `Object.assign` that this makes of it.
const swcOptions = {
  env: { targets: { node: '20.19' }, include: ['transform-object-rest-spread'] },
  jsc: { ...jsc, target: undefined, assumptions: { setSpreadProperties: true, pureGetters: true } },
};

const swc = {
  name: 'swc',
  setup(builder) {
    builder.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const { code } = await transformFile(path, {
        ...swcOptions,
        swcrc: false,
        sourceMaps: 'inline',
      });
      return { contents: code, loader: 'js' };
    });
  },
};

const sideEffectFree = {
  // A job imports through the libraries' indexes, and must not load Nest for that.
  name: 'side-effect-free',
  setup(builder) {
    builder.onResolve({ filter: /^(\.|@remise\/)/ }, async ({ path, pluginData, ...from }) => {
      if (pluginData || from.kind === 'entry-point') return undefined;
      const { kind, resolveDir, importer } = from;
      const found = await builder.resolve(path, { kind, resolveDir, importer, pluginData: true });
      return { ...found, sideEffects: false };
    });
  },
};

const [folder, ...entries] = process.argv.slice(2);
const options = {
  absWorkingDir: ROOT,
  outdir: folder,
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'warning',
};

const { metafile } = await build({
  ...options,
  entryPoints: entries.map((entry) => ({ in: entry, out: basename(entry, '.ts') })),
  banner: { js: '#!/usr/bin/env node' },
  plugins: [swc],
  metafile: true,
});
for (const entry of entries)
  chmodSync(resolve(ROOT, folder, `${basename(entry, '.ts')}.js`), 0o755);

// Each job that the programs import becomes a file of its own, for the worker to load.
const jobs = Object.keys(metafile.inputs)
  .filter((file) => file.endsWith('.job.ts'))
  .map((file) => ({ in: file, out: `jobs/${basename(file, '.job.ts')}` }));
rmSync(resolve(ROOT, folder, 'jobs'), { recursive: true, force: true });
if (jobs.length > 0) {
  await build({
    ...options,
    entryPoints: [{ in: 'libs/workers/src/worker.ts', out: 'worker' }, ...jobs],
    plugins: [sideEffectFree, swc],
  });
}
