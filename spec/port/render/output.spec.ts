import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../fixtures/run';
import { ROOT } from '../../fixtures/scratch';
import { project, PYTHON, testBefore315 } from '../installed';

const { cwd, port, pyenum, load, read, write } = project();
const json = (value) => JSON.parse(JSON.stringify(value));

test('the standard library comes out as that Python has it', () => {
  const modules = ['http', 're', 'signal', 'socket', 'ssl'];
  expect(port(...modules, '-o', 'stdlib.ts').status).toBe(0);
  const expected = JSON.parse(run(PYTHON, [join(__dirname, 'expected.py'), ...modules]));
  expect(Object.keys(expected)).toEqual(
    expect.arrayContaining(['HTTPStatus', 'RegexFlag', 'Signals', 'MsgFlag', 'Purpose']),
  );

  for (const ported of load('stdlib.ts')) {
    expect(Object.keys(ported).sort()).toEqual(Object.keys(expected).sort());
    for (const [name, { entries, combinations }] of Object.entries(expected)) {
      const E = ported[name];
      expect(
        json(E.entries().map(([key, { name, value, ...rest }]) => [key, name, value, rest])),
      ).toEqual(entries);
      const wrong = combinations.filter((row) => {
        const flag = row.parts.reduce((all, part) => all.or(E.fromName(part)), E.fromValue(0));
        return (
          flag.value !== row.value ||
          ('not' in row && (flag.name !== row.name || flag.not().value !== row.not))
        );
      });
      expect(wrong).toEqual([]);
    }
  }
});

test('a package is written as a person would, whatever it prints', () => {
  const stored = readFileSync(join(__dirname, '../stored/shop-format-4.ts.txt'), 'utf8');
  for (const targets of [
    ['shop/orders.py', 'shop/money.py'],
    ['shop.orders', 'shop.money', 'shop/money.py'],
  ]) {
    expect(port(...targets)).toEqual({
      status: 0,
      stdout: stored,
      stderr: '5 enums, 11 members, 2 modules, 0 notes\n',
    });
  }
});

// The files in stored/ are stored data: each must compile, load and be recognised in every later release.
test.each(['shop.ts.txt', 'shop-format-2.ts.txt', 'shop-format-3.ts.txt', 'shop-format-4.ts.txt'])(
  '%s loads, passes --check and is brought up to date',
  (name) => {
    cpSync(join(__dirname, '../stored', name), join(cwd, 'stored.ts'));
    for (const { Plan, Currency, Size } of load('stored.ts')) {
      expect(Plan.fromValue('plan-1').currency).toBe(Currency.EUR);
      expect([Plan.VAST.value, Size.S.label]).toEqual([2n ** 64n, 'Small']);
    }
    const targets = ['shop/orders.py', 'shop/money.py'];
    expect(port(...targets, '-o', 'stored.ts', '--check')).toMatchObject({ status: 0, stdout: '' });
    expect(port('shop/money.py', '-o', 'stored.ts', '--check').stdout).toContain(
      'removed enum Status',
    );
    expect(port(...targets, '-o', 'stored.ts').status).toBe(0);
    expect(read('stored.ts')).toBe(port(...targets).stdout);
  },
);

test('awkward names, values and texts', () => {
  const { stderr } = port('awkward.py', '-o', 'awkward.ts');
  const source = readFileSync(join(cwd, 'awkward.ts'), 'utf8');
  for (const note of [
    'the value of LIST',
    'the value of PRICE, which is of type Fraction',
    'attribute callback',
  ]) {
    expect(stderr).toContain(`not ported: ${note}`);
    expect(source).toContain(`// Not ported: ${note}`);
  }
  for (const m of load('awkward.ts')) {
    expect(m.Texts.A.value).toBe('*/ "\'`${x}\\ \n\r\u2028\u2029\0\ud800\u202e</script> 😀');
    expect(m.Names.names()).toEqual([
      'auto',
      'auto_',
      'values',
      'constructor',
      'prototype',
      'class',
      'a b',
      "it's",
      'é',
      '𝒳',
      'length',
    ]);
    expect([String(m.Names.auto_), m.Digits.names(), m.Digits.B.aliases]).toEqual([
      'Renamed.auto',
      ['B', '7'],
      ['3'],
    ]);
    expect([m.Flag.ALL.repr(), m.Flag.boundary_.name]).toEqual([
      `<Flag.ALL: ${2n ** 70n + 3n}>`,
      'boundary',
    ]);
    expect([m.Symbol.ONE.aliases, m.Symbol.FALSE.aliases, m.Symbol.PAIR.aliases]).toEqual([
      ['TRUE'],
      ['ZERO'],
      [],
    ]);
    expect(Object.keys(m.Symbol.DICT.value)).toEqual(['__proto__', 'a b']);
    expect([m.Record.A.default, m.Record.A['only one'], m.Record.B.match_]).toEqual([
      true,
      m.Texts.A,
      [],
    ]);
    expect([m.Grade.LOW.lt(m.Grade.HIGH), m.Backwards.B.lt(m.Backwards.A)]).toEqual([true, true]);
    expect([m.Animal.DOG.value.legs, m.Point.ORIGIN.x]).toEqual([4, 0]);
    if (m.Loose) expect(m.Loose.fromValue(2)).toBe(2);
  }
});

