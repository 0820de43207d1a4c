import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { Enum, ValueError } from 'pyenum';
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
