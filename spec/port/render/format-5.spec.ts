// Native enums and labels.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { node } from '../../fixtures/run';
import { bareDebianPython, DEBIAN_PYTHON, project } from '../installed';

const { cwd, load, port, pyenum, read, write } = project();
const stored = (name) => readFileSync(join(__dirname, '../stored', name), 'utf8');
const SOURCE = stored('wear.py.txt');
const SAMPLES = {
  '--native': stored('wear-native-format-5.ts.txt'),
  '--plain': stored('wear-plain-format-5.ts.txt'),
};
const rerun = (...args) => port('wear.py', '-o', 'stored.ts', ...args);

beforeEach(() => {
  write('wear.py', SOURCE);
  rmSync(join(cwd, 'stored.ts'), { force: true });
});

describe.each(Object.entries(SAMPLES))('%s --labels', (shape, sample) => {
  const run = (...args) => rerun(shape, '--labels', ...args);
  beforeEach(() => write('stored.ts', sample));

  test('the sample loads, passes --check and is what a run writes', () => {
    const [{ Size, SizeLabels, Wash, WashLabels }] = load('stored.ts');
    expect([SizeLabels[Size.BIG], WashLabels[Wash.NEVER]]).toEqual(["Extra 'large'", 'Never']);
    expect(run('--check')).toMatchObject({ status: 0, stdout: '' });
    expect(port('wear.py', shape, '--labels').stdout).toBe(sample);
  });

  test('a formatter’s work is no difference, and a run leaves it', () => {
    const options = '--no-semi --use-tabs --print-width 20 --quote-props consistent'.split(' ');
    node([require.resolve('prettier/bin/prettier.cjs'), '--write', 'stored.ts', ...options], cwd);
    const pretty = read('stored.ts');
    expect([run('--check').status, run().status, read('stored.ts')]).toEqual([0, 0, pretty]);
  });

  test.each([
    ["'Small'", "'Tiny'", 'changed label of Size(s): "Tiny" -> "Small"'],
    ["  s: 'Small',\n", '', 'added label of Size(s)'],
    ['export const WashLabels', 'const WashLabels', 'added labels of Wash'],
    ['Record<Wash,', 'Record<Size,', 'added labels of Wash'],
    [/(COLD.*)30/, '$140', 'changed value of Wash.COLD: 40 -> 30'],
  ])('--check sees %j become %j, and a run replaces it', (from, to, difference) => {
    write('stored.ts', sample.replace(from, to));
    expect(run('--check')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(difference),
    });
    expect([run().status, read('stored.ts')]).toEqual([0, sample]);
  });

  test('--check sees a label that Python has changed, and labels that are not asked for', () => {
    expect(rerun(shape, '--check').stdout).toContain('removed labels of Size');
    write('wear.py', SOURCE.replace('.title()', '.lower()'));
    expect(run('--check').stdout).toContain('changed label of Wash(30): "Cold" -> "cold"');
  });

  test('an enum that cannot be ported keeps its labels', () => {
    write('wear.py', `import acme\n${SOURCE.replace('= 30', '= acme.COLD')}`);
    expect(run('--partial').stderr).toContain('1 kept');
    expect(read('stored.ts')).toBe(sample);
  });

  test('so does one whose label this machine cannot evaluate', () => {
    write('wear.py', `import acme\n${SOURCE.replace('self.name.title()', 'acme.text(self)')}`);
    expect([run('--check').status, run().status, read('stored.ts')]).toEqual([0, 0, sample]);
  });

  test('a bundler drops the enums and the labels that are not used', () => {
    const contents = "import { WashLabels } from './stored'; console.log(WashLabels);";
    const options = { bundle: true, minify: true, format: 'esm', write: false };
    const [{ text }] = buildSync({ stdin: { contents, resolveDir: cwd }, ...options }).outputFiles;
    expect(text).toMatch(/^var (\w)=\{"-1":"Never",30:"Cold"\};console\.log\(\1\);\n$/);
  });
});

