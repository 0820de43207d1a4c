import { OrderedEnum, ValueError } from 'pyenum';
import { max, min, predecessor, range, successor } from 'pyenum/extras';
import { Bits, Color, Http, Perm } from '../fixtures/enums';

const Size = OrderedEnum.create('Size', { M: 2, L: 3, S: 1 });

test('neighbours go by declaration, and end in undefined', () => {
  expect(Size.members().map(successor)).toEqual([Size.L, Size.S, undefined]);
  expect(Size.members().map(predecessor)).toEqual([undefined, Size.M, Size.L]);
});

test('a range includes both ends', () => {
  expect(range(Color.CRIMSON, Color.GREEN)).toEqual([Color.RED, Color.GREEN]);
  expect(range(Color.BLUE, Color.BLUE)).toEqual([Color.BLUE]);
});

test('min and max go by value', () => {
  expect([min(Size.members()), max(new Set(Size))]).toEqual([Size.S, Size.L]);
});

test.each([
  [() => successor(1), TypeError, '1 is not a member'],
  [() => successor(Perm.RW), ValueError, 'has no position; use one of Perm.members()'],
  [() => range(Color.BLUE, Color.RED), ValueError, 'comes before'],
  [() => range(Color.RED, Size.S), TypeError, 'is not a member of Color'],
  [() => min([]), ValueError, 'pass at least one'],
  [() => min(Color.members()), TypeError, 'cannot order'],
  [() => min(Size.S, Size.M), TypeError, 'pass a list'],
  [() => max([Http.OK, Bits.A]), TypeError, 'is not a member of Http'],
])('bad input %#', (use, type, message) => {
  expect(use).toThrow(type);
  expect(use).toThrow(message);
});
