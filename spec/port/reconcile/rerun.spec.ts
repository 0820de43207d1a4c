// Living with a ported file: the owner's code, formatters, --check and names that stay.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { node } from '../../fixtures/run';
import { classesIn, project } from '../installed';

const { cwd, port, load, read, write } = project();

const ORDERS = `import enum
class Status(enum.Enum):
    def __init__(self, value):
        self.rank = value * 10
    NEW = 1
    PAID = 2
    def is_final(self):
        return self is Status.PAID
    @property
    def title(self):
        return self.name.title()
class Size(enum.Enum):
    S = "s"
`;

const rerun = (...args) => port('live', '-o', 'live.ts', ...args);
const edit = (change) => write('live.ts', change(read('live.ts')));
const into = (place, code) => (text) =>
  text.replace(`// pyenum: your ${place} begin\n`, (mark) => mark + code);
const METHOD =
  "  // Mine.\n  isFinal(): boolean {\n    return this === Status.PAID && /}'/.test(`${EOL}}'`);\n  }\n";

beforeEach(() => {
  for (const name of ['live', 'live.ts']) rmSync(join(cwd, name), { recursive: true, force: true });
  write({ 'live/__init__.py': '', 'live/orders.py': ORDERS });
  rerun();
});

test('the owner’s code and header outlast every run, and are no difference', () => {
  const header = '/* Licensed under MIT. */\n// eslint-disable\n\n';
  edit(into('imports', "import { EOL } from './eol.js';\n"));
  edit(into('methods', METHOD));
  edit(into('functions', 'export const first = Status.members()[0];\n'));
  edit((text) => header + text);
  write('eol.ts', "export const EOL = '';");
  expect(rerun('--check').status).toBe(0);

  write('live/orders.py', ORDERS.replace('PAID = 2', 'PAID = 2\n    SENT = 3'));
  expect(rerun().stderr).toBe('2 enums, 4 members, 1 module, 0 notes\n');
  const text = read('live.ts');
  expect([text.startsWith(header), text.includes(METHOD)]).toEqual([true, true]);
  const [{ Status, first }] = load('live.ts');
  expect([Status.PAID.isFinal(), Status.SENT.title, first.name]).toEqual([true, 'Sent', 'NEW']);
  rerun();
  expect(read('live.ts')).toBe(text);
});

test('a getter of the owner’s takes the place of the generated one', () => {
  edit(into('methods', "  get title(): string {\n    return 'mine';\n  }\n"));
  rerun();
  expect([load('live.ts')[0].Status.NEW.title, rerun('--check').status]).toEqual(['mine', 0]);
});

test.each([
  [
    'an enum with code goes',
    () => write('live/orders.py', ORDERS.replace(/Status/g, 'Stage')),
    'Status is no longer among the enums, but live.ts has your code in it',
  ],
  [
    'code is outside the places',
    () => edit((text) => `${text}export const mine = 1;\n`),
    'outside the marked places',
  ],
  [
    'a method is outside its place',
    () => edit((text) => text.replace('  static {', '  mine() {}\n$&')),
    'outside the marked places',
  ],
  [
    'a mark is lost',
    () => edit((text) => text.replace('// pyenum: your methods end', '')),
    'has lost its partner',
  ],
  ['the syntax is wrong', () => edit(into('methods', '  half(\n')), 'correct its syntax first'],
  [
    'the file is not UTF-8',
    () => edit((text) => Buffer.from(`${text}// é\n`, 'latin1')),
    'is not UTF-8',
  ],
  [
    'the format is a later one',
    () => edit((text) => text.replace('Format 4', 'Format 5')),
    'upgrade the package',
  ],
])('the run stops, and loses nothing, when %s', (_, change, message) => {
  edit(into('methods', METHOD));
  change();
  const before = read('live.ts');
  expect(rerun()).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(read('live.ts')).toBe(before);
});

test('code follows an enum that moves, or that --rename ties to it', () => {
  edit(into('methods', METHOD));
  write({ 'live/orders.py': '', 'live/moved.py': ORDERS });
  rerun();
  expect(read('live.ts')).toMatch(/from live.moved.Status[^]*isFinal[^]*class Size/);
  write('live/moved.py', ORDERS.replace(/Status/g, 'Stage'));
  expect(rerun('--rename', 'Stage=Status').status).toBe(0);
  rerun();
  expect(read('live.ts')).toMatch(/class Status [^]*from live.moved.Stage[^]*isFinal/);
});

