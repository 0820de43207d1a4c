import { Enum, IntEnum, OrderedEnum, StrEnum, ValueError, enumeration } from 'pyenum';
import { codec, pseudoMember } from 'pyenum/extras';
import { enumColumn } from 'pyenum/model';
import { awkward } from '../fixtures/awkward';
import { Color, Perm } from '../fixtures/enums';
import { testOnBuild } from '../fixtures/on-build';
import { node } from '../fixtures/run';

const lenient = (Base, source) =>
  class extends Base {
    static missing(value) {
      return pseudoMember(this, value);
    }
  }.create('E', source);

@enumeration
class Http extends IntEnum {
  static OK = Http.member(200);
  static missing(value) {
    return pseudoMember(this, value, `HTTP_${value}`);
  }
}

test('is interned and frozen, and is none of the members', () => {
  const teapot = Http.fromValue(418);
  expect([teapot.repr(), Object.isFrozen(teapot)]).toEqual(['<Http.HTTP_418: 418>', true]);
  expect([418n, teapot].map(Http.fromValue).every((found) => found === teapot)).toBe(true);
  expect([Http.has(418), Http.has(teapot), Http.hasName('HTTP_418')]).toEqual([
    false,
    false,
    false,
  ]);
  expect([Http.members(), Http.length, pseudoMember(Http, 200)]).toEqual([[Http.OK], 1, Http.OK]);
});

test('coerces and orders as the members do', () => {
  const teapot = Http.fromValue(418);
  expect([teapot + 1, teapot > Http.OK, Http.OK.lt(teapot), teapot.equals(418)]).toEqual([
    419,
    true,
    true,
    true,
  ]);
  expect(`${lenient(StrEnum, 'A').fromValue('b')}`).toBe('b');
  const V = lenient(OrderedEnum, { OLD: [1], NEW: [3] });
  const [a, b] = [V.fromValue([2, 1]), V.fromValue([2, 2])];
  expect([V.OLD < a, a < V.NEW, a >= V.NEW, a.lt(b)]).toEqual([true, true, false, true]);
});

test('goes to the default of a match', () => {
  const teapot = Http.fromValue(418);
  expect(teapot.match({ OK: () => 'ok', _: ({ name }) => name })).toBe('HTTP_418');
  expect(() => teapot.match({ OK: () => 'ok' })).toThrow('cannot match <Http.HTTP_418: 418>');
});

test.each([
  [Http, 418],
  [Http, 2n ** 64n],
  [lenient(IntEnum, { A: 1n }), 7],
  [lenient(StrEnum, 'A'), '12'],
  [lenient(Enum, 'A'), [1, { a: null }]],
])('survives JSON, a column and the codec: %#', (E, value) => {
  const member = E.fromValue(value);
  const { encode, decode } = codec({ E });
  const column = enumColumn(E);
  expect(E.fromJSON(JSON.parse(JSON.stringify(member)))).toBe(member);
  expect(column.from(column.to(member))).toBe(member);
  expect(decode(JSON.parse(JSON.stringify(encode(member))))).toBe(member);
});

test('a value of the wrong type is a miss', () => {
  expect(() => Http.fromValue('418')).toThrow(new ValueError("'418' is not a valid Http"));
  expect([1.5, 2 ** 53, Color.RED].map(Http.tryFromValue).filter(Boolean)).toEqual([]);
});

test.each(awkward)('%s is kept or a miss, never another error', (_, make) => {
  const E = lenient(Enum, { A: 'a' });
  const found = E.tryFromValue(make());
  expect(found === undefined || found.name === null).toBe(true);
});

test('refuses a flag, and a name that a member has', () => {
  expect(() => pseudoMember(Perm, 8)).toThrow("use the boundary 'keep'");
  expect(() => pseudoMember(Http, 9, 'OK')).toThrow("'OK' cannot name a pseudo-member of Http");
});

testOnBuild('past a fixed count, they live only while in use', () => {
  const script = `
    const E = require('pyenum').IntEnum.create('E', 'A');
    const refs = Array.from({ length: 30000 }, (_, i) => new WeakRef(require('pyenum/extras').pseudoMember(E, i)));
    setTimeout(() => (gc(), console.log(String(refs.filter((ref) => ref.deref()).length))));`;
  expect(Number(node(['--expose-gc', '-e', script]))).toBeLessThan(4100);
});
