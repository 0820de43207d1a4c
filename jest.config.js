/** The specs import `pyenum` by name, so they run on the built package. */
const project = (displayName, experimentalDecorators, testMatch) => ({
  displayName,
  testMatch,
  testPathIgnorePatterns: ['/node_modules/'],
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

module.exports = {
  testTimeout: 600_000,
  // By default Jest leaves a core idle, which on two cores doubles the time.
  maxWorkers: '100%',
  projects: [
    project('standard', false, specs('core,extras,model,eslint,cpython,docs,release')),
    project('legacy', true, [
      ...specs('core,model'),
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
      globalSetup: '<rootDir>/spec/fixtures/install-once.ts',
    },
  ],
};
