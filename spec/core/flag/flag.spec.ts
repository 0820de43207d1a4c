import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { Flag, IntFlag, ValueError, enumeration } from 'pyenum';
import { Bits, Color, Perm, Wide } from '../../fixtures/enums';
import { testOnBuild } from '../../fixtures/on-build';

test('combinations are interned and frozen', () => {
  expect(Perm.R.or(Perm.X)).toBe(Perm.X.or(Perm.R));
  expect(Perm.R.or(Perm.W)).toBe(Perm.RW);
  expect(Perm.R.or(Perm.W, Perm.X)).toBe(Perm.fromValue(7));
  expect(Bits.A.or(Bits.B, 2 ** 40, 8).value).toBe(2 ** 40 + 11);
  expect(Object.isFrozen(Perm.R.or(Perm.X))).toBe(true);
});

test('the class body holds no stale combination, and runs no constructor for one', () => {
  @enumeration
  class E extends Flag {
    static A = E.auto('a');
    static B = E.auto('b');
    static C = E.auto('c');
    static LIST = [E.A.or(E.B), E.A.or(E.C), E.A.not()];
    static AB = E.member(3, 'ab');
    static BC = E.B.or(E.C);
    constructor(readonly label) {
      super();
    }
  }
  expect(E.LIST.map((flag) => [flag.name, flag.label])).toEqual([
    ['AB', 'ab'],
    ['A|C', undefined],
    ['BC', undefined],
  ]);
  for (const flag of E.LIST) expect(E.fromValue(flag.value)).toBe(flag);
  expect(E.LIST.every(Object.isFrozen)).toBe(true);
});

test('the boundary is inherited, and checked', () => {
  class Conforming extends Flag {
    static boundary = 'conform';
  }
  expect(Conforming.create('E', 'A').fromValue(7).name).toBe('A');
  expect(() => Flag.create('E', 'A', { boundary: 'KEEP' })).toThrow(
    "'KEEP' is not a valid boundary in E; use strict|conform|eject|keep",
  );
});

test('a boundary that follows the members is checked too', () => {
  class E extends Flag {
    static A = E.auto();
    static boundary = 'loose';
  }
  expect(() => enumeration(E)).toThrow("'loose' is not a valid boundary in E");
});

test('numbers are exact to 53 bits, and refused past that', () => {
  const E = IntFlag.create(
    'E',
    Array.from({ length: 53 }, (_, i) => `B${i}`),
  );
  expect(E.B52.or(E.B31).or(E.B0).value).toBe(2 ** 52 + 2 ** 31 + 1);
  expect(E.B0.not().value).toBe(2 ** 53 - 2);
  for (const value of [2 ** 53, 2n ** 53n]) {
    expect(() => E.fromValue(value)).toThrow(
      new ValueError(`${value} is past 53 bits; use bigint values in E`),
    );
    expect(() => E.B0.or(value)).toThrow('past 53 bits');
  }
});

test('a bigint flag stays a bigint', () => {
  expect(Wide.NEXT.value).toBe(1n << 101n);
  expect(Wide.fromValue(1).value).toBe(1n);
  expect(Wide.LOW.not()).toBe(Wide.HIGH.or(Wide.NEXT));
});

test.each(['or', 'and', 'xor', 'without', 'has', 'hasAny'])(
  '%s refuses what is no flag of the class',
  (method) => {
    for (const other of [Bits.A, Color.RED, 1, '1', null, undefined, { value: 1 }]) {
      expect(() => Perm.R[method](other)).toThrow(
        /^unsupported operand type.*; use a member of Perm(, such as from Perm.fromValue)?$/,
      );
    }
    expect(() => Bits.A[method](Perm.R)).toThrow(TypeError);
  },
);

test('a value alias cannot take the value of a combination in use', () => {
  const E = IntFlag.create('E', 'A');
  E.fromValue(8);
  expect(() => E.A.addValueAlias(8)).toThrow('8 is already bound: <E: 8>');
});

test('an empty flag is truthy, as every object is', () => {
  const none = Perm.R.and(Perm.W);
  expect([Boolean(none), none.isEmpty, none.name]).toEqual([true, true, null]);
});

testOnBuild('past a fixed count, combinations live only while in use', () => {
  const script = `
    const E = require('pyenum').IntFlag.create('E', 'A');
    const refs = Array.from({ length: 30000 }, (_, value) => new WeakRef(E.fromValue(value)));
    const kept = E.fromValue(20000);
    setTimeout(() => {
      gc();
      console.log(JSON.stringify([refs.filter((ref) => ref.deref()).length, E.fromValue(20000) === kept]));
    });`;
  const output = execFileSync(process.execPath, ['--expose-gc', '-e', script], {
    encoding: 'utf8',
  });
  const [alive, identical] = JSON.parse(output);
  expect(alive).toBeLessThan(4096 + 1024 + 10);
  expect(identical).toBe(true);
});

