// --partial: the rest is written, what is missing is named, and what the file has stays.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { classesIn, project } from '../installed';

const { cwd, load, port, read, write } = project();
const stored = (name) => readFileSync(join(__dirname, '../stored', name), 'utf8');
const MONEY = 'import enum\nclass Unit(enum.Enum):\n    EUR = "eur"\n    SEK = "sek"\n';
const PLANS = `import enum, acme
from .money import Unit
class Plan(enum.Enum):
    """What is sold."""
    def __init__(self, _):
        self.unit = Unit.SEK
    FREE = acme.FREE  # doc: For trying.
    title = property(lambda self: self.name.title())
class Tier(enum.Enum):
    LOW = 1
    plan = property(lambda self: Plan.FREE)
`;
const rerun = (...args) => port('app', '-o', 'out.ts', ...args);
const remove = (name) => rmSync(join(cwd, name), { recursive: true, force: true });

/** Writes the file on a machine that has the package, which this one then lacks. */
function portWithPackage(...args) {
  write('acme.py', 'FREE = 0\n');
  expect(rerun(...args).status).toBe(0);
  remove('acme.py');
}

beforeEach(() => {
  ['app', 'out.ts'].forEach(remove);
  write({ 'app/__init__.py': '', 'app/money.py': MONEY, 'app/plans.py': PLANS });
});

describe.each([[[]], [['--plain']]])('with %j', (kind) => {
  const partial = (...args) => rerun('--partial', ...kind, ...args);

  test('the error offers it, and it writes the rest', () => {
    expect(rerun(...kind)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('add --partial to write the rest'),
    });
    const { status, stderr } = partial();
    expect([status, Object.keys(load('out.ts')[0]).sort()]).toEqual([0, ['Tier', 'Unit']]);
    expect(stderr).toMatch(/warning: cannot port app.plans.Plan: it needs acme[^]*, 1 missing\n$/);
    const text = read('out.ts');
    expect(text).toContain('\n// Missing from this file: app.plans.Plan\n');
    expect([partial('--check').status, partial().status, read('out.ts')]).toEqual([0, 0, text]);
    expect(rerun(...kind, '--check').stderr).toContain('add --partial to check the rest');

    portWithPackage(...kind);
    expect(read('out.ts')).not.toContain('Missing');
  });

  test('--check sees a change in the rest, and another enum that cannot be ported', () => {
    partial();
    write('app/money.py', `${MONEY}    NOK = "nok"\n`);
    write('app/plans.py', `${PLANS}class Extra(enum.Enum):\n    A = acme.A\n`);
    expect(partial('--check').stdout.split('\n').slice(1, -1)).toEqual([
      'added member Unit.NOK',
      'added enum app.plans.Extra, which cannot be ported',
    ]);
  });

  test('an enum that the file has stays as it is, in its place and with its name', () => {
    portWithPackage(...kind);
    write('out.ts', read('out.ts').replace(/class Plan [^]*?methods begin\n/, '$&  mine = 1;\n'));
    const before = read('out.ts');
    expect(partial().stderr).toMatch(
      /app.plans.Plan: .*; the file keeps what it has\n[^]*, 1 kept\n$/,
    );
    expect(read('out.ts')).toBe(before);

    write('app/money.py', MONEY.replace('"eur"', '"euro"'));
    expect([partial().status, read('out.ts')]).toEqual([0, before.replace("'eur'", "'euro'")]);
    write('app/maps.py', 'import enum\nclass Plan(enum.Enum):\n    FREE = 0\n');
    partial();
    expect(Object.keys(load('out.ts')[0]).sort()).toEqual(['MapsPlan', 'Plan', 'Tier', 'Unit']);
    expect(partial('--check').status).toBe(0);
  });
});

test('the enums of a module that does not parse stay, nested ones too', () => {
  write('app/money.py', `${MONEY}class Order:\n    class Size(enum.Enum):\n        S = 1\n`);
  portWithPackage();
  const before = read('out.ts');
  write('app/money.py', `${read('app/money.py')}def (\n`);
  expect([rerun('--partial').status, read('out.ts')]).toEqual([0, before]);
  remove('out.ts');
  rerun('--partial');
  expect(read('out.ts')).toContain('// Missing from this file: app.money.*');
});

test('the run stops if a kept enum would name a member that is gone', () => {
  portWithPackage();
  const before = read('out.ts');
  write('app/money.py', MONEY.replace('SEK', 'NOK'));
  expect(rerun('--partial')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Plan cannot stay as it is, since it names Unit.SEK'),
  });
  expect(read('out.ts')).toBe(before);
});

