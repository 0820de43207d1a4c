import fc from 'fast-check';
import { Enum, IntFlag, ValueError } from 'pyenum';
import { codec, OpenEnum } from 'pyenum/extras';
import { thrown } from '../../fixtures/awkward';
import { Bits, Color, Http, Perm, Status, Wide } from '../../fixtures/enums';

const Op = Enum.create('Op', { ABS: Math.abs, PAIR: [1, 2] });
const Open = OpenEnum.create('Open', 'A');
const Loose = IntFlag.create('Loose', 'A', { boundary: 'eject' });
const { encode, decode } = codec({ Color, Perm, Bits, Wide, Status, Op, Open, Loose });

// Format 1. The right column is stored data: it must read back in every later release.
test.each([
  [Color.RED, '{"$pyenum":"member","enum":"Color","value":1}'],
  [Status.DONE, '{"$pyenum":"member","enum":"Status","value":"closed"}'],
  [Perm.R.or(Perm.X), '{"$pyenum":"member","enum":"Perm","value":5}'],
  [Wide.LOW, '{"$pyenum":"member","enum":"Wide","value":{"$pyenum":"bigint","value":"1"}}'],
  [Op.ABS, '{"$pyenum":"member","enum":"Op","name":"ABS"}'],
  [Open.fromValue(['new']), '{"$pyenum":"member","enum":"Open","value":["new"]}'],
  [{ a: [null, true, 'x', 1.5] }, '{"a":[null,true,"x",1.5]}'],
  [undefined, '{"$pyenum":"undefined"}'],
  [-Infinity, '{"$pyenum":"number","value":"-Infinity"}'],
  [new Date(0), '{"$pyenum":"Date","value":"1970-01-01T00:00:00.000Z"}'],
  [new Set([1]), '{"$pyenum":"Set","value":[1]}'],
  [new Map([[1, 2]]), '{"$pyenum":"Map","value":[[1,2]]}'],
  [Uint8Array.of(255), '{"$pyenum":"Uint8Array","value":[255]}'],
  [{ $pyenum: 'undefined' }, '{"$pyenum":"Object","value":{"$pyenum":"undefined"}}'],
])('format: %#', (data, json) => {
  expect(JSON.stringify(encode(data))).toBe(json);
  expect(decode(JSON.parse(json))).toStrictEqual(data);
});

test('any data survives JSON and structuredClone, its own encoding too', () => {
  const members = fc.constantFrom(
    Color.RED,
    Perm.fromValue(0),
    Bits.fromValue(99),
    Wide.LOW.not(),
    Op.PAIR,
  );
  const data = fc.anything({
    key: fc.constantFrom('$pyenum', 'value', 'enum', '__proto__', 'toJSON', 'a'),
    values: [members, fc.constantFrom('member', 'Object', undefined), fc.double(), fc.bigInt()],
    withMap: true,
    withSet: true,
    maxDepth: 3,
  });
  fc.assert(
    fc.property(data, (value) => {
      for (const sample of [value, encode(value)]) {
        expect(decode(JSON.parse(JSON.stringify(encode(sample))))).toEqual(sample);
        expect(decode(structuredClone(encode(sample)))).toEqual(sample);
      }
    }),
    { seed: 2, numRuns: 300 },
  );
  expect(decode(encode(new Map([[Color.RED, [Perm.RW]]]))).get(Color.RED)[0]).toBe(Perm.RW);
});

test('a class under two keys is read under both and written under the first', () => {
  const renamed = codec({ Colour: Color, Color });
  expect(renamed.decode(encode(Color.RED))).toBe(Color.RED);
  expect(renamed.encode(Color.RED).enum).toBe('Colour');
});

test.each([
  [{ $pyenum: 'member', enum: 'Size', value: 1 }, "unknown enum 'Size'; the codec knows 'Color'"],
  [{ $pyenum: 'member', enum: 'constructor', value: 1 }, "unknown enum 'constructor'"],
  [{ $pyenum: 'member', enum: 'Color', value: 9 }, '9 is not a valid Color'],
  [{ $pyenum: 'member', enum: 'Loose', value: 8 }, '8 is not a valid Loose'],
  [{ $pyenum: 'member', enum: 'Op', name: 'X' }, "'X' is not a member of Op"],
  [{ $pyenum: 'bigint', value: '' }, 'not something that encode writes'],
  [{ $pyenum: 'Map', value: [1] }, 'not something that encode writes'],
  [{ $pyenum: 'Uint8Array', value: [256] }, 'not something that encode writes'],
  [{ $pyenum: 'future' }, 'not something that encode writes'],
])('decoding %j fails with its path', (bad, message) => {
  const error = thrown(() => decode({ orders: [0, { 'a b': bad }] }));
  expect(error).toBeInstanceOf(ValueError);
  expect(error.message).toMatch(/^at \$\.orders\[1\]\['a b'\]: /);
  expect(error.message).toContain(message);
});

test('refuses to encode what it could not decode', () => {
  expect(() => encode({ a: [Http.OK] })).toThrow(
    'at $.a[0]: the codec does not know the enum of <Http.OK: 200>',
  );
  expect(() => encode({ a: /x/ })).toThrow('at $.a: cannot encode [object RegExp]');
  const cycle = {};
  cycle.self = cycle;
  for (const use of [encode, decode])
    expect(thrown(() => use(cycle)).message).toMatch(/^at \$\.self: the data is cyclic/);
});

test('takes named enum classes only', () => {
  expect(() => codec([Color])).toThrow('name the classes');
  expect(() => codec({ Date })).toThrow('is not an enum');
});

test('a cycle is found where it closes, however much data comes before it', () => {
  const table = { rows: Array.from({ length: 40_000 }, (_, id) => ({ id })) };
  table.rows.at(-1).table = new Map([[1, table]]);
  expect(() => encode(table)).toThrow('at $.rows[39999].table[0][1]: the data is cyclic');
  const shared = [1];
  expect(encode([shared, shared])).toEqual([[1], [1]]);
});

test('members nested in members count towards the depth', () => {
  const nest = (value) => ({ $pyenum: 'member', enum: 'Color', value });
  const error = thrown(() => decode(Array.from({ length: 20_000 }).reduce(nest, 1)));
  expect(error).toBeInstanceOf(ValueError);
  expect(error.message).toContain('nested deeper than 500');
});

test.each([Map, Set, Array, Date, Uint8Array])('a subclass of %p is an error', (Base) => {
  class Special extends Base {}
  expect(() => encode([new Special()])).toThrow('at $[0]: cannot encode [object Special]');
});

test('a Buffer is written as bytes', () => {
  expect(encode(Buffer.from([1]))).toEqual({ $pyenum: 'Uint8Array', value: [1] });
});

test('a negative number is no flag', () => {
  expect(() => decode({ $pyenum: 'member', enum: 'Perm', value: -1 })).toThrow('no flag is stored');
});

test('minus zero and an invalid date come back', () => {
  const [zero, date] = decode(JSON.parse(JSON.stringify(encode([-0, new Date(NaN)]))));
  expect([zero, date.getTime()]).toEqual([-0, NaN]);
});

test('an error from a missing hook is passed on', () => {
  class Failing extends Enum {
    static missing() {
      throw new RangeError('from the hook');
    }
  }
  const Size = Failing.create('Size', 'S');
  const sizes = codec({ Size });
  expect(() => sizes.decode({ ...sizes.encode(Size.S), value: 9 })).toThrow(RangeError);
});
