// Every reader inverts the toJSON that a class overrides.
import Ajv from 'ajv';
import { Enum, Flag, IntFlag, StrEnum, ValueError } from 'pyenum';
import { OpenEnum, schema } from 'pyenum/extras';
import { enumColumn, enumField, hydrate } from 'pyenum/model';

const writing = (Base, write) =>
  class extends Base {
    toJSON() {
      return write(this, () => super.toJSON());
    }
  };

function readersOf(E) {
  class Model {}
  enumField(E)(Model.prototype, 'field');
  return [
    E.fromJSON,
    enumColumn(E).from,
    (json) => enumColumn(E).from(enumColumn(E).to(json)),
    (field) => hydrate(Model, { field }).field,
    (json) => schema(E)['~standard'].validate(json).value,
  ];
}

function expectRoundTrips(members) {
  const E = members[0].constructor;
  const side = (name) =>
    new Ajv().compile(schema(E)['~standard'].jsonSchema[name]({ target: 'draft-07' }));
  const validators = [side('input'), side('output')];
  for (const member of members) {
    const json = JSON.parse(JSON.stringify(member));
    expect(readersOf(E).map((read) => read(json) === member)).toEqual(Array(5).fill(true));
    expect(validators.map((isValid) => isValid(json))).toEqual([true, true]);
  }
}

const byName = ({ name }) => name;

test.each([Enum, StrEnum, OpenEnum])('by name, with names and values crossed: %#', (Base) => {
  expectRoundTrips(writing(Base, byName).create('E', { A: 'B', B: 'A', 1: 'c' }).members());
});

test('around super, and as a number that is another’s value', () => {
  expectRoundTrips(
    writing(Enum, (_, value) => ({ value: value() }))
      .create('E', { A: 1n, B: [2] })
      .members(),
  );
  expectRoundTrips(
    writing(Enum, ({ value }) => value + 1)
      .create('E', 'A B C')
      .members(),
  );
});

test('a value that no member writes still reads', () => {
  const E = writing(Enum, byName).create('E', { A: 1, B: 2n });
  expect([E.fromJSON(1), E.fromJSON('2'), enumColumn(E).from('1')]).toEqual([E.A, E.B, E.A]);
  const F = writing(Flag, byName).create('F', 'R W');
  expect(F.fromJSON(3)).toBe(F.R.or(F.W));
});

test('what several members write is its owner’s, or nobody’s', () => {
  const E = writing(Enum, ({ name }) => name[0]).create('E', {
    A1: 1,
    A2: 'A',
    B1: 2,
    B2: 3,
    C: 'B',
  });
  expect(E.fromJSON('A')).toBe(E.A2);
  expect(() => E.fromJSON('B')).toThrow(ValueError);
  expect(() => E.fromJSON('B')).toThrow('[<E.B1: 2>, <E.B2: 3>] all write it');
});

describe.each([3, 40])('a flag of %i bits', (count) => {
  const names = Array.from({ length: count }, (_, i) => `B${i}`);
  const some = (F) => [F.B0, F.B0.or(F.B2), F.B0.not()];

  test.each([Flag, IntFlag])('as its name, and as a list of names: %#', (Base) => {
    expectRoundTrips(some(writing(Base, byName).create('F', names)));
    const F = writing(Base, (flag) => [...flag].map(byName)).create('F', names);
    expectRoundTrips([...some(F), F.fromValue(0)]);
    expect(() => F.fromJSON(['B0', 'X'])).toThrow(ValueError);
  });
});

test('a small flag in any form', () => {
  const F = writing(Flag, ({ value }) => value * 2).create('F', 'A B C');
  expectRoundTrips(Array.from({ length: 8 }, (_, value) => F.fromValue(value)));
});
