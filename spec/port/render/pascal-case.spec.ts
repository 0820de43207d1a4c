import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '../installed';

const { cwd, load, port, read, write } = project();
const stored = (name) => readFileSync(join(__dirname, '../stored', name), 'utf8');
const withNames = (...names) =>
  write('names.py', `import enum\nKind = enum.Enum("Kind", ${JSON.stringify(names)})\n`);

test.each(['--plain', '--native'])('with %s, each name is written as TypeScript would', (shape) => {
  const NAMES = {
    ON_HOLD: 'OnHold',
    in_review: 'InReview',
    notPaid: 'NotPaid',
    HTTPError: 'HTTPError',
    HTTP2: 'Http2',
    LEVEL_2: 'Level2',
    TLS_1_2: 'Tls1_2',
    _2FA: '_2fa',
    None_: 'None',
    A__B: 'AB',
    ÉTÉ_CHAUD: 'ÉtéChaud',
    'sold-out now': 'SoldOutNow',
    '-': '-',
    "it's": "It's",
  };
  const output = `names${shape}.ts`;
  const rerun = (...args) => port(withNames(...Object.keys(NAMES)), shape, '-o', output, ...args);
  rerun('--pascal-case');
  write(`stored${shape}.ts`, read(output));
  const [{ Kind }] = load(`stored${shape}.ts`);
  expect(Object.entries(Kind).filter(([, value]) => typeof value === 'number')).toEqual(
    Object.values(NAMES).map((name, i) => [name, i + 1]),
  );
  expect([rerun('--pascal-case', '--check').status, rerun('--check').status]).toEqual([0, 1]);
});

test('comments, labels and aliases follow, and --by-name keeps Python’s names as values', () => {
  write(
    'orders.py',
    `import enum
class Status(enum.Enum):
    ON_HOLD = 1  # doc: Waiting.
    on_hold = 1
    PUT_OFF = 1
    label = property(lambda self: "Held")
`,
  );
  const { stdout } = port('orders.py', '--native', '--pascal-case', '--labels', '--by-name', '*');
  expect(stdout).toContain("{\n  /** Waiting. */\n  OnHold = 'ON_HOLD',\n  PutOff = OnHold,\n}");
  expect(stdout).toContain("ON_HOLD: 'Held'");
});

test('two members that would get one name stop the run', () => {
  expect(port(withNames('ON_HOLD', 'B', 'OnHold'), '--plain', '--pascal-case')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('both ON_HOLD and OnHold of names.Kind OnHold'),
  });
});

test('a name that becomes a number is no native member', () => {
  expect(port(withNames('1_'), '--native', '--pascal-case').stdout).toContain('const Kind');
});

test('an enum that has moved keeps its name', () => {
  const args = ['--plain', '--pascal-case', '-o', 'moved.ts'];
  port(withNames('ON_HOLD'), '--rename', 'Kind=Sort', ...args);
  port(write('elsewhere.py', read('names.py')), ...args);
  expect(read('moved.ts')).toContain('elsewhere.Kind\nexport const Sort');
});

test('classes refuse it', () => {
  expect(port('shop', '--pascal-case')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("in a class, a member's name must stay Python's"),
  });
});

test('the stored pyenum.json gives the stored file', () => {
  write('devices.py', stored('devices.py.txt'));
  write('pyenum.json', stored('devices-pascal-case.json.txt'));
  rmSync(join(cwd, 'stored.ts'), { force: true });
  expect([port().status, read('stored.ts')]).toEqual([
    0,
    stored('devices-pascal-case-format-5.ts.txt'),
  ]);
});
