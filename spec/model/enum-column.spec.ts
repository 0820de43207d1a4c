import { Enum, Flag, IntEnum, StrEnum, ValueError } from 'pyenum';
import { OpenEnum } from 'pyenum/extras';
import { enumColumn } from 'pyenum/model';
import { Bits, Color, Http, Perm, Status, Wide } from '../fixtures/enums';

test.each([
  [Status.DONE, 'closed'],
  [Perm.fromValue(0), 0],
  [Wide.LOW, '1'],
])('%# goes in and comes out', (member, stored) => {
  const { to, from } = enumColumn(member.constructor);
  expect([to(member), to(stored)]).toEqual([stored, stored]);
  expect(from(stored)).toBe(member);
});

test('null and undefined pass through', () => {
  const { to, from } = enumColumn(Color);
  expect([to(null), to(undefined), from(null), from(undefined)]).toEqual([
    null,
    undefined,
    null,
    undefined,
  ]);
});

test('reads an integer that the driver gives as text or as a bigint', () => {
  expect(enumColumn(Bits).from('4503599627370497').value).toBe(2 ** 52 + 1);
  expect(enumColumn(Http).from(200n)).toBe(Http.OK);
  expect(enumColumn(StrEnum.create('E', { A: '01' })).from('01').name).toBe('A');
});

test('refuses what would not read back', () => {
  expect(() => enumColumn(Color).from(9)).toThrow(ValueError);
  expect(() => enumColumn(Color).to(Bits.A)).toThrow('is not a valid Color');
  for (const stored of ['-1', -1, -1n])
    expect(() => enumColumn(Perm).from(stored)).toThrow(ValueError);
  const E = Enum.create('E', { NONE: null });
  expect(() => enumColumn(E).to(E.NONE)).toThrow('would be stored as NULL');
});

test('a list column converts each item', () => {
  const { to, from } = enumColumn(Status, { list: true });
  expect([to([Status.NEW, 'closed']), to([]), to(Status.NEW), to(null)]).toEqual([
    ['new', 'closed'],
    [],
    'new',
    null,
  ]);
  expect([from(['closed']), from(null)]).toEqual([[Status.DONE], null]);
  expect(() => from('{new')).toThrow('use an array column');
  expect(() => from('new')).toThrow("'new' is not a list of Status; use an array column");
  for (const text of ['{new,closed}', '{}']) expect(() => from(text)).toThrow('as ::text[]');
  expect(() => from(['new', null])).toThrow(ValueError);
});

test('a plain column converts an operator’s list, and tells it from a value that is a list', () => {
  const { to } = enumColumn(Perm);
  expect([to([Perm.R, Perm.RW]), to([1, 3]), to([])]).toEqual([[1, 3], [1, 3], []]);
  const Pair = Enum.create('Pair', { A: [1, 2], B: 1, C: 2 });
  const pairs = enumColumn(Pair);
  expect([pairs.to([1, 2]), pairs.to([Pair.A, Pair.B])]).toEqual([
    [1, 2],
    [[1, 2], 1],
  ]);
});

test('a value that was stored with quotes says so', () => {
  expect(() => enumColumn(Status).from('"new"')).toThrow('it was stored with JSON quotes');
  expect(() => enumColumn(Status).from('"lost"')).not.toThrow('JSON quotes');
});

test('a hook that reads quoted values is asked first', () => {
  class Unquoting extends StrEnum {
    static missing(value) {
      return this.fromValue(JSON.parse(value));
    }
  }
  const E = Unquoting.create('E', 'NEW');
  expect(enumColumn(E).from('"new"')).toBe(E.NEW);
});

test('a member that was removed is refused', () => {
  const E = OpenEnum.create('E', 'A');
  const removed = E.register('B', 2);
  E.unregister('B');
  const { to, from } = enumColumn(E);
  for (const convert of [to, from]) expect(() => convert(removed)).toThrow(ValueError);
});

test.each([
  [1, 503],
  [1n, 503n],
])('missing gets digits as the type of %p', (A, expected) => {
  const asked = [];
  class Logged extends IntEnum {
    static missing(value) {
      asked.push(value);
    }
  }
  expect(() => enumColumn(Logged.create('E', { A })).from('503')).toThrow(ValueError);
  expect(asked[0]).toBe(expected);
});

