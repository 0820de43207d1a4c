// No edit is lost: not to a run, to an import sorter or to a merge.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { tool } from '../../compat/fixture';
import { attempt, node, run } from '../../fixtures/run';
import { project } from '../installed';

const { cwd, load, port, read, write } = project();
const stored = (name) => readFileSync(join(__dirname, '../stored', name), 'utf8');
const FRESH = stored('methods-format-3.ts.txt').replace('Format 3', 'Format 4');
const SOURCE = read('methods.py');
const rerun = (...args) => port('methods.py', '-o', 'out.ts', ...args);

function replaced(text, from, to) {
  expect(text).toContain(from);
  return text.replace(from, to);
}

beforeEach(() => write({ 'methods.py': SOURCE, 'out.ts': FRESH }));

test.each([
  ['Enum<typeof Stage> {', 'Enum<typeof Stage> implements Named {'],
  ['Enum<typeof Stage>', 'Enum'],
  ['export class Fit', '@unique\n$&'],
  ['export class Fit', '/** @deprecated */\n$&'],
  ['export class Fit', '// eslint-disable-next-line\n$&'],
  ['static readonly LOST', '/** @deprecated */ $&'],
  ['static readonly LOST', '/** Ask the carrier. */ $&'],
  ['static readonly LOST', '@tagged $&'],
  ['static readonly LOST', 'private $&'],
  ['LOST =', 'LOST: Stage ='],
  ["member('lost');", '$& // Rare.'],
  ["member('lost')", "member(translate('lost'))"],
  ['Not packed yet.', 'Not packed yet. @deprecated'],
  ['Not packed yet.', 'Not packed yet, or unpacked.'],
  ['Where a parcel is.', 'Where it is.'],
  ['this.amount = amount;', 'this.amount = amount.trim();'],
  ['this.amount = amount;', '$&\nObject.freeze(amount);'],
  ['constructor(amount: string)', "constructor(amount: string = '0')"],
  ['constructor(amount: string)', 'private $&'],
  ['readonly amount: string', 'readonly amount: Money'],
  ['get title(): string', 'get title(): string | undefined'],
  ["return 'New';", "return translate('New');"],
  ["return 'New';", "log(); return 'New';"],
  ['? -1 : 1;', '? 1 : -1;'],
  ["{ name: 'Fit' });", '$&\nregister(this);'],
  ['static readonly LOST', 'static answer(): number { return 42; }\n$&'],
  ['// pyenum: your functions begin', 'export class Mine extends Enum<typeof Mine> {}\n$&'],
  ['// pyenum: your functions end', '$&\n// The end.'],
])('%j as %j stops the run', (from, to) => {
  const text = replaced(FRESH, from, to);
  write('out.ts', text);
  expect(rerun()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('outside the marked places'),
  });
  expect(read('out.ts')).toBe(text);
});

test('documentation that changes in Python is no edit', () => {
  write(
    'methods.py',
    replaced(SOURCE, '  # doc: Not packed yet.', '').replace('Where a parcel is.', 'A step.'),
  );
  expect(rerun().status).toBe(0);
  expect(read('out.ts')).toBe(port('methods.py').stdout);
});

test('format 2 cannot tell whose a comment is, so it stops at a tag and quotes any other', () => {
  const old = stored('methods-format-2.ts.txt');
  write('out.ts', replaced(old, 'static readonly LOST', '/** @deprecated */ $&'));
  expect(rerun().status).toBe(2);
  for (const [from, to] of [
    ['Not packed yet.', 'Open.'],
    ['static readonly LOST', '/** Open. */ $&'],
  ]) {
    write('out.ts', replaced(old, from, to));
    expect(rerun()).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('has replaced "Open."'),
    });
  }
});

test('a run names the members and results that it replaces', () => {
  const added = replaced(
    FRESH,
    'static readonly LOST',
    "static readonly MINE = Stage.member('mine');\n$&",
  );
  write('out.ts', added);
  expect(rerun()).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('removed member Stage.MINE'),
  });
  write('out.ts', replaced(FRESH, "return 'New';", "return 'Ny';"));
  expect(rerun().stderr).toContain('Stage.title of NEW: "Ny" -> "New"');
});

