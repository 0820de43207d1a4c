import { Enum, Flag, IntEnum, IntFlag, ValueError } from 'pyenum';
import { Bits, Color, Perm, Status, Wide } from '../../fixtures/enums';

const only = (A) => Enum.create('E', { A }).A;

// The right column is stored data: it must read back in every later release.
test.each([
  [Color.RED, '1'],
  [Status.DONE, '"closed"'],
  [Perm.R.or(Perm.X), '5'],
  [Perm.fromValue(0), '0'],
  [Bits.fromValue(2 ** 52 + 1), '4503599627370497'],
  [Wide.LOW, '"1"'],
  [Wide.LOW.or(Wide.HIGH), '"1267650600228229401496703205377"'],
  [IntEnum.create('E', { A: -5n }).A, '"-5"'],
  [only(null), 'null'],
  [only(false), 'false'],
  [only([1n, { a: Color.GREEN }]), '["1",{"a":2}]'],
  [only(new Date(0)), '"1970-01-01T00:00:00.000Z"'],
  [only(new Set([1])), '[1]'],
  [only(new Map([['a', 1]])), '[["a",1]]'],
  [only(Uint8Array.of(7)), '[7]'],
  [only(Status.NEW), '"new"'],
])('%# writes and reads its JSON', (member, json) => {
  expect(JSON.stringify(member)).toBe(json);
  expect(member.constructor.fromJSON(JSON.parse(json))).toBe(member);
});

test('digits are a number only where a bigint wrote them', () => {
  for (const E of [Color, Perm]) expect(() => E.fromJSON('1')).toThrow(ValueError);
  for (const text of ['', '0x3', ' 1']) expect(() => Wide.fromJSON(text)).toThrow(ValueError);
  expect(() => Wide.fromValue('1')).toThrow(ValueError);
});

test('a member whose JSON would not read back refuses to write it', () => {
  const E = Enum.create('E', { F: Math.abs, N: NaN, U: undefined, BIG: 1n, TEXT: '1' });
  for (const member of [E.F, E.N, E.U, E.BIG]) {
    expect(() => JSON.stringify(member)).toThrow('has no JSON of its own; use its name');
  }
  expect(() => E.fromJSON(null)).toThrow(ValueError);
});

test('members that share a JSON form all refuse to write it, until an alias gives it to one', () => {
  const E = Enum.create('E', { A: /a/, B: /b/, C: new Set([1]), D: Uint8Array.of(1) });
  for (const member of E.members()) expect(() => member.toJSON()).toThrow('no JSON of its own');
  expect(() => E.fromJSON({})).toThrow(ValueError);
  E.B.addValueAlias({});
  expect(E.fromJSON(E.B.toJSON())).toBe(E.B);
});

test('a negative number is read only where a flag writes it', () => {
  for (const [E, json] of [
    [Perm, -1],
    [Bits, -2],
    [Bits, -1n],
    [IntFlag.create('Big', { A: 1n }), '-1'],
  ]) {
    expect(() => E.fromJSON(json)).toThrow('no flag is stored as that number');
  }
  const E = IntFlag.create('E', { A: 1, ALL: -1 });
  E.A.addValueAlias(-7);
  expect([E.fromJSON(-1), E.fromJSON(-7)]).toEqual([E.ALL, E.A]);
});

test.each([8, 16, 24, 32, 64])('a signed column of %i bits holds the top bit', (width) => {
  const type = width === 64 ? BigInt : Number;
  const top = 1n << BigInt(width - 1);
  const asJSON = (value) => (width === 64 ? String(value) : Number(value));
  const [Exact, Narrower, Wider] = [top, top / 2n, top * 2n].map((TOP) =>
    IntFlag.create('F', { A: type(1), TOP: type(TOP) }),
  );
  expect(Exact.fromJSON(asJSON(1n - top))).toBe(Exact.A.or(Exact.TOP));
  expect(() => Exact.fromJSON(asJSON(-1n - top))).toThrow(ValueError);
  for (const E of [Narrower, Wider]) expect(() => E.fromJSON(asJSON(-1))).toThrow(ValueError);
  const Strict = Flag.create('F', { A: type(1), TOP: type(top) });
  expect(Strict.fromJSON(asJSON(-top))).toBe(Strict.TOP);
  expect(() => Strict.fromJSON(asJSON(-1))).toThrow(ValueError);
});

test('a constructor can write its member', () => {
  class Logged extends Enum {
    json = JSON.stringify(this);
  }
  const E = Logged.create('E', { A: 'a', B: 2n, C: [3], D: 4 });
  expect(E.members().map(({ json }) => json)).toEqual(['"a"', '"2"', '[3]', '4']);
});

test('a value whose toJSON throws does not stop the others from being read', () => {
  const broken = new (class {
    toJSON() {
      throw new RangeError('no JSON');
    }
  })();
  const Day = Enum.create('Day', { BROKEN: broken, EPOCH: new Date(0) });
  expect(Day.fromJSON('1970-01-01T00:00:00.000Z')).toBe(Day.EPOCH);
  expect(() => JSON.stringify(Day.BROKEN)).toThrow('no JSON');
});

test('a constructor can write its member, even if the value has no JSON', () => {
  class Logged extends Enum {
    json = JSON.stringify(this);
  }
  expect(Logged.create('Op', [['ABS', Math.abs]]).ABS.json).toBe('null');
});

test('a negative number is read where the hook gives a negative member for it', () => {
  class Lenient extends Flag {
    static missing(value) {
      return value < 0 ? this.fromName('ALL') : super.missing(value);
    }
  }
  const Mode = Lenient.create('Mode', { R: 1, ALL: -1 });
  expect(Mode.fromJSON(-7)).toBe(Mode.ALL);
});
