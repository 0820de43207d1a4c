import { Enum, Flag, IntEnum, KeyError, OrderedEnum, ValueError, enumeration } from 'pyenum';
import { isOneOf, parse, schema } from 'pyenum/extras';
import { awkward, thrown } from '../../fixtures/awkward';
import { Bits, Color, Perm, Wide } from '../../fixtures/enums';
import { testOnBuild } from '../../fixtures/on-build';
import { node } from '../../fixtures/run';

const Shaped = Enum.create('Shaped', {
  A: [1, 2],
  B: { a: 'x' },
  C: new Uint8Array(2),
  D: 2n ** 70n + 1n,
});

test.each(awkward)('%s finds nothing, with a short message', (_, make) => {
  const value = make();
  for (const E of [Color, Shaped, Perm, Bits, Wide]) {
    const error = thrown(() => E.fromValue(value));
    expect(error).toBeInstanceOf(ValueError);
    expect(error.message.length).toBeLessThan(300);
    expect(error.message).toContain(E.name);
    expect(thrown(() => E.fromName(value))).toBeInstanceOf(KeyError);
    expect([E.tryFromValue(value), E.tryFromName(value), E.has(value)]).toEqual([
      undefined,
      undefined,
      false,
    ]);
  }
  expect(thrown(() => Shaped.fromJSON(value))).toBeInstanceOf(ValueError);
});

test('lookups work detached', () => {
  expect([3, 1].map(Color.fromValue)).toEqual([Color.BLUE, Color.RED]);
  expect(['CRIMSON', 'x'].map(Color.tryFromName)).toEqual([Color.RED, undefined]);
});

test('members() is one frozen array, and the other lists are the caller’s own', () => {
  expect(Color.members()).toBe(Color.members());
  expect(Object.isFrozen(Color.members())).toBe(true);
  Color.entries()[0].pop();
  Color.names().pop();
  expect([Color.entries()[0], Color.names().length]).toEqual([['RED', Color.RED], 3]);
});

test('a member finds itself, and a copy of it finds nothing', () => {
  expect(Color.fromValue(Color.RED)).toBe(Color.RED);
  expect(Color.has(Object.create(Color.RED))).toBe(false);
  expect(Color.has({ ...Color.RED })).toBe(false);
  expect(Color.has(Perm.R)).toBe(false);
});

test('numbers that share a cache slot stay apart', () => {
  const values = [1, 1.5, 1024, -1, 2 ** 32 + 1, 2 ** 20, NaN, 0];
  const E = Enum.create(
    'E',
    values.map((value, i) => [`M${i}`, value]),
  );
  for (const value of [...values, ...values]) expect(E.fromValue(value).value).toBe(value);
  expect(E.fromValue(-0).value).toBe(0);
});

test('missing is asked each time, by fromValue and tryFromValue but not by has', () => {
  let answer;
  @enumeration
  class E extends IntEnum {
    static A = E.auto();
    static B = E.auto();
    static missing() {
      if (answer instanceof Error) throw answer;
      return answer;
    }
  }
  for (answer of E.members()) expect(E.fromValue(9)).toBe(answer);
  expect(E.has(9)).toBe(false);
  for (answer of [null, new ValueError('no')]) expect(E.tryFromValue(9)).toBeUndefined();
  answer = new RangeError('broken');
  expect(() => E.tryFromValue(9)).toThrow(answer);
  answer = Color.RED;
  expect(() => E.fromValue(9)).toThrow('error in E.missing: returned <Color.RED: 1>');
});

test('a class can override a lookup and call super', () => {
  class Lenient extends Enum {
    static fromName(name) {
      return super.fromName(name.toUpperCase());
    }
  }
  const E = Lenient.create('E', 'UP');
  expect(E.fromName('up')).toBe(E.UP);
});

testOnBuild('a lookup that only tries builds no error', () => {
  const script = `
    let errors = 0;
    globalThis.Error = class extends Error { constructor() { super(); errors++; } };
    const { Enum, Flag } = require('pyenum');
    for (const E of [Enum.create('E', 'A'), Flag.create('F', { A: 1, BC: 6 })]) {
      for (const value of [3, 8, -99, 2 ** 60, 9n, 'x', [1]]) E.has(value), E.tryFromValue(value), E.tryFromName(value);
    }
    const quiet = errors;
    try { Flag.create('F', 'A').fromValue(8); } catch {}
    console.log(JSON.stringify([quiet, errors]));`;
  expect(JSON.parse(node(['-e', script]))).toEqual([0, 1]);
});

test('a class whose fields hold plain values says how to declare a member', () => {
  class Plan extends Enum {
    static FREE = 'free';
  }
  const advice = 'has no members defined; declare each as in static readonly A = Plan.member(...)';
  expect(() => Plan.fromValue('free')).toThrow(new TypeError(`<enum 'Plan'> ${advice}`));
  expect(() => Plan.fromName('FREE')).toThrow(new KeyError(`<enum 'Plan'> ${advice}`));
  expect(() => Plan.fromJSON('free')).toThrow(advice);
  expect(() => parse(Plan, 'free')).toThrow(advice);
  expect(schema(Plan)['~standard'].validate('free').issues[0].message).toContain(advice);
  expect([Plan.has('free'), Plan.tryFromName('FREE')]).toEqual([false, undefined]);
});

test('a member of a class that was loaded twice is named as such', () => {
  const hint = 'it is a copy, or its class was loaded twice';
  const [Old, New] = [0, 1].map(() => Flag.create('Extra', 'A B'));
  for (const stale of [Old.A, Old.A.or(Old.B), Old.fromValue(0)]) {
    for (const method of ['has', 'hasAny', 'or', 'and', 'xor', 'without']) {
      expect(() => New.A[method](stale)).toThrow(hint);
    }
    expect(() => New.fromValue(stale)).toThrow(hint);
    expect(() => isOneOf(New.A, stale)).toThrow(hint);
  }
  const [first, second] = [0, 1].map(() => OrderedEnum.create('Level', 'A').A);
  expect(() => first.lt(second)).toThrow(hint);
  expect(() => New.A.has(Flag.create('Extras', 'A').A)).toThrow(/use a member of Extra$/);
});
