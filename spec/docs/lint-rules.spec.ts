// The manual names a typescript-eslint rule for each trap that gives no error at run time.
import { attempt, STRICT, TSC } from '../fixtures/run';
import { ROOT, scratch } from '../fixtures/scratch';
import { readPage } from './samples';

const TRAPS = `import { Flag, IntEnum } from 'pyenum';
const Level = IntEnum.create('Level', 'LOW HIGH');
const Perm = Flag.create('Perm', 'R W');
declare const loose: any;
if (Perm.R.and(Perm.W)) console.log();
if (Level.LOW) console.log();
Level.members().includes(loose);
new Map([[Level.LOW, 'low']]).get(loose);
switch (loose.level) { case Level.LOW: }
Level.members().includes(1);
new Map([[Level.LOW, 'low']]).get(1);
switch (Level.LOW) { case 1: }
`;

const RULES = [
  'no-unnecessary-condition',
  'strict-boolean-expressions',
  'no-unsafe-argument',
  'no-unsafe-member-access',
];

const cwd = scratch(
  {
    'traps.ts': TRAPS,
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "node16", "types": [] } }',
    'eslint.config.mjs': `import tseslint from 'typescript-eslint';
      export default [tseslint.configs.base, {
        files: ['*.ts'],
        languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
        rules: ${JSON.stringify(Object.fromEntries(RULES.map((rule) => [`@typescript-eslint/${rule}`, 'error'])))},
      }];`,
  },
  { inCheckout: true },
);

test('the rules catch the traps that compile', () => {
  const eslint = [`${ROOT}/node_modules/eslint/bin/eslint.js`, '--format', 'json', 'traps.ts'];
  const [{ messages }] = JSON.parse(attempt(process.execPath, eslint, { cwd }).stdout);
  const linesOf = (rule) =>
    messages.filter(({ ruleId }) => ruleId.endsWith(rule)).map(({ line }) => line);
  expect(RULES.map(linesOf)).toEqual([[5, 6], [5, 6], [7, 8], [9]]);
  expect(RULES.filter((rule) => !readPage('docs/from-python.md').includes(rule))).toEqual([]);
});

test('the compiler catches a typed raw value', () => {
  const { stdout } = attempt(
    process.execPath,
    [TSC, ...STRICT, '--ignoreConfig', '--noEmit', 'traps.ts'],
    { cwd },
  );
  expect([...stdout.matchAll(/^traps\.ts\((\d+)/gm)].map(([, line]) => +line)).toEqual([
    10, 11, 12,
  ]);
});
