// A class's own compareTo.
import { IntEnum, IntFlag, OrderedEnum, StrEnum } from 'pyenum';
import { max, pseudoMember } from 'pyenum/extras';

const comparing = (Base, compare) =>
  class extends Base {
    compareTo(other) {
      return compare(this, other, () => super.compareTo(other));
    }
  };

const position = (member) => member.constructor.members().indexOf(member);
const byDeclaration = (a, b) => position(a) - position(b);
const methods = (a, b) => [a.lt(b), a.le(b), a.gt(b), a.ge(b)];
const operators = (a, b) => [a < b, a <= b, a > b, a >= b];

test.each([
  [OrderedEnum, { LOW: 'low', HIGH: 'high', TOP: 'top' }],
  [OrderedEnum, { LOW: { a: 1 }, HIGH: [2], TOP: null }],
  [StrEnum, { LOW: 'low', HIGH: 'high', TOP: 'top' }],
  [IntEnum, { LOW: 9, HIGH: 2, TOP: 4 }],
  [IntFlag, { LOW: 8, HIGH: 2, TOP: 4 }],
])('orders every comparison: %#', (Base, source) => {
  const members = comparing(Base, byDeclaration).create('E', source).members();
  for (const [i, a] of members.entries()) {
    for (const [j, b] of members.entries()) {
      expect(methods(a, b)).toEqual(operators(i, j));
      if (Base === OrderedEnum) expect(operators(a, b)).toEqual(operators(i, j));
    }
  }
  expect(max(members).name).toBe('TOP');
});

test('may call super, tie, and place a pseudo-member', () => {
  const E = comparing(OrderedEnum, (a, b, inherited) => -inherited()).create('E', { A: 1, B: 3 });
  expect([E.B.lt(E.A), E.B < E.A, E.B < pseudoMember(E, 2), pseudoMember(E, 2) < E.A]).toEqual(
    Array(4).fill(true),
  );
  const { A, B } = comparing(OrderedEnum, () => 0).create('E', 'A B');
  expect([methods(A, B), operators(A, B)]).toEqual([operators(0, 0), operators(0, 0)]);
});

test.each([(a, b) => (a.lt(b) ? 1 : -1), (a, b) => (b.gt(a) ? 1 : -1), (a, b) => (a < b ? 1 : -1)])(
  'one that is written with the comparisons gets them by value: %#',
  (compare) => {
    const { A, B } = comparing(OrderedEnum, compare).create('E', 'A B C D E F G H I J K L M');
    expect([A.compareTo(B), B.compareTo(A)]).toEqual([1, -1]);
  },
);

test('leaves the numbers alone where it agrees with them, and is not asked about other things', () => {
  const Agreeing = comparing(OrderedEnum, byDeclaration).create('E', { A: 10, B: 20 });
  expect(Number(Agreeing.B)).toBe(20);
  const E = comparing(IntEnum, byDeclaration).create('E', { A: 9, B: 2 });
  expect([E.A.lt(5), +E.A]).toEqual([false, 9]);
  expect(() => E.A.lt(Agreeing.A)).toThrow(TypeError);
});

test('is not followed where that would break the class', () => {
  const partial = (a, b, inherited) =>
    [a.name, b.name].includes('NONE') ? JSON.parse('') : inherited();
  const E = comparing(OrderedEnum, partial).create('E', 'A B NONE');
  expect([E.A < E.B, Number(E.B)]).toEqual([true, 2]);

  class Early extends comparing(OrderedEnum, byDeclaration) {
    static A = Early.auto();
    static B = Early.auto();
    static isRising = Early.A.lt(Early.B);
  }
  expect(Early.isRising).toBe(true);

  class Mirrored extends comparing(OrderedEnum, (a, b, inherited) => -inherited()) {
    lt(other) {
      return super.gt(other);
    }
  }
  const { A, B } = Mirrored.create('E', 'A B');
  expect([A.lt(B), B.lt(A)]).toEqual([false, true]);
});