test('a result at the very end of 53 bits', () => {
  const { M } = IntFlag.create('F', { A: 1, M: 2 ** 53 - 1 });
  expect([M.not().value, M.xor(-1).value]).toEqual([0, 0]);
});

test.each([
  [53, Number],
  [70, BigInt],
])('operations on %i bits agree with bigint arithmetic', (width, type) => {
  const pairs = Array.from({ length: width }, (_, i) => [`B${i}`, type(1n << BigInt(i))]);
  const E = IntFlag.create('E', pairs);
  const all = (1n << BigInt(width)) - 1n;
  const bits = fc
    .array(fc.constantFrom(0n, 9n, 10n, 30n, 31n, 32n, 52n, 53n, 63n, 64n, 69n))
    .map((shifts) => shifts.reduce((sum, shift) => sum | (1n << shift), 0n) & all);
  fc.assert(
    fc.property(bits, bits, (x, y) => {
      const [a, b] = [E.fromValue(x), E.fromValue(y)];
      const results = [a.or(b), a.or(a, type(y)), a.and(b), a.xor(b), a.without(type(y)), a.not()];
      const expected = [x | y, x | y, x & y, x ^ y, x & ~y, all & ~x];
      expect(results.map((flag) => flag.value)).toEqual(expected.map(type));
      expect(results.every((flag, i) => flag === E.fromValue(expected[i]))).toBe(true);
      expect([a.has(b), a.hasAny(b)]).toEqual([(x & y) === y, (x & y) !== 0n]);
      expect([...a].reduce((sum, { value }) => sum + BigInt(value), 0n)).toBe(x);
      expect(a.size).toBe([...a].length);
    }),
    { seed: 5, numRuns: 1500 },
  );
});

test('a hook is asked about a combination each time', () => {
  class Exclusive extends Flag {
    static missing(value) {
      return super.missing(value).size > 1 ? undefined : super.missing(value);
    }
  }
  const E = Exclusive.create('E', 'A B');
  expect([E.has(3), E.has(3), E.has(0)]).toEqual([false, false, true]);
});

testOnBuild.each(['WeakRef', 'FinalizationRegistry'])(
  'without %s, combinations are kept',
  (name) => {
    const script = `
    delete globalThis.${name};
    const E = require('pyenum').IntFlag.create('E', 'R W');
    const all = Array.from({ length: 9000 }, (_, value) => E.fromValue(value));
    console.log(E.R.or(E.W).name, String(all.every((flag) => E.fromValue(flag.value) === flag)));`;
    expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' })).toBe('R|W true\n');
  },
);

test('a message leaves out the bits of a very wide value', () => {
  expect(() => Wide.fromValue(1n << 300n)).toThrow('given 0b0 ...\n  allowed 0b0 ...');
});

test('a member of over a million bits is refused', () => {
  expect(() => Flag.create('Vast', { A: 1n << 1_000_001n })).toThrow(ValueError);
});

test('in the class body, length counts the single bits so far', () => {
  class Mode extends Flag {
    static R = Mode.member(1);
    static W = Mode.member(2);
    static RW = Mode.member(3);
    static SO_FAR = Mode.length;
  }
  expect(Mode.SO_FAR).toBe(2);
});

test('combinations stay singletons after more than an enum keeps for good', () => {
  const Open = IntFlag.create('Open', 'A');
  const values = [...Array.from({ length: 5000 }, (_, i) => 2 ** 40 + i), 6];
  const first = values.map((value) => Open.fromValue(value));
  expect(values.filter((value, i) => Open.fromValue(value) !== first[i])).toEqual([]);
  expect(first.at(-1).or(0)).toBe(first.at(-1));
});

test('so do combinations that are too wide to hash', () => {
  const Open = IntFlag.create('Open', { A: 1n });
  const ask = () =>
    Array.from({ length: 40 }, (_, i) => Open.fromValue((1n << 70_000n) + BigInt(i * 2)));
  const [first, second] = [ask(), ask()];
  expect(first.filter((flag, i) => flag !== second[i])).toHaveLength(0);
  expect(new Set(first).size).toBe(40);
});

test('a late notice of collection leaves the combination that has taken its place', () => {
  const collected = new Set();
  const notices = new Map();
  jest.spyOn(globalThis, 'WeakRef').mockImplementation((item) => ({
    deref: () => (collected.has(item) ? undefined : item),
  }));
  jest.spyOn(globalThis, 'FinalizationRegistry').mockImplementation((notify) => ({
    register: (item, held) => notices.set(item, () => notify(held)),
  }));
  const E = IntFlag.create('E', 'A');
  const [gone, replaced] = Array.from({ length: 9000 }, (_, value) => E.fromValue(value)).slice(-2);
  collected.add(gone).add(replaced);
  const successor = E.fromValue(replaced.value);
  for (const each of [gone, replaced]) notices.get(each)();
  expect([successor === replaced, E.fromValue(replaced.value) === successor]).toEqual([
    false,
    true,
  ]);
  expect(E.fromValue(gone.value) === gone).toBe(false);
  jest.restoreAllMocks();
});