test('a run changes a plain file from one shape to the other, and back to format 4', () => {
  rerun('--plain');
  const plain = read('stored.ts');
  expect(plain).toContain('Format 4.');
  expect(rerun('--native', '--check').stdout).toContain('changed base of Size: union -> enum');
  expect([rerun('--native', '--labels').status, read('stored.ts')]).toEqual([
    0,
    SAMPLES['--native'],
  ]);
  expect(rerun().stderr).toContain('stored.ts is plain; add --native');
  expect([rerun('--plain').status, read('stored.ts')]).toEqual([0, plain]);
});

test('native enums serve as types, and a flag’s combinations compile', () => {
  rerun('--native');
  const use = `import { Care, Size, Stock } from './stored.js';
    const box: { kind: Size.SMALL } = { kind: Size.SMALL };
    const isSmall = (size: Size) => [Size.SMALL].includes(size);
    let care: Care = Care.IRON | Care.DRY;
    care &= ~Care.IRON;
    const has = (all: Care, one: Care) => (all & one) !== 0 && all !== (Care.IRON | Care.DRY);
    const stock: Stock = Stock.HOME | Stock.ABROAD;
    export const used = [isSmall(box.kind), has(care, Care.DRY), stock];`;
  expect(load(write('stored-use.ts', use))[0].used).toEqual([true, true, 2n ** 40n + 1n]);
});

test('both shapes hold the same awkward names and values', () => {
  const odd = `import enum
Numbered = enum.Enum("Numbered", {"404": "x", "a b": "y"})
class Mixed(enum.Enum):
    TEXT = "a"
    REAL = 1.5
    default = 2
    SAME = 2
class Maybe(enum.Enum):
    NONE = None
class Promise(enum.Enum):
    A = 1
    def label(self):
        return "*/ '\\n"
`;
  const targets = ['awkward.py', 'shop', write('odd.py', odd), '--labels'];
  const { stderr } = port(...targets, '--native', '-o', 'stored-native.ts');
  port(...targets, '--plain', '-o', 'stored-plain.ts');
  const [[native], [plain]] = [load('stored-native.ts'), load('stored-plain.ts')];
  expect({ ...native }).toMatchObject({ ...plain });
  expect(native.PromiseLabels).toEqual({ 1: "*/ '\n" });
  expect(read('stored-native.ts')).toContain('export enum Mixed');
  expect(stderr).toContain(
    'Numbered: not ported: a native enum, since it cannot have the name 404',
  );
  expect(stderr).toContain(
    'Maybe: not ported: a native enum, since it cannot hold the value of NONE',
  );
  expect(port(...targets, '--native', '-o', 'stored-native.ts', '--check').status).toBe(0);
});

test.each([
  ['A = 1; B = 2', 'None if self.value > 1 else "a"', 'the label of B is no text'],
  ['A = 1', '1 / 0', 'label raises ZeroDivisionError for A'],
  ['A = 1; B = "1"', 'self.name', 'the value of B cannot be a key'],
  ['A = (1, 2)', 'self.name', 'the value of A cannot be a key'],
])('%s with the label %s gets a note', (members, label, reason) => {
  const source = `import enum\nclass E(enum.Enum):\n  ${members}\n  label = property(lambda self: ${label})\n`;
  const { stdout, stderr } = port(write('noted.py', source), '--plain', '--labels');
  expect(stdout).not.toContain('ELabels');
  expect(stderr).toContain(`E: not ported: the labels, since ${reason}`);
});

test('no other property runs, and a label that is set later is not missed', () => {
  const source = `import enum, os
class E(enum.IntFlag):
    A = 1
    label = property(lambda self: "a")
    other = property(lambda self: os._exit(1))
`;
  expect(port(write('runs.py', source), '--plain', '--labels').stdout).toContain("'1': 'a',");
  write('later.py', 'import enum, acme\nclass E(enum.Enum):\n    A = 1\nE.A.label = "a"\n');
  expect([
    port('later.py', '--plain').status,
    port('later.py', '--plain', '--labels').status,
  ]).toEqual([0, 2]);
});

