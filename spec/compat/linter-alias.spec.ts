// The linter's cases again, with the compiler that its page gives a project that has TypeScript 7.
import ts from 'typescript';

jest.mock('typescript', () => jest.requireActual('@typescript/typescript6'));

test('the standard library is in no folder called typescript', () =>
  expect(ts.getDefaultLibFilePath({})).toMatch(/@typescript.old.lib/));

jest.requireActual('../eslint/eslint.spec');
