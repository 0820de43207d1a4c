import { execFileSync } from 'node:child_process';
import { Flag, IntFlag, ValueError, enumeration } from 'pyenum';
import { Bits, Color, Perm, Wide } from '../../fixtures/enums';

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
        /^unsupported operand type.*; use a member of Perm$/,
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

test('past a fixed count, combinations live only while in use', () => {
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