test('Django’s choices have the same labels with it and without it', () => {
  const [real, standIn] = [DEBIAN_PYTHON, bareDebianPython(cwd)].map(
    (python) => pyenum(['port', 'choices.py', '--native', '--labels', '--python', python]).stdout,
  );
  expect(standIn).toBe(real);
  const [{ TextLabels, NumberLabels, DayLabels, MedalLabels }] = load(
    write('stored-choices.ts', real),
  );
  expect(TextLabels).toMatchObject({ l: 'Lazy', n: 'No Label 2B', f: 'One of 2' });
  expect([NumberLabels[2], DayLabels['1969-07-20'], MedalLabels.GOLD]).toEqual([
    'Second',
    'Landing',
    'Gold',
  ]);
});

describe('a name that clashes', () => {
  const rival = `${SOURCE}\nclass SizeLabels(enum.Enum):\n    A = 1\n`;
  const namesOf = () => read('stored.ts').match(/\w*SizeLabels\b(?=:| \{)/g);

  test('goes to the enum, and the labels are named after their module', () => {
    write('wear.py', rival);
    rerun('--native', '--labels');
    expect(namesOf()).toEqual(['WearSizeLabels', 'SizeLabels']);
    write('wear.py', SOURCE);
    rerun('--native', '--labels');
    expect(namesOf()).toEqual(['WearSizeLabels']);
  });

  test('stays with labels that the file has, until --rename gives it away', () => {
    write({ 'stored.ts': SAMPLES['--native'], 'wear.py': rival });
    rerun('--native', '--labels');
    expect(namesOf()).toEqual(['SizeLabels', 'WearSizeLabels']);
    rerun('--native', '--labels', '--rename', 'wear.SizeLabels=SizeLabels,Wash=Cycle');
    expect(namesOf()).toEqual(['WearSizeLabels', 'SizeLabels']);
    expect(read('stored.ts')).toContain('CycleLabels: Record<Cycle, string>');
  });
});

test.each(['--plain', '--native'])('%s keeps the comments above the headline', (shape) => {
  rerun(shape);
  const above = '/**\n * Licensed.\n */\n\n/* eslint-disable */\n';
  write('stored.ts', `${above}import './stray';\n${read('stored.ts')}`);
  write('wear.py', SOURCE.replace('30', '40'));
  expect([rerun(shape).status, rerun(shape, '--check').status]).toEqual([0, 0]);
  expect(read('stored.ts')).toBe(above + port('wear.py', shape).stdout);
});

test('--labels needs a plain file', () =>
  expect(rerun('--labels')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--labels needs --plain or --native'),
  }));

test('the label of no choice gets a note, and the enum has the order that its table loses', () => {
  write(
    'levels.py',
    `from django.db import models
class Level(models.IntegerChoices):
    HIGH = 2
    LOW = 1
    __empty__ = "Choose"
`,
  );
  const { stderr } = port('levels.py', '--plain', '--labels', '-o', 'levels.ts');
  expect(stderr).toContain('Level: not ported: the label __empty__');
  const [{ Level, LevelLabels }] = load('levels.ts');
  expect(Object.values(Level).map((value) => LevelLabels[value])).toEqual(['High', 'Low']);
  expect(port('levels.py', '--plain').stderr).not.toContain('__empty__');
});

test.each([
  ['wear.json.txt', 'wear-native-format-5.ts.txt'],
  ['wear-by-name.json.txt', 'wear-by-name-format-5.ts.txt'],
])('the stored %s checks the stored %s', (config, sample) => {
  write({ 'pyenum.json': stored(config), 'stored.ts': stored(sample) });
  const result = port('--check');
  rmSync(join(cwd, 'pyenum.json'));
  expect(result).toMatchObject({ status: 0, stdout: '' });
});
