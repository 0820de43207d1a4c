import { KeyError } from 'pyenum';
import { flagOf } from 'pyenum/extras';
import { Bits, Color, Perm, Wide } from '../fixtures/enums';

test('combines members and names from any iterable', () => {
  expect(flagOf(Perm, ['RW', Perm.X])).toBe(Perm.fromValue(7));
  expect(flagOf(Perm, new Set(['R']).values())).toBe(Perm.R);
  expect(flagOf(Perm, Array(500_000).fill('W'))).toBe(Perm.W);
  expect([flagOf(Wide, []).value, flagOf(Wide, Wide.members()).size]).toEqual([0n, 3]);
  expect(flagOf(Bits, Bits.fromValue(9)).value).toBe(9);
});

test('refuses anything else', () => {
  expect(() => flagOf(Perm, ['R', 'r'])).toThrow(new KeyError("'r' is not a member of Perm"));
  for (const item of [1, Bits.A, null])
    expect(() => flagOf(Perm, [item])).toThrow('is not a member of Perm');
  for (const items of ['RW', null, 3])
    expect(() => flagOf(Perm, items)).toThrow('is not a list of Perm flags');
  expect(() => flagOf(Color, [])).toThrow('Color is not a flag');
});
