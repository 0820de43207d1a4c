import { Enum } from 'pyenum';
import { asUnion } from 'pyenum/extras';
import { Status } from '../../fixtures/enums';

test('asUnion gives the same class', () => {
  expect(asUnion(Status)).toBe(Status);
});

test('asUnion refuses what is no sealed enum', () => {
  class Unsealed extends Enum {
    static A = Unsealed.member(1);
  }
  expect(() => asUnion({})).toThrow('is not an enum');
  expect(() => asUnion(Unsealed)).toThrow('Unsealed is not sealed');
});
