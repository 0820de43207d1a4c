import { exact, isOneOf } from 'pyenum/extras';
import { Color, Status } from '../fixtures/enums';

test('exact gives the same members', () => {
  expect(exact(Status).NEW).toBe(Status.NEW);
  expect(() => exact({})).toThrow('is not an enum');
});

test('isOneOf compares by identity, and refuses what could never match', () => {
  const { NEW, DONE } = Status;
  expect([isOneOf(NEW, DONE, NEW), isOneOf(NEW, DONE), isOneOf(NEW)]).toEqual([true, false, false]);
  expect(() => isOneOf('new', NEW)).toThrow("'new' is not a member; pass one, not its value");
  expect(() => isOneOf(NEW, Color.RED)).toThrow('is not a member of Status');
});
