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
    (json) => E.fromJSON(json),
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

test.each([3, 40])('a name with bits that have none reads back among %i flags', (count) => {
  const names = Array.from({ length: count }, (_, i) => `B${i}`);
  const F = writing(IntFlag, ({ name, value }) => name ?? value).create('F', names);
  expectRoundTrips([0, 2 ** 45, 2 ** 45 + 1].map(F.fromValue));
  const Conforming = writing(Flag, byName).create('F', names, { boundary: 'conform' });
  expect(() => Conforming.fromJSON(`B0|${2 ** 45}`)).toThrow(ValueError);
});

describe('the name of an alias', () => {
  test.each([Enum, StrEnum, OpenEnum])('reads as its member: %#', (Base) => {
    for (const write of [byName, ({ name }) => name.toLowerCase(), ({ name }) => ({ name })]) {
      const E = writing(Base, write).create('E', { NEW: 'n', OLD: 'n' });
      for (const read of readersOf(E)) expect(read(write({ name: 'OLD' }))).toBe(E.NEW);
      E.NEW.addAlias('OLDER');
      expect(E.fromJSON(write({ name: 'OLDER' }))).toBe(E.NEW);
    }
  });

  test('reads inside a combination', () => {
    const pairs = { R: 1, W: 2, READ: 1 };
    const Listed = writing(Flag, (flag) => [...flag].map(byName)).create('F', pairs);
    const Joined = writing(Flag, byName).create('F', pairs);
    expect(Listed.fromJSON(['READ', 'W'])).toBe(Listed.fromValue(3));
    expect(Joined.fromJSON('READ|W')).toBe(Joined.fromValue(3));
  });

  test('gives way to a value, and means nothing where values are written', () => {
    const E = writing(Enum, byName).create('E', { A: 1, OLD: 1, B: 'OLD' });
    expect(E.fromJSON('OLD')).toBe(E.B);
    expect(() => Enum.create('E', { A: 1, OLD: 1 }).fromJSON('OLD')).toThrow(ValueError);
  });
});

test.each([
  [({ value }) => `v1:${value}`, 'a', 'z'],
  [({ value }) => `v1:${value}`, 'a', 'v1:z'],
  [({ value }) => `<${value}>`, 1, 7],
  [({ value }) => `<${value}>`, 1, 'z'],
  [({ value }) => `#${value}`, 1n, 7n],
  [({ name, value }) => ({ name, value }), 'a', [7]],
  [(_, inherited) => ['v1', inherited()], 1n, 7n],
])('an open enum finds an unknown value in what it wrote: %#', (write, A, unknown) => {
  const E = writing(OpenEnum, write).create('E', { A });
  expectRoundTrips([E.A, E.fromValue(unknown)]);
  expect(E.fromJSON('bare').value).toBe('bare');
});

describe('an own fromJSON', () => {
  const shifted = (Base, convert) =>
    class extends writing(Base, ({ value }) => value - 1) {
      static fromJSON(json) {
        return super.fromJSON(convert(json));
      }
    }.create('E', 'A B C');

  test.each([Enum, IntFlag, OpenEnum])('may pass on a value, or the JSON: %#', (Base) => {
    for (const convert of [(json) => json + 1, (json) => json]) {
      const E = shifted(Base, convert);
      const some = Base === IntFlag ? [E.A.or(E.C)] : [];
      expectRoundTrips([...E.members(), ...some]);
      expect(enumColumn(E).to(E.B)).toBe(1);
    }
  });

  test('that passes on a value gets no member for another’s JSON', () => {
    expect(() => shifted(Enum, (json) => json + 1).fromJSON(-1)).toThrow(ValueError);
  });
});

test('a toJSON that is a field counts too', () => {
  class Named extends Enum {
    toJSON = () => this.name;
  }
  expectRoundTrips(Named.create('E', { A: 'B', B: 'A' }).members());
});

test.each([Enum, writing(Enum, byName)])('a value alias rebuilds no table: %#', (Base) => {
  let writes = 0;
  const value = (i) => ({ toJSON: () => (writes++, `json${i}`) });
  class Opaque {
    constructor(i) {
      Object.assign(this, value(i));
    }
  }
  const E = Base.create(
    'E',
    [0, 1, 2].map((i) => [`M${i}`, new Opaque(i)]),
  );
  E.fromJSON('json0');
  writes = 0;
  for (let i = 0; i < 10; i++) {
    E.M1.addValueAlias(i);
    expect([E.fromJSON(i), E.fromJSON('json2')]).toEqual([E.M1, E.M2]);
  }
  expect(writes).toBe(0);
});

