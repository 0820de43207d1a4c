import { Enum, StrEnum, ValueError } from 'pyenum';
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
