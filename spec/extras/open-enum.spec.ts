import { execFileSync } from 'node:child_process';
import { KeyError, ValueError, enumeration } from 'pyenum';
import { OpenEnum, toObject } from 'pyenum/extras';
import { Color } from '../fixtures/enums';
import { testOnBuild } from '../fixtures/on-build';

function declareCodec() {
  @enumeration
  class Codec extends OpenEnum<typeof Codec> {
    static readonly GZIP = Codec.member('gzip', 6);
    constructor(readonly level) {
      super();
      if (level < 0) throw new RangeError('negative');
    }
  }
  return Codec;
}

test('a registered member is found every way, by lookups taken earlier too', () => {
  const Codec = declareCodec();
  const { fromValue, fromName, fromJSON, names } = Codec;
  fromJSON('gzip');
  const zstd = Codec.register('ZSTD', 7n, 3);
  expect(
    [fromValue(7), fromName('ZSTD'), fromJSON('7'), Codec.ZSTD].every((found) => found === zstd),
  ).toBe(true);
  expect([names(), zstd.level, Object.isFrozen(zstd)]).toEqual([['GZIP', 'ZSTD'], 3, true]);
});

test.each([5, 'br'])('a removed member with the value %j is found no way', (value) => {
  const Codec = declareCodec();
  Codec.GZIP.addValueAlias('gz');
  const br = Codec.register('BR', value, 1).addValueAlias('brotli');
  expect(Codec.register('BROTLI', value, 1)).toBe(br);
  expect([Codec.fromValue(value), Codec.fromName('BR')]).toEqual([br, br]);
  Codec.unregister('BR');
  expect([
    Codec.has(value),
    Codec.has('brotli'),
    Codec.has(br),
    Codec.hasName('BR'),
    'BROTLI' in Codec,
  ]).toEqual(Array(5).fill(false));
  expect([Codec.fromValue(value).name, Codec.names(), Codec.fromValue('gz')]).toEqual([
    null,
    ['GZIP'],
    Codec.GZIP,
  ]);
  expect(Codec.register('BR', value, 2).level).toBe(2);
});

test('removing an alias leaves its member', () => {
  const Codec = declareCodec();
  Codec.register('GZ', 'gzip', 0);
  Codec.unregister('GZ');
  expect(Codec.entries()).toEqual([['GZIP', Codec.GZIP]]);
});

test('a refused change changes nothing', () => {
  const Codec = declareCodec();
  expect(() => Codec.register('GZIP', 'x', 1)).toThrow("'GZIP' already defined");
  expect(() => Codec.register('BAD', 'x', -1)).toThrow(RangeError);
  expect(() => Codec.unregister('GZIP')).toThrow('Codec.GZIP is declared for good');
  expect(() => Codec.unregister('BAD')).toThrow(KeyError);
  expect(() => OpenEnum.register('A', 1)).toThrow('not a sealed subclass');
  expect([Codec.names(), Codec.has('x'), Color.register]).toEqual([['GZIP'], false, undefined]);
});

test.each(['zstd', 7, false, [1], { a: 'b' }].map((json) => [json]))(
  'the unknown value %j is kept',
  (json) => {
    const Codec = declareCodec();
    const unknown = Codec.fromJSON(json);
    expect(Codec.fromValue(structuredClone(json))).toBe(unknown);
    expect([
      unknown.name,
      Object.isFrozen(unknown),
      Codec.has(json),
      Codec.members().length,
    ]).toEqual([null, true, false, 1]);
    expect(JSON.stringify(unknown)).toBe(JSON.stringify(json));
    expect(unknown.match({ GZIP: () => 1, _: () => 2 })).toBe(2);
    const known = Codec.register('NEW', json, 1);
    expect([
      Codec.fromValue(json) === known,
      unknown.equals(known),
      unknown.equals(Codec.GZIP),
    ]).toEqual([true, true, false]);
  },
);

test('what no service sends is refused', () => {
  const Codec = OpenEnum.create('Codec', '');
  for (const value of [undefined, null, NaN, () => 1, [/a/], Color.RED, 'x'.repeat(10_000)]) {
    expect(() => Codec.fromValue(value)).toThrow(ValueError);
  }
  expect(String(Codec.fromValue('null'))).toBe("Codec('null')");
});

testOnBuild('past a fixed count, unknown values live only while in use', () => {
  const script = `
    const E = require('pyenum/extras').OpenEnum.create('E', 'A');
    const refs = Array.from({ length: 30000 }, (_, i) => new WeakRef(E.fromValue('v' + i)));
    setTimeout(() => (gc(), console.log(String(refs.filter((ref) => ref.deref()).length))));`;
  expect(Number(execFileSync(process.execPath, ['--expose-gc', '-e', script]))).toBeLessThan(4100);
});

test('answers do not depend on what was looked up earlier', () => {
  const answers = (earlier) => {
    const Codec = declareCodec();
    earlier.forEach(Codec.fromValue);
    Codec.GZIP.addValueAlias(9, 'gz');
    return [7, [7], 0, 9, 'gz'].map((value) => [Codec.fromValue(value).value, Codec.has(value)]);
  };
  expect(answers([7n, [7n], -0, 9, 'gz'])).toStrictEqual(answers([]));
});

test('a bigint past 53 bits stays one', () => {
  const E = OpenEnum.create('E', 'A');
  expect([2 ** 60, 2n ** 60n].map((value) => E.fromValue(value).value)).toEqual([
    2 ** 60,
    2n ** 60n,
  ]);
});

test('an unknown value writes JSON only if it reads back', () => {
  const Big = OpenEnum.create('Big', { A: 1n });
  expect(Big.fromJSON(Big.fromValue(7).toJSON())).toBe(Big.fromValue(7n));
  expect(() => Big.fromValue(new Date(0)).toJSON()).toThrow('has no JSON of its own');
});

test('an alias of a nameless member does not make it one of the members', () => {
  const Codec = declareCodec();
  const unknown = Codec.fromValue('zstd').addAlias('ZSTD');
  Codec.register('BR', 'br', 1);
  expect([Codec.names(), Codec.fromName('ZSTD')]).toEqual([['GZIP', 'BR'], unknown]);
  expect(toObject(Codec)).toEqual({ GZIP: 'gzip', BR: 'br' });
});

test.each([[7], [[1, 2]]])(
  'a member with the value %j is forgotten when it is removed',
  (value) => {
    const Carrier = OpenEnum.create('Carrier', 'POST');
    const bike = Carrier.register('BIKE', value);
    expect([Carrier.has(value), bike.equals(bike)]).toEqual([true, true]);
    Carrier.unregister('BIKE');
    bike.addValueAlias('cycle');
    expect([Carrier.has(value), Carrier.has('cycle')]).toEqual([false, false]);
  },
);
