/* eslint-disable @typescript-eslint/no-require-imports -- Jest loads this file as CommonJS */
// Runs the specs on `lib` itself, with no build. Jest can then tell which specs a change touches, and
// which lines they run. Specs that compile, bundle or install the package are left to `npm test`.
const { join } = require('node:path');
const { projects, ...config } = require('../jest.config.js');

process.env.PYENUM_ON_SOURCES = '1';

const rootDir = join(__dirname, '..');

const onSources = (project) => ({
  ...project,
  rootDir,
  globalSetup: undefined,
  testPathIgnorePatterns: [
    ...project.testPathIgnorePatterns,
    '/spec/(docs|release|port)/',
    '/(copies|tree-shaking)\\.spec',
  ],
  coveragePathIgnorePatterns: ['/node_modules/', '<rootDir>/spec/'],
  moduleNameMapper: {
    ...project.moduleNameMapper,
    '^pyenum$': '<rootDir>/lib/index.ts',
    '^pyenum/(extras|model|zod)$': '<rootDir>/lib/$1/index.ts',
    '^pyenum/eslint$': '<rootDir>/spec/fixtures/plugin-source.ts',
    // The sources import each other by the names of their builds.
    '^(\\..*)\\.js$': ['$1.js', '$1.ts'],
  },
});

module.exports = {
  ...config,
  rootDir,
  projects: projects.filter(({ displayName }) => displayName !== 'compat').map(onSources),
  coverageProvider: 'v8',
  coverageDirectory: '.tmp/coverage',
  coverageReporters: ['text', 'html'],
};