test('enums of one name keep their classes when a folder no longer leads their origins', () => {
  write('live/billing.py', ORDERS);
  rerun();
  const text = read('live.ts');
  edit((all) => all.replaceAll('from live.', 'from clone.live.'));
  expect([rerun('--check').status, rerun().status, read('live.ts')]).toEqual([0, 0, text]);
});

test('a new clash renames nothing, and neither does its end', () => {
  write('live/billing.py', 'import enum\nclass Status(enum.Enum):\n    DUE = 1\n');
  expect(rerun('--check').stdout).toMatch(/--check\nadded enum BillingStatus\n$/);
  rerun();
  expect(read('live.ts')).toMatch(/class Status .*\n.*from live.orders.Status/);
  write('live/orders.py', '');
  rerun();
  expect(classesIn(read('live.ts'))).toEqual(['BillingStatus']);
});

test.each([
  [
    'NEW = 1',
    'NEW = 5',
    ['changed value of Status.NEW: 1 -> 5', 'changed attribute Status.NEW.rank: 10 -> 50'],
  ],
  ['NEW = 1', 'OPEN = 1', ['removed member Status.NEW', 'added member Status.OPEN']],
  [
    'NEW = 1\n    PAID = 2',
    'PAID = 2\n    NEW = 1',
    ['changed order of Status: NEW, PAID -> PAID, NEW'],
  ],
  ['S = "s"', 'S = "s"\n    SMALL = S', ['added member Size.SMALL']],
  [
    'name.title()',
    'name.title().replace("ew", "u")',
    ['changed attribute Status.title of NEW: "New" -> "Nu"'],
  ],
  [
    'def title',
    'def heading',
    ['removed attribute Status.title', 'added attribute Status.heading'],
  ],
  ['Size(enum.Enum)', 'Size(str, enum.Enum)', ['changed base of Size: Enum -> StrEnum']],
  ['class Size', 'class Fit', ['removed enum Size', 'added enum Fit']],
  ['NEW = 1', 'NEW = 1  # doc: Only words.', []],
])('--check after %j becomes %j', (from, to, expected) => {
  write('live/orders.py', ORDERS.replace(from, to));
  const { status, stdout } = rerun('--check');
  expect([status, stdout.split('\n').slice(1, -1)]).toEqual([expected.length ? 1 : 0, expected]);
});

test.each([
  '--no-semi --use-tabs --print-width 20 --quote-props consistent --end-of-line crlf',
  '--single-quote --trailing-comma none --no-bracket-spacing --print-width 400 --end-of-line cr',
])('prettier %s is no difference, and a run leaves its work', (options) => {
  const targets = ['awkward.py', 'computed.py', 'methods.py', 'shop', '-o', 'pretty.ts'];
  rmSync(join(cwd, 'pretty.ts'), { force: true });
  port(...targets);
  const plain = read('pretty.ts');
  node(
    [require.resolve('prettier/bin/prettier.cjs'), '--write', 'pretty.ts', ...options.split(' ')],
    cwd,
  );
  const pretty = read('pretty.ts');
  expect(pretty).not.toBe(plain);
  expect(port(...targets, '--check')).toMatchObject({ status: 0, stdout: '' });
  expect(port(...targets).status).toBe(0);
  expect(read('pretty.ts')).toBe(pretty);
});

test('a file in format 1 is not blamed for what it could not hold, and keeps its names', () => {
  write('live.ts', readFileSync(join(__dirname, '../stored/orders.ts.txt')));
  write({
    'live/__init__.py': 'from .orders import Size, Status',
    'live/billing.py': 'import enum\nclass Status(enum.Enum):\n    NEW = 1\n',
  });
  expect(rerun('--check')).toMatchObject({ status: 0, stdout: '' });
  write('live/orders.py', ORDERS.replace('self.rank', 'self.weight = self.rank'));
  expect(rerun('--check').stdout).toContain('added attribute Status.NEW.weight');
  rerun();
  expect(classesIn(read('live.ts'))).toEqual(['Size', 'Status', 'BillingStatus']);
});
