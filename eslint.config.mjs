import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import ts from 'typescript-eslint';
import { LAYERS, LAYER_ZONES } from './scripts/lint/layers.mjs';
import { noImportCycle } from './scripts/lint/no-import-cycle.mjs';

const TESTS = ['**/*.spec.ts', '**/*.test.ts', '**/*.e2e.ts', 'tests/**/*.ts'];

const ENTITIES = ['**/*.entity.ts', '**/*.entities.ts'];

const WHOLE_ZOD = {
  selector:
    "ImportDeclaration[source.value='zod'][importKind='value'] > ImportSpecifier[imported.name='z']",
  message: "Write `import * as z`, or the web app's bundle gets all of Zod and its locales.",
};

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
  tool: [...shared, 'platform', 'service-platform', 'testing'],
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
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      ...boundaries(),
      eqeqeq: 'error',
      'no-restricted-syntax': ['error', WHOLE_ZOD],
      'no-restricted-imports': [
        'error',
        {
          name: '@nestjs/typeorm',
          importNames: [
            'InjectRepository',
            'InjectEntityManager',
            'InjectDataSource',
            'getRepositoryToken',
          ],
          message: 'That would pass by the club, the audit trail and the rights. Inject the Store.',
        },
      ],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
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
    files: ['**/*.ts'],
    ignores: [...TESTS, ...ENTITIES],
    plugins: { 'import-x': importX, remise: { rules: { 'no-import-cycle': noImportCycle } } },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    rules: {
      'remise/no-import-cycle': 'error',
      'import-x/no-restricted-paths': [
        'error',
        { basePath: import.meta.dirname, zones: LAYER_ZONES },
      ],
    },
  },
  {
    files: ENTITIES,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'FunctionDeclaration, VariableDeclaration, MethodDefinition',
          message: 'An entity holds columns only.',
        },
      ],
    },
  },
  {
    files: ['apps/*-svc/**/*.ts'],
    ignores: [...TESTS, ...ENTITIES],
    rules: {
      'no-restricted-syntax': [
        'error',
        WHOLE_ZOD,
        {
          selector: "CallExpression[callee.name='defineProblems']",
          message: 'A refusal is declared in its contract.',
        },
      ],
    },
  },
  {
    files: [...TESTS, '**/*.fixture.ts'],
    rules: {
      ...boundaries('@remise/testing', '@remise/testing/*'),
      // The stand-in servers of tests take async handlers.
      '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: false }],
    },
  },
  {
    // The command starts the five apps in one process.
    files: ['apps/cli/**/*.ts'],
    ignores: [...TESTS, '**/*.fixture.ts'],
    rules: boundaries('@remise/gateway', ...Object.keys(LAYERS).map((name) => `@remise/${name}`)),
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