test('with text, every cell is a text', () => {
  const E = Enum.create('E', { ZERO: 0, HALF: 0.5, YES: true, WORD: 'word', PAIR: [1, 2] });
  const { to, from } = enumColumn(E, { text: true, list: true });
  const cells = ['0', '0.5', 'true', 'word', '[1,2]'];
  expect([to(E.members()), to(cells), from(cells)]).toEqual([cells, cells, E.members()]);
  const Open = OpenEnum.create('Open', 'A');
  expect(enumColumn(Open, { text: true }).from('503')).toBe(Open.fromValue(503));
  const Twins = Enum.create('Twins', { NUMBER: 1, TEXT: '1' });
  expect(() => enumColumn(Twins, { text: true }).to(Twins.NUMBER)).toThrow('does not read back');
});

test('a nameless member is still written once its value is registered', () => {
  const E = OpenEnum.create('E', 'A');
  const nameless = E.fromValue('b');
  E.register('B', 'b');
  expect(enumColumn(E).to(nameless)).toBe('b');
});

test('a cell that is converted again means what it does when it is read', () => {
  expect(enumColumn(OpenEnum.create('E', 'A')).to('1')).toBe(1);
});

test("an error of the user's own is passed on when a cell is read back", () => {
  class Faulty extends StrEnum {
    static fromJSON(json) {
      if (typeof json === 'string') throw new RangeError('a bug');
      return super.fromJSON(json);
    }
  }
  const E = Faulty.create('E', 'A');
  expect(() => enumColumn(E).to(E.A)).toThrow(RangeError);
});

test('with text, digits that JSON would spell otherwise are still an integer', () => {
  expect(enumColumn(Wide, { text: true }).from(String(Wide.HIGH.value))).toBe(Wide.HIGH);
  const Huge = Enum.create('Huge', { A: 2n ** 64n + 1n, B: 1 });
  expect(enumColumn(Huge, { text: true }).from('18446744073709551617')).toBe(Huge.A);
  expect(() => enumColumn(Huge, { text: true }).from('1.0')).toThrow(ValueError);
});

test('a list is one value for an open enum, and for a flag that writes lists', () => {
  expect(enumColumn(OpenEnum.create('Open', { A: 'a' })).to([1, null])).toEqual([1, null]);
  class Listed extends Flag {
    toJSON() {
      return [...this].map(({ name }) => name);
    }
  }
  expect(enumColumn(Listed.create('Listed', 'R W')).to(['R', 'W'])).toEqual(['R', 'W']);
});

test('a list that a member writes or has as its value is that member, except in a list column', () => {
  class Paired extends Enum {
    toJSON() {
      return [this.name];
    }
  }
  const E = Paired.create('E', { A: [1, 2], EMPTY: [] });
  const { to } = enumColumn(E);
  expect([to(['A']), to([1, 2]), to([])]).toEqual([['A'], ['A'], ['EMPTY']]);
  expect(enumColumn(E, { list: true }).to([])).toEqual([]);
});

test('with text, only the JSON that a member writes is read as JSON', () => {
  const E = Enum.create('E', { WORD: 'word', YES: true });
  expect(enumColumn(E, { text: true }).from('true')).toBe(E.YES);
  const Mixed = Enum.create('Mixed', { ONE: 1, WORD: 'word' });
  expect(() => enumColumn(Mixed, { text: true }).from('"word"')).toThrow('JSON quotes');
});

test('missing gets digits as text, unless the enum is one of integers only', () => {
  const asked = [];
  class Logged extends Enum {
    static missing(value) {
      asked.push(value);
    }
  }
  expect(() => enumColumn(Logged.create('E', { A: 1 })).from('503')).toThrow(ValueError);
  expect(asked).toEqual(['503']);
});

test("a hook's own error is not taken for a refusal of the digits", () => {
  class Guarded extends IntEnum {
    static missing(value) {
      if (typeof value === 'number') throw new RangeError('the table is not loaded');
    }
  }
  expect(() => enumColumn(Guarded.create('Code', 'A')).from('7')).toThrow(RangeError);
});

test('an object that only inherits from the class is no member', () => {
  expect(() => enumColumn(Color).from(Object.create(Color.prototype))).toThrow(ValueError);
});
