import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { node, run } from '../../fixtures/run';
import { project, PYTHON } from '../installed';

const { cwd, load, port, read, write } = project();
const SOURCE = `import enum
class Status(str, enum.Enum):
    NEW = "new"  # doc: Not paid.
    PAID = "paid"
    DONE = PAID
class Perm(enum.IntFlag):
    R = 1
    W = 2
class Vast(enum.Flag):
    LOW = 1
    HIGH = 2**31
`;
const rerun = (...args) => port('kinds.py', '--plain', '-o', 'kinds.ts', ...args);
const edit = (from, to) => {
  expect(read('kinds.ts')).toMatch(from);
  write('kinds.ts', read('kinds.ts').replace(from, to));
};

beforeEach(() => {
  rmSync(join(cwd, 'kinds.ts'), { force: true });
  write('kinds.py', SOURCE);
  rerun();
});

test('the types admit the values and a flag’s combinations, and nothing else', () => {
  const use = `import { Perm, Status, Vast } from './kinds.js';
    export const used: [Status, Status, Perm, Vast] = ['new', Status.DONE, Perm.R | Perm.W, Vast.LOW | Vast.HIGH];
    // @ts-expect-error No member has this value.
    export const wrong: Status = 'old';`;
  expect(load(write('use.ts', use))[0].used).toEqual(['new', 'paid', 3, 2n ** 31n + 1n]);
  expect(read('kinds.ts')).not.toMatch(/^import|pyenum:/m);
});

test('the standard library comes out as that Python has it', () => {
  const modules = ['http', 're', 'signal', 'socket'];
  port(...modules, '--plain', '-o', 'stdlib.ts');
  const expected = JSON.parse(run(PYTHON, [join(__dirname, 'expected.py'), ...modules]));
  const objects = Object.entries(expected).map(([name, { entries }]) => [
    name,
    Object.fromEntries(entries.map(([key, , value]) => [key, value])),
  ]);
  expect({ ...load('stdlib.ts')[0] }).toEqual(Object.fromEntries(objects));
});

test('names are Python’s, text stays text, and a bundler drops every enum that is not used', () => {
  const targets = ['awkward.py', 'shop', 'kinds.py', '--plain', '-o', 'awkward.ts'];
  port(...targets);
  const [m] = load('awkward.ts');
  expect(m.Texts.A).toBe('*/ "\'`${x}\\ \n\r\u2028\u2029\0\ud800\u202e</script> 😀');
  expect(Object.keys(m.Names).slice(0, 4)).toEqual(['auto', 'auto_', 'values', 'constructor']);
  expect([m.Flag.ALL, m.Animal.DOG]).toEqual([2n ** 70n + 3n, { legs: 4 }]);
  expect(port(...targets, '--check')).toMatchObject({ status: 0, stdout: '' });

  const { outputFiles } = buildSync({
    stdin: {
      contents: "import { Currency } from './awkward'; console.log(Currency);",
      resolveDir: cwd,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
  });
  expect(outputFiles[0].text).toMatch(/^var (\w)=\{EUR:"€",SEK:"kr"\};console\.log\(\1\);\n$/);
});

test('a value without a literal is named, and so are its aliases', () => {
  const source = `import decimal, enum, kinds
class Odd(enum.Enum):
    PAIR = (1, "a")
    RISKY = {"__proto__": 1}
    TEXT = "1"
    PRICE = decimal.Decimal(1)
    RAW = b"x"
    SOME = frozenset({1})
    KEYED = {1: 2}
    OTHER = kinds.Vast.LOW
    THING = object()
    SAME = THING
`;
  const { status, stderr } = port(
    write('odd.py', source),
    '--plain',
    '-o',
    'odd.ts',
    '--only',
    'Odd',
  );
  expect([status, load('odd.ts')[0].Odd]).toEqual([
    0,
    { PAIR: [1, 'a'], RISKY: { ['__proto__']: 1 }, TEXT: '1' },
  ]);
  for (const name of ['PRICE', 'RAW', 'SOME', 'KEYED', 'OTHER', 'THING', 'SAME']) {
    expect(stderr).toContain(`Odd: not ported: member ${name}, whose value is `);
    expect(read('odd.ts')).toContain(`// Not ported: member ${name}, whose value is `);
  }
});

test('a formatter’s work is no difference, and a run leaves it', () => {
  const targets = ['awkward.py', 'kinds.py', '--plain', '-o', 'pretty.ts'];
  port(...targets);
  const options =
    '--no-semi --use-tabs --print-width 20 --quote-props consistent --end-of-line crlf';
  node(
    [require.resolve('prettier/bin/prettier.cjs'), '--write', 'pretty.ts', ...options.split(' ')],
    cwd,
  );
  const pretty = read(write('pretty.ts', `/* Licensed. */\r\n${read('pretty.ts')}`));
  expect(port(...targets, '--check')).toMatchObject({ status: 0, stdout: '' });
  expect([port(...targets).status, read('pretty.ts')]).toEqual([0, pretty]);
});

test.each([
  ["NEW: 'new'", "NEW: 'old'", 'changed value of Status.NEW: "old" -> "new"'],
  ["  DONE: 'paid',\n", '', 'added member Status.DONE'],
  ['  W: 2,\n', '$&  X: 4,\n', 'removed member Perm.X'],
  ['  W: 2,\n', '$&$&', 'removed second W of Perm'],
  ['export const Perm', 'const Perm', 'added export of Perm'],
  ['Perm = number', 'Perm = 1 | 2', 'changed base of Perm: another type -> number'],
  [/export type Status.*\n/, '', 'changed base of Status: none -> union'],
  ['} as const;', '};', 'added enum Status'],
  [/$/, 'export const mine = 1;\n', 'removed the statement in line'],
])('--check sees %j become %j, and a run replaces it', (from, to, difference) => {
  const fresh = read('kinds.ts');
  edit(from, to);
  expect(rerun('--check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(difference),
  });
  expect([rerun().status, read('kinds.ts')]).toEqual([0, fresh]);
});

test('a new comment is written, and a new clash renames nothing', () => {
  write('kinds.py', SOURCE.replace('Not paid.', 'Open.'));
  expect([rerun('--check').status, rerun().status]).toEqual([0, 0]);
  expect(read('kinds.ts')).toContain('/** Open. */');
  rerun('shop');
  expect(read('kinds.ts')).toContain('kinds.Status\nexport const Status =');
});

test('neither kind of run overwrites or passes a file of the other kind', () => {
  port('kinds.py', '-o', 'classes.ts');
  const before = [read('kinds.ts'), read('classes.ts')];
  for (const check of [[], ['--check']]) {
    expect([
      port('kinds.py', '-o', 'kinds.ts', ...check),
      port('kinds.py', '-o', 'classes.ts', '--plain', ...check),
    ]).toMatchObject([
      { status: 2, stderr: expect.stringContaining('kinds.ts is plain; add --plain') },
      { status: 2, stderr: expect.stringContaining('classes.ts has classes; leave out --plain') },
    ]);
  }
  expect([read('kinds.ts'), read('classes.ts')]).toEqual(before);
});
