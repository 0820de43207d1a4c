import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { Enum, ValueError, enumeration } from 'pyenum';
import { Variant } from 'pyenum/extras';
import { Temporal } from '@js-temporal/polyfill';
import { Color, Http, Perm } from '../../fixtures/enums';

class Money {
  constructor(readonly cents) {}
  equals(other) {
    return other.cents === this.cents;
  }
}

const same = (a, b) => Enum.create('E', { A: a, B: b }).members().length === 1;
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 0);

test.each(
  [
    [1, 1n],
    [2 ** 60, 2n ** 60n],
    [NaN, NaN],
    [0, -0],
    [
      [1n, 'a'],
      [1, 'a'],
    ],
    [{ a: 1, b: [2] }, Object.assign(Object.create(null), { b: [2], a: 1 })],
    [{ a: [1] }, runInNewContext('({ a: [1] })')],
    [new Date(5), new Date(5)],
    [new Set([1, [2]]), new Set([[2], 1])],
    [
      new Map([
        [1, 2],
        [3, 4],
      ]),
      new Map([
        [3, 4],
        [1, 2],
      ]),
    ],
    [Uint8Array.of(1), Buffer.from([1])],
    [[new Money(1)], [new Money(1)]],
    [Http.OK, 200],
    [Math.abs, Math.abs],
    [null, null],
  ].map((pair) => [pair]),
)('equal: %#', ([a, b]) => expect(same(a, b)).toBe(true));

test.each(
  [
    [1, true],
    [0, false],
    [1, '1'],
    [null, undefined],
    [null, 'null'],
    [2 ** 60, 2n ** 60n + 1n],
    [
      [1, 2],
      [2, 1],
    ],
    [
      [1, 2],
      [1, 2, 3],
    ],
    [[1], new Set([1])],
    [[1], Uint8Array.of(1)],
    [['a', 'b'], ["a', 'b"]],
    [{ a: 1, b: 2 }, { 'a: 1, b': 2 }],
    [new Money(1), new Money(2)],
    [/a/, /a/],
    [Symbol('a'), Symbol('a')],
    [() => 1, () => 1],
    [Color.RED, Perm.R],
    [Color.RED, 1],
    [Temporal.PlainDate.from('2020-01-01'), Temporal.PlainDateTime.from('2020-01-01T10:00')],
    [new Money(1), { cents: 1 }],
    [{ [Symbol.iterator]: 1 }, { [Symbol.iterator]: 2 }],
    [['1'], [1]],
    [['...'], ['....']],
  ].map((pair) => [pair]),
)('distinct: %#', ([a, b]) => expect(same(a, b)).toBe(false));

