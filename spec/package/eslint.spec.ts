// The packed plugin, in a project outside the checkout that follows the manual.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_WITHOUT_VUE as CONFIG, eslintIn, pinned } from '../eslint/manual';
import { consumer } from '../fixtures/consumer';
import { node, run, STRICT, TSC } from '../fixtures/run';
import { ROOT } from '../fixtures/scratch';
import { PYTHON } from '../port/installed';

const MISTAKES = `import { Enum, Flag, enumeration } from 'pyenum';
@enumeration class Perm extends Flag<typeof Perm> { static R = Perm.auto(); static W = Perm.auto(); }
switch (Perm.R) { case Perm.R: }
if (Perm.R.and(Perm.W)) console.log();
JSON.parse('1') as Perm;
Object.values(Perm);
@enumeration class Size extends Enum<typeof Perm> { static S = Size.auto(); }
structuredClone([Size.S]);
`;
const REPORTED = [
  'exhaustive-switch',
  'no-truthy-member',
  'no-unchecked-cast',
  'no-native-idiom',
  'sealed-class',
  'no-mistreated-member',
].map((rule, i) => `mistakes.ts:${i + 3} pyenum/${rule}`);

const FILES = {
  'tsconfig.json':
    '{ "compilerOptions": { "strict": true, "module": "node16", "target": "es2022" } }',
  'eslint.config.mjs': CONFIG,
  'strict.config.cjs': `module.exports = [
    { languageOptions: { parser: require('typescript-eslint').parser, parserOptions: { projectService: true } } },
    require('pyenum/eslint').configs.strict,
  ];`,
  'mistakes.ts': MISTAKES,
};

describe.each([
  ['the newest tools', ['eslint', 'typescript', 'typescript-eslint'].map((name) => pinned(name))],
  [
    'ESLint 9.22 and TypeScript 5.4',
    ['eslint@9.22.0', 'typescript@5.4.5', pinned('typescript-eslint')],
  ],
])('with %s', (_, tools) => {
  const cwd = consumer(FILES);

  const eslint = (...args) => eslintIn(cwd, ...args);

  test('the peers are optional, and no other entry loads them', () => {
    expect(
      ['eslint', 'typescript', 'typescript-eslint'].filter((name) =>
        existsSync(join(cwd, 'node_modules', name)),
      ),
    ).toEqual([]);
    node(['-e', "require('pyenum'); require('pyenum/extras'); require('pyenum/model')"], cwd);
    run('npm', ['install', '--prefer-offline', ...tools], { cwd });
  });

  test('import and require give one plugin, and both have types', () => {
    const same =
      "import('pyenum/eslint').then((m) => console.log(Object.keys(m), m.default === require('pyenum/eslint')))";
    expect(node(['-e', same], cwd)).toBe("[ 'default' ] true\n");
    writeFileSync(join(cwd, 'typed.mts'), CONFIG);
    writeFileSync(
      join(cwd, 'typed.cts'),
      `import type { ESLint } from 'eslint'; import pyenum = require('pyenum/eslint');
      export const plugin: ESLint.Plugin = pyenum;`,
    );
    node(
      [TSC, ...STRICT, '--ignoreConfig', '--skipLibCheck', '--noEmit', 'typed.mts', 'typed.cts'],
      cwd,
    );
  });

  test("the manual's config reports each mistake, and --fix changes only a type", () => {
    expect(eslint('mistakes.ts', 'eslint.config.mjs')).toEqual(REPORTED);
    expect(eslint('--config', 'strict.config.cjs', '--fix', 'mistakes.ts')).toHaveLength(5);
    expect(readFileSync(join(cwd, 'mistakes.ts'), 'utf8')).toBe(
      MISTAKES.replace('Enum<typeof Perm>', 'Enum<typeof Size>'),
    );
  });

  test("the port's output is clean", () => {
    cpSync(join(ROOT, 'spec/port/project'), cwd, { recursive: true });
    const targets = ['awkward.py', 'computed.py', 'shop', 'http', 're', 'signal', 'socket', 'ssl'];
    node(
      ['node_modules/.bin/pyenum', 'port', '--python', PYTHON, ...targets, '-o', 'ported.ts'],
      cwd,
    );
    expect(readFileSync(join(cwd, 'ported.ts'), 'utf8')).toContain('class HTTPStatus');
    expect(eslint('--config', 'strict.config.cjs', 'ported.ts')).toEqual([]);
  });
});
