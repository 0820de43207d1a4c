// What an editor shows for the entries of a table, and for members through `asUnion` and `exact`.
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

const DECLARATIONS = {
  table: `class Plans extends defineEnum<Plans>()(Enum, ${ENTRIES.values}) {}`,
  statics: `class Plans extends Enum<typeof Plans> {
    /** For one person. */
    static readonly FREE = Plans.member('free');
    /** @deprecated Use FREE. */
    static readonly OLD = Plans.member('old');
  }`,
};
const views = Object.entries(DECLARATIONS).flatMap(([form, declaration]) =>
  ['asUnion', 'exact'].map((view) => [
    `${view}-${form}.ts`,
    `import { defineEnum, Enum } from 'pyenum';
    import { ${view} } from 'pyenum/extras';
    ${declaration}
    export const Plan = ${view}(Plans);
    export const plans = [Plan.FREE, Plan.OLD] as const;`,
  ]),
);
Object.assign(files, Object.fromEntries(views));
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

  test.each(views)('%s leads to the declaration, and is renamed with it', (name, text) => {
    const path = join(cwd, name);
    const [declared, used] = [text.search(/FREE[: ]/), text.indexOf('Plan.FREE') + 'Plan.'.length];
    const startsOf = (places) => places.map(({ textSpan }) => textSpan.start).sort((a, b) => a - b);
    expect(startsOf(service.getDefinitionAtPosition(path, used))).toEqual([declared]);
    for (const from of [declared, used]) {
      const places = service.findRenameLocations(path, from, false, false, {});
      expect(startsOf(places)).toEqual([declared, used]);
    }
  });

  test('a member of a union has a short type', () => {
    const [name, text] = views[0];
    const hover = service.getQuickInfoAtPosition(join(cwd, name), text.indexOf('plans'));
    expect(ts.displayPartsToString(hover.displayParts)).toBe(
      'const plans: readonly [UnionMember<typeof Plans, "FREE">, UnionMember<typeof Plans, "OLD">]',
    );
  });
});
