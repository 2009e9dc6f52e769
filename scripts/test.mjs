// Runs Jest: `node scripts/test.mjs <unit|api|system|all> [patterns and options]`.
import { chromiumPath } from './chromium.mjs';
import { build, run } from './steps.mjs';

const TIERS = {
  unit: { projects: ['unit'], builds: [] },
  api: { projects: ['api'], builds: ['cli'], env: { REMISE_TEST_SEED: 'cached' } },
  server: { projects: ['unit', 'api', 'system'], builds: ['cli'] },
  system: { projects: ['system', 'browser'], builds: ['cli', 'web'] },
  all: { projects: ['unit', 'api', 'system', 'browser'], builds: ['cli', 'web'] },
};

const [tier, ...options] = process.argv.slice(2);
const { projects, builds, env } = TIERS[tier];
if (builds.length > 0) build(...builds);
if (projects.includes('browser')) process.env.CHROME_PATH = await chromiumPath();
const jest = ['--experimental-vm-modules', '--no-warnings', 'node_modules/jest/bin/jest.js'];
run(process.execPath, [...jest, ...options, '--selectProjects', ...projects], env);
