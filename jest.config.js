/* eslint-disable @typescript-eslint/no-require-imports -- Jest loads this file as CommonJS */
const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

/** The specs import `pyenum` by name, so they run on the built package. */
const project = (displayName, experimentalDecorators, testMatch) => ({
  displayName,
  testMatch,
  globalSetup: '<rootDir>/spec/fixtures/fresh-build.ts',
  testPathIgnorePatterns: ['/node_modules/'],
  // In Jest's sandbox each read of a global is slow, and these are read in every loop.
  sandboxInjectedGlobals: [
    'Array',
    'BigInt',
    'JSON',
    'Math',
    'Number',
    'Object',
    'Reflect',
    'String',
  ],
  modulePathIgnorePatterns: ['/\\.tmp/', '<rootDir>/dist/esm'],
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        tsconfig: {
          target: 'es2022',
          module: 'node16',
          isolatedModules: true,
          importHelpers: true,
          experimentalDecorators,
        },
      },
    ],
  },
});

const specs = (folders) => [`<rootDir>/spec/{${folders}}/**/*.spec.ts`];

/** The one spec of the port that needs no Python. */
const PORT_ON_PYODIDE = '<rootDir>/spec/port/run/without-python.spec.ts';

/** Any other spec is the same program in both decorator modes. */
const withDecorators = (...folders) =>
  folders
    .map((folder) => join(__dirname, 'spec', folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((file) => file.endsWith('.spec.ts') && /^ *@\w/m.test(readFileSync(file, 'utf8')))
    .map((file) => `<rootDir>${file.slice(__dirname.length).replaceAll('\\', '/')}`);

module.exports = {
  testTimeout: 600_000,
  // By default Jest leaves a core idle, which on two cores doubles the time.
  maxWorkers: '100%',
  projects: [
    project('standard', false, [
      ...specs('core,extras,model,zod,eslint,cpython,docs,release'),
      PORT_ON_PYODIDE,
    ]),
    project('legacy', true, [
      ...withDecorators('core', 'model'),
      '<rootDir>/spec/extras/{variant,open-enum,pseudo-member}.spec.ts',
    ]),
    // The behaviour specs again, with the fixtures and `create` made by `defineEnum`.
    {
      ...project('defined', false, [
        ...specs('core/enum,core/flag,model'),
        '<rootDir>/spec/core/registry/{json,lookup,own-json}.spec.ts',
        '<rootDir>/spec/core/values/equality.spec.ts',
        '<rootDir>/spec/extras/**/!(tree-shaking|shared-enum).spec.ts',
      ]),
      moduleNameMapper: { '/fixtures/enums$': '<rootDir>/spec/fixtures/defined-enums.ts' },
      setupFilesAfterEnv: ['<rootDir>/spec/fixtures/create-by-table.ts'],
    },
    // These install the package, and need git, Python, Chromium and spec/compat's own packages.
    {
      ...project('compat', false, specs('compat,package,port')),
      testPathIgnorePatterns: ['/node_modules/', 'without-python'],
      globalSetup: '<rootDir>/spec/fixtures/install-once.ts',
    },
  ],
};
