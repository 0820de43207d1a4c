// What an editor shows for the entries of a table.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import current from 'typescript';
import { tool } from './fixture';
import { frameworkProject } from './project';

const ENTRIES = {
  object: `{
    /** For one person. */
    FREE: { value: 'free', price: 0 },
    /** @deprecated Use FREE. */
    OLD: { value: 'old', price: 1 },
  }`,
  values: `{
    /** For one person. */
    FREE: 'free',
    /** @deprecated Use FREE. */
    OLD: 'old',
    auto: 'a reserved name',
  }`,
  native: 'Native',
};

const source = (base, table) => `import { defineEnum, Enum, Flag } from 'pyenum';
  enum Native {
    /** For one person. */
    FREE = 1,
    /** @deprecated Use FREE. */
    OLD = 2,
  }
  export class Plan extends defineEnum<Plan>()(${base}, ${table}) {}
  export const plans = [Plan.FREE, Plan.OLD, Plan.members().length];`;

const files = {
  'object.ts': source('Enum', ENTRIES.object),
  'values.ts': source('Enum', ENTRIES.values),
  'native.ts': source('Enum', ENTRIES.native),
  'flag.ts': source('Flag', ENTRIES.native),
};
const cwd = frameworkProject(files);

describe.each([
  ['5.4', jest.requireActual(tool('typescript-5'))],
  ['6.0', current],
])('TypeScript %s', (_, ts) => {
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Node16,
      types: [],
    }),
    getScriptFileNames: () => Object.keys(files).map((name) => join(cwd, name)),
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFileSync(path, 'utf8')),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });

  test.each(Object.entries(files))('%s has its doc comments, and strikes out', (name, text) => {
    const path = join(cwd, name);
    const hover = service.getQuickInfoAtPosition(path, text.indexOf('Plan.FREE') + 'Plan.'.length);
    expect(ts.displayPartsToString(hover.documentation)).toBe('For one person.');
    const struck = service.getSuggestionDiagnostics(path).filter((each) => each.reportsDeprecated);
    expect(struck.map(({ start }) => start)).toEqual([text.indexOf('Plan.OLD') + 'Plan.'.length]);
  });
});