test.each(['function active_stages() { return 1; }', 'const active_stages = () => 1;'])(
  'the owner’s namespace wins over a class method: %s',
  (code) => {
    const own = `$&\nexport namespace Stage { export ${code} }`;
    write(
      'out.ts',
      replaced(stored('methods-format-2.ts.txt'), '// pyenum: your functions begin', own),
    );
    expect(rerun().status).toBe(0);
    expect(read('out.ts')).not.toContain('static active_stages');
    expect(rerun('--check').status).toBe(0);
  },
);

test('code that is saved while Python runs is kept', () => {
  const save = `text = open("out.ts").read().replace("functions begin\\n", "functions begin\\nexport const saved = 1;\\n")\nopen("out.ts", "w").write(text)\n`;
  write('methods.py', replaced(SOURCE, 'LOST = "lost"', 'LOST = "gone"') + save);
  expect(rerun().status).toBe(0);
  expect(read('out.ts')).toMatch(/'gone'[^]*export const saved = 1;/);
});

test.each([
  ['export class Fit', 'class Fit', 'added export of Fit'],
  ["  static {\n    enumeration(this, { name: 'Fit' });\n  }\n", '', 'added sealing of Fit'],
  ['  readonly amount: string;\n', '', 'undeclared amount of Fee'],
  [' OrderedEnum,', '', 'added import of OrderedEnum'],
  ["static readonly LOST = Stage.member('lost');", '$&\n$&', 'second LOST of Stage'],
  ['Fit.SMALL, Fit.MEDIUM', 'Fit.MEDIUM, Fit.SMALL', 'changed method Fit.compareTo'],
  ['[Stage.NEW, Stage.PACKED]', '[Stage.NEW]', 'changed method Stage.active_stages'],
])('--check sees %j become %j, and a run mends it', (from, to, difference) => {
  write('out.ts', replaced(FRESH, from, to));
  expect(rerun('--check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(difference),
  });
  expect([rerun().status, read('out.ts')]).toEqual([0, FRESH]);
});

test('a sealing that the owner has moved after its class stays there', () => {
  const moved = FRESH.replace(
    / {2}static \{\n.*'Fit'.*\n {2}\}\n([^]*?\n\}\n)/,
    '$1enumeration(Fit);\n',
  );
  write('out.ts', moved);
  expect([rerun('--check').status, rerun().status]).toEqual([0, 0]);
  expect(read('out.ts')).not.toContain('static {');
  expect(load('out.ts')[0].Stage.fromValue('new').name).toBe('NEW');
});

describe('a merge', () => {
  const git = (...args) => attempt('git', ['merge-file', ...args], { cwd }).status;
  const branch = (name, from, to) => {
    write({ 'methods.py': replaced(SOURCE, from, to), [name]: FRESH });
    port('methods.py', '-o', name);
  };
  const MEMBER = ['    FULL = "0.250"\n', '    FULL = "0.250"\n    HALF = "0.125"  # doc: Half.\n'];
  const PROPERTY = [
    'class Rate(decimal.Decimal, enum.Enum):\n',
    '$&    """A tax."""\n    is_high = property(lambda self: self > 1)\n',
  ];

  test('that is clean, of a new member and a new property, fails --check', () => {
    branch('out.ts', ...MEMBER);
    branch('theirs.ts', ...PROPERTY.map((text) => text.replace('    """A tax."""\n', '')));
    expect(git('out.ts', write('base.ts', FRESH), 'theirs.ts')).toBe(0);
    write('methods.py', read('methods.py').replace(...MEMBER));
    expect(rerun('--check')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Rate.is_high of HALF'),
    });
    expect([rerun().status, rerun('--check').status]).toEqual([0, 0]);
  });

  test('that left conflict markers is named as such', () => {
    branch('out.ts', 'Where a parcel is.', 'Mine.');
    branch('theirs.ts', 'Where a parcel is.', 'Theirs.');
    expect(git('out.ts', write('base.ts', FRESH), 'theirs.ts')).toBeGreaterThan(0);
    const failure = {
      status: 2,
      stderr: expect.stringContaining('line 6: this is a conflict marker'),
    };
    expect([rerun(), rerun('--check')]).toMatchObject([failure, failure]);
  });
});

