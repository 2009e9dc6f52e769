// Bundles server programs: `node scripts/bundle.mjs <folder> <entry>…`.
// SWC compiles, because esbuild writes no decorator metadata for Nest.
import { chmodSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transformFile } from '@swc/core';
import { build } from 'esbuild';
import { ROOT } from './steps.mjs';

const swcOptions = JSON.parse(readFileSync(join(ROOT, '.swcrc'), 'utf8'));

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

const [folder, ...entries] = process.argv.slice(2);
for (const entry of entries) {
  const outfile = join(folder, `${basename(entry, '.ts')}.js`);
  await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    packages: 'external',
    keepNames: true,
    sourcemap: true,
    sourcesContent: false,
    banner: { js: '#!/usr/bin/env node' },
    plugins: [swc],
    logLevel: 'warning',
  });
  chmodSync(join(ROOT, outfile), 0o755);
}
