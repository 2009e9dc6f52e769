import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', '**/*.test.ts', '**/*.e2e.ts', 'tests/**/*.ts'];

const shared = ['authz', 'contracts'];
/** Which kinds of project each kind may import. The kinds are the tags in project.json. */
const IMPORTS = {
  authz: [],
  contracts: ['authz'],
  web: shared,
  platform: [...shared, 'platform'],
  'service-platform': [...shared, 'platform', 'service-platform'],
  testing: [...shared, 'platform'],
  gateway: [...shared, 'platform'],
  service: [...shared, 'platform', 'service-platform'],
  cli: [...shared, 'platform', 'service-platform', 'gateway', 'service'],
};

const boundaries = (...alsoAllowed) => ({
  '@nx/enforce-module-boundaries': [
    'error',
    {
      allow: alsoAllowed,
      depConstraints: Object.entries(IMPORTS).map(([kind, allowed]) => ({
        sourceTag: `type:${kind}`,
        onlyDependOnLibsWithTags: allowed.map((name) => `type:${name}`),
      })),
    },
  ],
});

export default defineConfig(
  { ignores: ['dist', '.nx', '.angular', 'coverage', 'remise-data'] },
  {
    files: ['**/*.mjs'],
    extends: [js.configs.recommended],
    languageOptions: {
      globals: Object.fromEntries(
        ['process', 'console', 'URL', 'setTimeout', 'clearTimeout'].map((name) => [
          name,
          'readonly',
        ]),
      ),
    },
  },
  {
    files: ['**/*.ts'],
    extends: [js.configs.recommended, ts.configs.recommended],
    plugins: { '@nx': nx },
    rules: {
      ...boundaries(),
      eqeqeq: 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "ImportDeclaration[source.value='zod'][importKind='value'] > ImportSpecifier[imported.name='z']",
          message:
            "Write `import * as z`, or the web app's bundle gets all of Zod and its locales.",
        },
      ],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'max-lines': ['error', 400],
    },
  },
  {
    files: [...TESTS, '**/*.fixture.ts'],
    rules: boundaries('@remise/testing', '@remise/testing/*'),
  },
  {
    files: ['apps/web/**/*.ts'],
    extends: [angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: { '@angular-eslint/prefer-on-push-component-change-detection': 'error' },
  },
  {
    files: ['apps/web/**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
