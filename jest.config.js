/** The specs import `pyenum` by name, so they run on the built package. */
const project = (displayName, experimentalDecorators, testMatch) => ({
  displayName,
  testMatch,
  testPathIgnorePatterns: ['/node_modules/'],
  modulePathIgnorePatterns: ['<rootDir>/.tmp', '<rootDir>/dist/esm'],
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

const BOTH_MODES = ['<rootDir>/spec/{core,extras,model}/*.spec.ts'];

module.exports = {
  testTimeout: 120_000,
  projects: [
    project('standard', false, [
      ...BOTH_MODES,
      '<rootDir>/spec/{cpython,docs,package,port}/*.spec.ts',
    ]),
    project('legacy', true, BOTH_MODES),
  ],
};