test('a lookup agrees with deep equality on JSON data', () => {
  const data = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));
  fc.assert(
    fc.property(data, data, (a, b) => {
      const E = Enum.create('E', [['A', a]]);
      expect(E.fromValue(structuredClone(a))).toBe(E.A);
      expect(E.has(b)).toBe(isDeepStrictEqual(a, b));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('arrays and plain objects are stored as frozen copies', () => {
  const given = JSON.parse('{ "list": [1], "__proto__": 2 }');
  const { A } = Enum.create('E', { A: given });
  given.list.push(2);
  expect(JSON.stringify(A.value)).toBe('{"list":[1],"__proto__":2}');
  expect([A.value, A.value.list, given].map(Object.isFrozen)).toEqual([true, true, false]);
});

test('a value nests 200 deep at most, and has no cycle', () => {
  expect(Enum.create('E', { A: nested(200) }).has(nested(200))).toBe(true);
  const cycle = [];
  cycle.push(cycle);
  for (const A of [nested(201), cycle]) expect(() => Enum.create('E', { A })).toThrow(ValueError);
});

test('equals is asked only within its class, and what it throws is passed on', () => {
  const rule = () => ({ rate: new Decimal('0.2'), round: Math.floor });
  const E = Enum.create('E', { A: rule(), B: new Money(1) });
  expect(E.fromValue(rule())).toBe(E.A);
  class Picky {
    equals() {
      throw new RangeError('other currency');
    }
  }
  expect(() => same(new Picky(), new Picky())).toThrow(RangeError);
});

test.each([
  [() => new Date(0), (date) => date.setTime(5)],
  [() => new Set([1]), (set) => set.add(2)],
  [() => new Map([[1, [2]]]), (map) => map.set(3, 4)],
  [() => Buffer.from([1]), (bytes) => bytes.fill(2)],
  [() => ({ at: [new Date(0)] }), ({ at }) => at[0].setTime(5)],
])('a value that is changed later still finds its member: %#', (make, change) => {
  const [given, alias] = [make(), [make()]];
  const E = Enum.create('E', { A: given });
  E.A.addValueAlias(alias);
  change(given);
  change(alias[0]);
  expect(E.A.value).toEqual(make());
  expect([E.has(make()), E.has([make()]), E.has(given)]).toEqual([true, true, false]);
  change(E.A.value);
  expect([E.has(E.A.value), E.has(make())]).toEqual([true, true]);
});

describe('against a naive reference', () => {
  class Coupon extends Money {}
  const isPlain = (value) => Object.getPrototypeOf(value) === Object.prototype;
  const pairOff = ([first, ...rest], others) =>
    others.some(
      (other, i) => equal(first, other) && (!rest.length || pairOff(rest, others.toSpliced(i, 1))),
    );

  function equal(left, right) {
    const [a, b] = [left, right].map((value) => (value instanceof Http ? value.value : value));
    if ([a, b].every((value) => /number|bigint/.test(typeof value)))
      return a == b || Object.is(a, b);
    if (a === b || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
    if (a.constructor !== b.constructor) return false;
    if (a instanceof Date) return Object.is(+a, +b);
    if (a instanceof Money) return a.cents === b.cents;
    if (Array.isArray(a)) return a.length === b.length && a.every((item, i) => equal(item, b[i]));
    if (!isPlain(a) && !(Symbol.iterator in a)) return false;
    const [as, bs] = [a, b].map((each) => (isPlain(each) ? Object.entries(each) : [...each]));
    return as.length === bs.length && (!as.length || pairOff(as, bs));
  }

  // Few atoms, so that equal and nearly equal pairs are common.
  const atoms = [
    ...[0, -0, 200, 200n, Http.OK, '200', NaN, null, undefined, true, 2n ** 70n + 1n],
    ...['', ':', "1'a", 'a', '#0', 'Array()', Color.RED, Math.abs, /a/, Symbol('a')],
  ].map((atom) => () => atom);
  atoms.push(...[0, NaN].map((time) => () => new Date(time)));
  atoms.push(
    () => new Money(1),
    () => new Money(2),
    () => new Coupon(1),
  );
  const CONTAINERS = [
    (items) => items,
    (items) => new Set(items),
    (items) => new Map(items.map((item, i) => [i, item])),
    (items) => Object.fromEntries(items.map((item, i) => ['ab'[i], item])),
  ];
  const { maker } = fc.letrec((tie) => ({
    maker: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(...atoms),
      fc.tuple(fc.constantFrom(...CONTAINERS), fc.array(tie('maker'), { maxLength: 2 })).map(
        ([wrap, makers]) =>
          () =>
            wrap(makers.map((make) => make())),
      ),
    ),
  }));

  @enumeration
  class Box extends Variant {
    static Of = Box.member((value) => value);
  }

  test('two values are one member, or one payload, exactly when they are equal', () => {
    fc.assert(
      fc.property(fc.array(maker, { minLength: 2, maxLength: 8 }), (makers) => {
        const values = [...makers, ...makers].map((make) => make());
        const E = Enum.create(
          'E',
          values.map((value, i) => [`M${i}`, value]),
        );
        values.forEach((a, i) => {
          expect(E.fromValue(a) === E[`M${i}`]).toBe(true);
          const expected = values.map((b) => equal(a, b));
          expect(values.map((_, j) => E[`M${i}`] === E[`M${j}`])).toEqual(expected);
          expect(values.map((b) => Box.Of(a).equals(Box.Of(b)))).toEqual(expected);
        });
      }),
      { seed: 9, numRuns: 300 },
    );
  });
});

test('a value of a subclass of Map is not copied', () => {
  class Table extends Map {}
  const table = new Table([[1, 2]]);
  expect(Enum.create('Tables', [['ONE', table]]).ONE.value).toBe(table);
});
