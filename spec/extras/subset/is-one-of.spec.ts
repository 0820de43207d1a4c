import { enumeration } from 'pyenum';
import { exact, isOneOf, Variant } from 'pyenum/extras';
import { Color, Status } from '../../fixtures/enums';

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

test('isOneOf tells a variant’s case, by its field or its name', () => {
  @enumeration
  class Shape extends Variant {
    static Dot = Shape.member();
    static Circle = Shape.member((radius) => radius);
    static Round = Shape.Circle;
  }
  const circle = Shape.Circle(1);
  const tests = [[Shape.Circle], ['Circle'], ['Round'], [Shape.Dot, 'Circle'], [Shape.Dot], []];
  expect(tests.map((cases) => isOneOf(circle, ...cases))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  for (const wrong of ['Square', circle, Math.abs]) {
    expect(() => isOneOf(circle, 'Circle', wrong)).toThrow('is not a case of Shape');
  }
});
