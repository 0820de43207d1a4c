import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noImportCycle } from './no-import-cycle.mjs';

/** The files may import only what matches `allowed`. Imports of types count too. */
const layer = (files, allowed, message) => ({
  files: [files],
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ regex: `^(?!${allowed})`, message }] }],
  },
});

/** A folder of the core, and the folders below it. */
const core = (folder, ...below) =>
  layer(
    `lib/core/${folder}/**`,
    ['\\./', ...below.map((each) => `\\.\\./${each}/`)].join('|'),
    `${folder} may import only ${['itself', ...below].join(', ')}.`,
  );

const CORE_ENTRIES = '(\\.\\./)+(index|core/internal)\\.js$';

/** Another entry: its own files, the core's two entries, and these packages. */
const entry = (folder, ...packages) =>
  layer(
    `lib/${folder}/**`,
    [
      CORE_ENTRIES,
      '(\\./|(\\.\\./)+)(?!\\.|core/|extras/|model/|zod/|port/|eslint/)',
      ...packages,
    ].join('|'),
    'Reach the core through index.js or core/internal.js, and import no other entry.',
  );

/** A stage of the port: its own files, those in lib/port itself, these paths there, and packages. */
const stage = (folder, paths, packages = []) =>
  layer(
    `lib/port/${folder}/**`,
    [
      '\\./',
      CORE_ENTRIES,
      `(\\.\\./)+(${['failure.js', 'group-by.js', ...paths].join('|')})`,
      ...packages,
    ].join('|'),
    `${folder} may import only ${['itself', ...paths, ...packages].join(', ')}.`,
  );

const RECONCILED = ['model/', 'run/report.js', 'options.js'];

export default [
  { ignores: ['**/dist/', '**/.tmp/'] },
  js.configs.recommended,
  ...tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { varsIgnorePattern: '^_', argsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['lib/**'],
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: {
      'local/no-import-cycle': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-globals': ['error', 'Proxy'],
    },
  },
  {
    files: ['lib/core/**'],
    rules: {
      'no-nested-ternary': 'error',
      'no-return-assign': 'error',
      'no-multi-assign': 'error',
    },
  },
  {
    // These bases get the methods of `Ordered` at run time, and their types by merging.
    files: ['lib/core/*/{int-enum,int-flag,ordered-enum,str-enum}.ts'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
    },
  },
  core('types'),
  core('values'),
  core('registry', 'values'),
  core('enum', 'registry', 'values', 'types'),
  core('flag', 'enum', 'registry', 'values', 'types'),
  core('define', 'flag', 'enum', 'registry', 'values', 'types'),
  entry('extras'),
  entry('eslint', 'node:', '(eslint|typescript)$'),
  entry('model', 'reflect-metadata$'),
  layer(
    'lib/zod/**',
    '\\./|\\.\\./((extras/)?index|extras/variant/reflect)\\.js$|zod$',
    'This entry may import only Zod, our public names, and reflect.js, which has no state to copy.',
  ),
  layer('lib/port/*.ts', '\\./|node:', 'These files may import only the port and Node.'),
  stage('model', [], ['node:crypto']),
  stage('run', ['model/'], ['node:']),
  stage('read', ['model/'], ['@babel/parser', '@babel/types']),
  stage('render', ['model/']),
  stage('reconcile', []),
  stage('reconcile/identify', RECONCILED),
  stage('reconcile/translate', [...RECONCILED, 'identify/']),
  stage('reconcile/compare', [...RECONCILED, 'translate/']),
  stage('cli', ['model/', 'run/', 'read/', 'reconcile/', 'render/'], ['node:']),
];
