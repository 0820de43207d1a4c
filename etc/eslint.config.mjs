import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const layer = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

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
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-globals': ['error', 'Proxy'],
    },
  },
  {
    // These bases get the methods of `Ordered` at run time, and their types by merging.
    files: ['lib/core/{int-enum,int-flag,ordered-enum,str-enum}.ts'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
    },
  },
  layer(['lib/core/**'], '^(?!\\./)', 'The core imports nothing but itself.'),
  layer(['lib/extras/**'], '^(?!\\./|\\.\\./core/)', 'The extras import only the core.'),
  layer(
    ['lib/model/**'],
    '^(?!\\./|\\.\\./core/|reflect-metadata$)',
    'Only the core and reflect-metadata.',
  ),
];