test('an edited comment in a kept enum does not become Python’s', () => {
  portWithPackage();
  write('out.ts', read('out.ts').replace('For trying.', 'Mine.'));
  write('app/money.py', `${MONEY}    NOK = "nok"\n`);
  expect(rerun('--partial').status).toBe(0);
  write('acme.py', 'FREE = 0\n');
  expect(rerun().stderr).toContain('outside the marked places');
  remove('acme.py');
});

test('--only and --rename may name what is missing, but something must be left to write', () => {
  expect(rerun('--partial', '--only', 'Plan')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /nothing was written, since enums would be missing; use a --python/,
    ),
  });
  expect(rerun('--partial', '--only', 'Plan,Unit', '--rename', 'Plan=Offer').status).toBe(0);
  expect(classesIn(read('out.ts'))).toEqual(['Unit']);
});

test.each(['shop.ts.txt', 'shop-format-2.ts.txt', 'shop-format-3.ts.txt'])(
  'the kept enums of %s come through the upgrade',
  (name) => {
    const source = readFileSync(join(__dirname, '../project/shop/orders.py'), 'utf8');
    const shop = (...args) => port('shop/orders.py', 'shop/money.py', ...args);
    write({ 'out.ts': stored(name), 'shop/orders.py': `${source}def (\n` });
    expect(shop('-o', 'out.ts', '--partial').stderr).toContain('4 kept');
    const [{ Plan, Currency, Status, Size }] = load('out.ts');
    expect([Plan.fromValue('plan-1').currency, Status.SHIPPED.value, Size.S.label]).toEqual([
      Currency.EUR,
      10,
      'Small',
    ]);

    write('shop/orders.py', source);
    expect([shop('-o', 'out.ts').status, read('out.ts')]).toEqual([0, shop().stdout]);
  },
);

test('an enum that has moved to a module where it cannot be ported stays in the file', () => {
  portWithPackage();
  remove('app/plans.py');
  write('app/offers.py', PLANS);
  expect(rerun('--partial').stderr).toMatch(/cannot port app.offers.Plan: .*the file keeps/);
  expect(classesIn(read('out.ts'))).toContain('Plan');
});

test('--check does not count a new class that only may be an enum as a difference', () => {
  portWithPackage();
  write('app/perhaps.py', 'import acme\nclass Perhaps(acme.LabelledEnum):\n    A = 1\n');
  expect(rerun('--check')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('cannot check app.perhaps.Perhaps'),
  });
});

test('--check does not demand of a plain file from 0.4.0 an enum that it could not port', () => {
  const enums = `import enum, acme
class Kind(enum.Enum):
    A = 1
class Codes(enum.IntEnum):
    OK = 200
`;
  const change = 'for each in Codes:\n    setattr(Codes, each.name.lower(), int(each))\n';
  const released = `// Generated by pyenum port. Format 4. Plain: every run replaces this file.

// Missing from this file: codes.Codes

// From Python: codes.Kind
export const Kind = {
  A: 1,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];
`;
  const run = (...args) => port('codes.py', '--plain', '--partial', '-o', 'codes.ts', ...args);
  write({ 'codes.py': enums, 'codes.ts': released });
  expect(run('--check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('added enum Codes'),
  });
  write('codes.py', enums + change);
  expect([run('--check').status, run('--check', '--only', 'Kind,Codes').status]).toEqual([0, 0]);
  expect([run().status, run('--check').status]).toEqual([0, 0]);
  expect(read('codes.ts')).toContain('export const Codes');
});

test.each([[['--native']], [['--plain', '--labels']], [['--plain', '--by-name', 'Kind']]])(
  'it does demand that of a file that was made with %j, and starts Python once',
  (options) => {
    const enums = (value) => `open("starts", "a").write("x")
import enum, acme
class Kind(enum.Enum):
    A = 1
class Codes(enum.IntEnum):
    OK = ${value}
${options.includes('--labels') ? '' : 'Codes.OK.note = "Fine"'}
`;
    const output = `newer${options.length}.ts`;
    const run = (...args) => port('newer.py', ...options, '--partial', '-o', output, ...args);
    write('newer.py', enums('acme.OK'));
    run();
    write({ 'newer.py': enums('200'), starts: '' });
    expect(run('--check').stdout).toContain('added enum Codes');
    expect(read('starts')).toBe('x');
  },
);