test.each([
  [
    'Biome',
    () =>
      attempt(process.execPath, [tool('@biomejs/biome/bin/biome'), 'check', '--write', 'out.ts'], {
        cwd,
      }),
  ],
  [
    'Prettier’s plugin',
    () =>
      node(
        [
          require.resolve('prettier/bin/prettier.cjs'),
          '--write',
          'out.ts',
          '--config',
          write(
            'sorting.json',
            JSON.stringify({
              plugins: [tool('@trivago/prettier-plugin-sort-imports/lib/src/index.js')],
              importOrder: ['^[./]'],
              importOrderSortSpecifiers: true,
            }),
          ),
        ],
        cwd,
      ),
  ],
])('%s may sort the imports', (_, sort) => {
  write({
    'node_modules/aaa/index.js': 'exports.first = 1;',
    'node_modules/aaa/index.d.ts': 'export declare const first: number;',
    'last.ts': 'export const last = 2;',
    'late.ts': 'export const late = 3;',
  });
  const imports =
    "import { last } from './last.js';\nimport { Flag, ValueError } from 'pyenum';\nimport { first } from 'aaa';\n";
  const functions =
    "import { late } from './late.js';\nexport const used = [first, last, late, Flag.name, ValueError.name];\n";
  const text = `/* Licensed. */\n${replaced(FRESH, 'imports begin\n', `$&${imports}`).replace('functions begin\n', `$&${functions}`)}`;
  write('out.ts', text);
  sort();
  const sorted = read('out.ts');
  expect(sorted.indexOf('aaa')).toBeLessThan(sorted.indexOf('enumeration'));
  const { mtimeMs } = statSync(join(cwd, 'out.ts'));
  expect([rerun('--check').status, rerun().status]).toEqual([0, 0]);
  expect([read('out.ts'), statSync(join(cwd, 'out.ts')).mtimeMs]).toEqual([sorted, mtimeMs]);

  // One base goes, another comes, and the owner's `Flag` is needed by both.
  write(
    'methods.py',
    `${SOURCE.replace('Level(enum.IntEnum)', 'Level(enum.IntFlag)')}F = enum.Flag("F", "A")\n`,
  );
  for (const _ of [1, 2]) {
    expect(rerun().status).toBe(0);
    expect(load('out.ts')[0].used).toEqual([1, 2, 3, 'Flag', 'ValueError']);
    sort();
  }
  expect(read('out.ts')).toMatch(/^\/\* Licensed/);
});

test('an origin that has moved above its class is no second class', () => {
  write('out.ts', FRESH.replace(/^(\/\*\* Where.*\nexport class Stage.*\n) {2}(.*\n)/m, '$2$1'));
  expect(read('out.ts')).not.toBe(FRESH);
  write('methods.py', replaced(SOURCE, '"lost"', '"gone"'));
  expect(rerun('--check').stdout).toContain('changed value of Stage.LOST');
  expect([rerun().status, read('out.ts')]).toEqual([0, port('methods.py').stdout]);
});

test('a file that has our import twice is mended', () => {
  const [line] = /^import .*\n/m.exec(FRESH);
  write('out.ts', replaced(FRESH, 'imports begin\n', `$&${line}`));
  expect([rerun().status, read('out.ts')]).toEqual([0, FRESH]);
});

test('a run keeps the file’s permissions', () => {
  run('chmod', ['640', 'out.ts'], { cwd });
  write('methods.py', replaced(SOURCE, '"lost"', '"gone"'));
  rerun();
  expect(statSync(join(cwd, 'out.ts')).mode & 0o777).toBe(0o640);
});
