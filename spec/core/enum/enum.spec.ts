import { inspect } from 'node:util';
import { Enum, OrderedEnum, ValueError, enumeration } from 'pyenum';
import { Color, Http, Perm, Status } from '../../fixtures/enums';

test.each([
  [null, 'null'],
  [true, 'true'],
  [1.5, '1.5'],
  [[1, 'a', [undefined]], "[1, 'a', [undefined]]"],
  [{ a: 1, 'b c': 2n }, "{ a: 1, 'b c': 2 }"],
  [new Date(0), "new Date('1970-01-01T00:00:00.000Z')"],
  [new Map([[1, 2]]), 'new Map([[1, 2]])'],
  [/a/, '[object RegExp]'],
  [Color.RED, '<Color.RED: 1>'],
  ['x'.repeat(300), `'${'x'.repeat(300)}'`],
])('repr: %#', (A, text) => {
  expect(Enum.create('E', { A }).A.repr()).toBe(`<E.A: ${text}>`);
});

test('console.log shows the repr', () => {
  expect(inspect([Color.RED, Perm.R.or(Perm.X), Color, Perm])).toBe(
    "[ <Color.RED: 1>, <Perm.R|X: 5>, <enum 'Color'>, <flag 'Perm'> ]",
  );
});

test('a plain member is text in a template, and nothing in arithmetic', () => {
  expect(`${Color.RED} ${Perm.RW}`).toBe('Color.RED Perm.RW');
  for (const member of [Color.RED, Perm.R]) {
    for (const use of [(m) => m + 1, (m) => m * 2, (m) => m < member, (m) => m | 1]) {
      expect(() => use(member)).toThrow(`cannot use <, + or == on ${member.repr()}`);
    }
  }
});

test('IntEnum and StrEnum members coerce to their values', () => {
  expect([Http.OK + 1, Http.OK < 300, `${Http.OK}`, Status.DONE + '!']).toEqual([
    201,
    true,
    '200',
    'closed!',
  ]);
  expect([Http.OK.equals(200n), Http.OK.equals('200'), Color.RED.equals(1)]).toEqual([
    true,
    false,
    false,
  ]);
});

test('an OrderedEnum sorts, and refuses a member of another enum', () => {
  const V = OrderedEnum.create('V', { C: [12], A: [1, 30], B: [2] });
  expect(
    V.members()
      .toSorted((a, b) => a.compareTo(b))
      .map((m) => m.name),
  ).toEqual(['A', 'B', 'C']);
  expect([V.B < V.C, V.C <= V.A]).toEqual([true, false]);
  expect(() => V.A.lt(Http.OK)).toThrow("'<' not supported between instances of 'V' and 'Http'");
});

test('values without an order say what has one', () => {
  const E = OrderedEnum.create('E', { A: new Date(0), B: new Date(1) });
  expect(() => E.A.lt(E.B)).toThrow(/instances of 'Date' and 'Date'; give E values .*getTime/);
  expect(() => Http.OK.lt('404')).toThrow('use a number or a member of Http');
});

describe('match', () => {
  test('calls the handler of the name, or else the default, with the member', () => {
    expect(Color.CRIMSON.match({ RED: (m) => m, _: () => 0 })).toBe(Color.RED);
    expect(Perm.R.or(Perm.X).match({ R: () => 0, _: (m) => m.value })).toBe(5);
  });

  test('takes no inherited property for a handler', () => {
    const E = Enum.create('E', 'toString');
    expect(E.toString_.match({ _: () => 'default' })).toBe('default');
  });

  test('names the member that has no handler', () => {
    expect(() => Color.BLUE.match({ RED: () => 1 })).toThrow('cannot match <Color.BLUE: 3>');
  });
});

describe('create', () => {
  enum Native {
    A = 1,
    B = A,
    C = 'A',
    D = -2.5,
  }

  test.each([
    [' A,B\n C ', { A: 1, B: 2, C: 3 }],
    [new Set(['A', 'B']), { A: 1, B: 2 }],
    [['A', ['B', 10], 'C'], { A: 1, B: 10, C: 11 }],
    [new Map([['A', null]]), { A: null }],
    [Native, { A: 1, B: 1, C: 'A', D: -2.5 }],
    [{ 404: 'missing' }, { 404: 'missing' }],
    ['', {}],
  ])('source %#', (source, expected) => {
    const entries = Enum.create('E', source).entries();
    expect(entries.map(([name, member]) => [name, member.value])).toEqual(Object.entries(expected));
  });

  test('without a name', () => {
    expect(() => Enum.create(['A', 'B'])).toThrow('create needs a name and then the members');
  });

  test.each([
    ['A A', TypeError, "'A' already defined as 1; use another name in E"],
    [[''], ValueError, "invalid enum member name(s) ''"],
    [[[1, 2]], ValueError, 'invalid enum member name(s) 1'],
    [[['A']], TypeError, "cannot use ['A'] in E; use a name or [name, value]"],
    [undefined, TypeError, 'create needs a name and then the members'],
  ])('bad source %#', (source, type, message) => {
    expect(() => Enum.create('E', source)).toThrow(type);
    expect(() => Enum.create('E', source)).toThrow(message);
  });
});

test('an inspector can read the name and the value of a prototype', () => {
  expect([Color.prototype.name, Color.prototype.value]).toEqual([undefined, undefined]);
});

test('an own valueOf that gives an object does not count', () => {
  class Boxed extends OrderedEnum {
    valueOf() {
      return { boxed: this.value };
    }
  }
  expect(Number(Boxed.create('Size', { LARGE: 7 }).LARGE)).toBe(7);
});

test('in the class body, length counts the members so far', () => {
  class Side extends Enum {
    static LEFT = Side.auto();
    static SO_FAR = Side.length;
    static RIGHT = Side.auto();
  }
  expect([Side.SO_FAR, enumeration(Side).length]).toEqual([1, 2]);
});