test.each([
  [(member) => member.constructor.members().indexOf(member), -1],
  [({ name }) => ({ A: 'a', B: 'b' })[name] ?? 'unknown', 'unknown'],
])('a fallback of toJSON is not taken for an alias’s: %#', (write, fallback) => {
  const E = writing(Enum, write).create('E', { A: 1, B: 2, OLD: 2 });
  expect(() => E.fromJSON(fallback)).toThrow(ValueError);
  expect(schema(E)['~standard'].validate(fallback).issues).toHaveLength(1);
});

describe('what an own fromJSON passes on', () => {
  const reading = (Base, write, read) =>
    class extends writing(Base, write) {
      static fromJSON(json) {
        return read(json, (passed) => super.fromJSON(passed), this);
      }
    };

  test('is told by the members for which value and JSON differ', () => {
    const write = (flag) => (flag.size === 1 ? flag.value : [...flag].map(byName));
    const F = reading(Flag, write, (json, inherited) => inherited(json ?? 0)).create('F', 'R W');
    expect(F.fromJSON(['R', 'W'])).toBe(F.R.or(F.W));
    const Open = reading(OpenEnum, byName, (json, inherited) => inherited(json.trim())).create(
      'E',
      { A: 'A' },
    );
    expect(Open.fromJSON('A')).toBe(Open.A);
    expect(Open.register('B', 'b')).toBe(Open.fromJSON('B'));
  });

  test('is JSON if it is so for any member', () => {
    // The text 'a' is migrated to a value, and the other texts are passed on as they are.
    const E = reading(
      Enum,
      ({ name }) => name.toLowerCase(),
      (json, inherited) => inherited(json === 'a' ? 1 : json),
    ).create('E', { A: 1, B: 2 });
    expect(['a', 'b'].map((json) => E.fromJSON(json))).toEqual([E.A, E.B]);
  });

  test('is not told by a member that it reads itself, or cannot read', () => {
    const E = reading(
      Enum,
      ({ value }) => (value === 0 ? null : value - 1),
      (json, inherited, cls) => (json === null ? cls.NONE : inherited(json + 1)),
    ).create('E', { NONE: 0, A: 1, B: 2 });
    expect([null, 0, 1].map((json) => E.fromJSON(json))).toEqual(E.members());
    const Quoted = reading(Enum, byName, (json, inherited) => inherited(JSON.parse(json))).create(
      'E',
      'A',
    );
    expect(Quoted.fromJSON('"A"')).toBe(Quoted.A);
  });
});

test('an open enum with its own toJSON reads a column’s digits as a number', () => {
  const E = writing(OpenEnum, (_, inherited) => inherited()).create('E', { OK: 200 });
  expect(enumColumn(E).from('200')).toBe(E.OK);
});

test('a fromJSON that only migrates sees members too', () => {
  class Migrating extends Enum {
    static fromJSON(json) {
      const member = super.fromJSON(json);
      return member.name === 'OLD' ? this.NEW : member;
    }
  }
  const E = Migrating.create('E', 'NEW OLD');
  expect(
    readersOf(E)
      .slice(0, 4)
      .map((read) => read(E.OLD)),
  ).toEqual(Array(4).fill(E.NEW));
});

test('with over ten flags, an empty text of names is the empty flag', () => {
  class Named extends Flag {
    toJSON() {
      return [...this].map((flag) => flag.name).join('|');
    }
  }
  const Many = Named.create('Many', 'A B C D E F G H I J K');
  expect(Many.fromJSON('')).toBe(Many.fromValue(0));
});

test('an open enum reads an unknown value, though its toJSON needs a name', () => {
  class Lower extends OpenEnum {
    toJSON() {
      return this.name.toLowerCase();
    }
  }
  expect(Lower.create('Carrier', { POST: 1 }).fromJSON('drone').value).toBe('drone');
});

test('an open enum refuses a text that is too long to be a value', () => {
  class Versioned extends OpenEnum {
    toJSON() {
      return `v1:${this.value}`;
    }
  }
  const Carrier = Versioned.create('Carrier', { POST: 'post' });
  expect(() => Carrier.fromJSON(`v1:${'x'.repeat(2e6)}`)).toThrow(ValueError);
});

test('a schema takes an aliased member whose toJSON reads a private field', () => {
  class Coded extends Enum {
    #prefix = 'c';
    toJSON() {
      return this.#prefix + this.name;
    }
  }
  const Answer = Coded.create('Answer', { YES: 1, Y: 1 });
  expect(schema(Answer)['~standard'].validate('cYES')).toEqual({ value: Answer.YES });
});
