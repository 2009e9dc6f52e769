// Bundles a server program. SWC compiles, because esbuild writes no decorator metadata for Nest.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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

export async function bundle(entry, outfile) {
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