test.each([
  [(a, b) => (position(a) < position(b) ? -1 : 1)],
  [(a, b) => (position(a) > position(b) ? 1 : -1)],
])('a member is equal to itself, even if compareTo never gives 0: %#', (compare) => {
  const { A, B } = comparing(OrderedEnum, compare).create('E', { A: 2, B: 1 });
  expect([methods(A, A), operators(A, A)]).toEqual([operators(0, 0), operators(0, 0)]);
  expect([methods(A, B), operators(A, B)]).toEqual([operators(0, 1), operators(0, 1)]);
});

describe('one that reads a field of the constructor', () => {
  const create = (Base, compare) =>
    class extends comparing(Base, compare) {
      constructor(data) {
        super();
        this.data = data;
      }
    }.create('E', [
      ['A', 1, 9],
      ['B', 2, 8],
    ]);

  test.each([(a, b) => a.data - b.data, (a, b) => a.data.valueOf() - b.data.valueOf()])(
    'leaves combinations and pseudo-members to their values: %#',
    (compare) => {
      const { A, B } = create(IntFlag, compare);
      expect([methods(A.or(B), A), methods(A, A.or(B))]).toEqual([
        operators(3, 1),
        operators(1, 3),
      ]);
      expect(methods(A, B)).toEqual(operators(9, 8));
      const E = create(IntEnum, compare);
      expect(methods(pseudoMember(E, 5), E.A)).toEqual(operators(5, 1));
    },
  );

  test('is followed for a combination that it can handle, and may refuse one', () => {
    const { A, B } = create(IntFlag, (a, b) => (a.data ?? 0) - (b.data ?? 0));
    expect(A.or(B).lt(A)).toBe(true);
    const Refusing = create(IntFlag, () => JSON.parse(''));
    expect(() => Refusing.A.or(Refusing.B).lt(Refusing.A)).toThrow(SyntaxError);
  });
});

describe('a rank', () => {
  test('is the number of members before, where a tie or a pseudo-member counts half', () => {
    const byTens = (a, b) => Math.floor(b.value / 10) - Math.floor(a.value / 10);
    const E = comparing(OrderedEnum, byTens).create('E', { A: 10, B: 30, C: 31, D: 50 });
    expect(E.members().map(Number)).toEqual([3, 1.5, 1.5, 0]);
    expect([99, 40, 0].map((value) => Number(pseudoMember(E, value)))).toEqual([-0.5, 0.5, 3.5]);
    const Lists = OrderedEnum.create('Lists', { B: [2], A: [1, 9], C: [2, 0] });
    expect(Lists.members().map(Number)).toEqual([1, 0, 2]);
  });

  test('is there for a list that has an order with all others', () => {
    const E = OrderedEnum.create('E', { BETA: [1, 'b'], FIRST: [1, 0], SECOND: [2, 0] });
    expect(Number(E.SECOND)).toBe(2);
    expect(() => Number(E.BETA)).toThrow(TypeError);
  });

  test.each([1, 100])('takes no scan, among ties of %i', (width) => {
    let calls = 0;
    const group = (member) => -Math.floor(member.value / width);
    const names = Array.from({ length: 2000 }, (_, i) => `M${i}`);
    const E = comparing(OrderedEnum, (a, b) => (calls++, group(a) - group(b))).create('E', names);
    const sorted = [...E.members()].sort((a, b) => (a < b ? -1 : Number(a > b)));
    expect(sorted.map(group)).toEqual(E.members().map(group).reverse());
    expect(calls).toBeLessThan(names.length * 100);
  });
});

test('NaN has no order, and a number ties with its bigint', () => {
  const { ONE } = IntEnum.create('Count', { ONE: 1 });
  expect([ONE.compareTo(NaN), ONE.le(NaN), ONE.compareTo(1n)]).toEqual([NaN, false, 0]);
});

test('an object without a class is called one', () => {
  const { ONE } = IntEnum.create('Count', { ONE: 1 });
  expect(() => ONE.lt(Object.create(null))).toThrow("instances of 'Count' and 'object'");
});
