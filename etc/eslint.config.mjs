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
    [CORE_ENTRIES, '(\\./|(\\.\\./)+)(?!\\.|core/|extras/|model/|port/|eslint/)', ...packages].join(
      '|',
    ),
    'Reach the core through index.js or core/internal.js, and import no other entry.',
  );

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
  entry('port', 'node:', '@babel/(parser|types)$'),
];
