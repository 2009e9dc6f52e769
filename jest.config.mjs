import { readFileSync } from 'node:fs';

const read = (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'));
const aliases = Object.entries(read('tsconfig.base.json').compilerOptions.paths);

const shared = {
  testEnvironment: 'node',
  roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/tests'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      { ...read('.swcrc'), swcrc: false, module: { type: 'commonjs', ignoreDynamic: true } },
    ],
  },
  moduleNameMapper: Object.fromEntries(
    aliases.map(([alias, [path]]) => [
      `^${alias.replace('*', '(.*)')}$`,
      `<rootDir>/${path.replace('*', '$1')}`,
    ]),
  ),
};

/** One demo installation, on real PostgreSQL and NATS, serves all of these tests. */
const installed = {
  ...shared,
  globalSetup: '<rootDir>/libs/testing/src/global-setup.mjs',
  globalTeardown: '<rootDir>/libs/testing/src/global-teardown.mjs',
};

export default {
  maxWorkers: 2,
  testTimeout: 120_000,
  testSequencer: '<rootDir>/libs/testing/src/longest-first.mjs',
  reporters: ['default', '<rootDir>/libs/testing/src/closing-line.mjs'],
  projects: [
    { ...shared, displayName: 'unit', testMatch: ['**/*.spec.ts'] },
    { ...installed, displayName: 'api', testMatch: ['**/*.test.ts', '!**/*.system.test.ts'] },
    { ...installed, displayName: 'system', testMatch: ['**/*.system.test.ts'] },
    { ...installed, displayName: 'browser', testMatch: ['**/*.e2e.ts'] },
  ],
};