test('a flag’s member that cannot be ported is named, and so are its aliases', () => {
  const source =
    'import enum\nclass F(enum.Flag):\n    A = 1\n    B = 2\n    ALIAS = B\nF.B._value_ = None\n';
  writeFileSync(join(cwd, 'hollow.py'), source);
  expect(port('hollow.py').stderr).toBe(
    'F: not ported: member B, whose value is no integer\nF: not ported: alias ALIAS of B\n1 enum, 2 members, 1 module, 2 notes\n',
  );
});

describe('properties and __str__', () => {
  let stderr, m;
  beforeAll(() => {
    ({ stderr } = port('computed.py', '-o', 'computed.ts'));
    [m] = load('computed.ts');
  });

  test('are data, also where they give a later member', () => {
    const { NORTH, SOUTH } = m.Heading;
    expect([NORTH.degrees, NORTH.cached, `${SOUTH}`, SOUTH.repr_]).toEqual([
      0,
      ['n'],
      'to the south',
      's',
    ]);
    expect([NORTH.opposite === SOUTH, SOUTH.twin === NORTH, NORTH.access === m.Access.R]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('cover the combinations of a small flag, and throw for those of a large one', () => {
    const both = m.Access.R.or(m.Access.W);
    expect([both.can_write, m.Access.R.can_write, String(both)]).toEqual([true, false, 'rw']);
    expect(m.Many.B.is_odd).toBe(false);
    expect(() => m.Many.A.or(m.Many.B).is_odd).toThrow('is_odd was not ported for this member');
  });

  test('a named tuple keeps its fields, and a field may have a hook’s name', () => {
    const { HOME } = m.Place;
    expect([HOME.value, HOME.x, HOME.name_, HOME.clone, HOME._id]).toEqual([
      [1, 'home'],
      1,
      'home',
      true,
      7,
    ]);
  });

  // Python 3.15 gives such a member another value.
  testBefore315('a negative flag that looks like 1 << 31 is a bigint', () => {
    expect(m.Wrapped.TOP.value).toBe(-(2n ** 31n));
  });

  test('the notes are those that an owner would act on', () => {
    expect(stderr.split('\n').slice(0, -2)).toEqual([
      'Heading: not ported: method turn; see def turn(self) in computed.py, line 29',
      'Heading: not ported: property ticket, which changes between calls',
      'Heading: not ported: property drawn, which changes between calls',
      'Heading: not ported: property ratio, which raises ZeroDivisionError for NORTH',
      'Heading: not ported: the name of attribute repr, which members have already; it is repr_ here',
      'Many: not ported: property is_odd for combinations of flags',
      'Place: not ported: the name of attribute name, which members have already; it is name_ here',
    ]);
  });
});

// Python 3.15 refuses such a byte, even in a comment.
testBefore315('a byte that is not UTF-8 costs no documentation', () => {
  const source =
    'import enum\nclass E(enum.Enum):\n    #: Caf\xe9.\n    A = 1\n    B = 2  # doc: Plain.\n';
  const { stdout } = port(write('latin.py', Buffer.from(source, 'latin1')));
  expect(stdout.match(/\/\*\* .* \*\//g)).toEqual(['/** Café. */', '/** Plain. */']);
});

test('10,000 members', () => {
  const members = Array.from(
    { length: 10_000 },
    (_, i) => `    M${i} = ${i}  # doc: Number ${i}.\n`,
  );
  writeFileSync(
    join(cwd, 'large.py'),
    `import enum\nclass Large(enum.IntEnum):\n${members.join('')}`,
  );
  expect(port('large.py').stdout).toContain(
    '/** Number 9999. */\n  static readonly M9999 = Large.member(9999);',
  );
});

test('the manual’s examples are what the command writes', () => {
  const page = readFileSync(join(ROOT, 'docs/port.md'), 'utf8');
  write('shop_enums.py', /```python\n([^]*?)```/.exec(page)[1]);
  write('pyenum.json', /```json\n([^]*?)```/.exec(page)[1].replace('"backend"', '"shop_enums.py"'));
  const [, hook] = /entry: npx pyenum (.*)/.exec(page);
  expect([port().status, pyenum(hook.split(' ')).status]).toEqual([0, 0]);
  const shown = [...page.matchAll(/```m?ts\n(\/\/ Generated[^]*?)```/g)].map(([, code]) => code);
  expect(shown).toEqual([
    read('web/enums.ts'),
    port('shop_enums.py', '--plain', '--only', 'Status').stdout,
    port('shop_enums.py', '--only', 'Access').stdout,
  ]);
  // The manual's other samples import this copy.
  expect(readFileSync(join(ROOT, 'docs/examples/ported.ts'), 'utf8')).toBe(shown[1]);
});
