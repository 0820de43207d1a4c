import { inspect } from 'node:util';
import {
  defineEnum,
  Enum,
  enumeration,
  Flag,
  IntEnum,
  StrEnum,
  unique,
  UniqueEnum,
  verify,
} from 'pyenum';
import * as extras from 'pyenum/extras';
import { enumColumn, enumField, hydrate } from 'pyenum/model';
import { thrown } from '../../fixtures/awkward';

const define = (Base, table, name = 'E') => class extends defineEnum(name)(Base, table) {};
const pairsOf = (E) => E.entries().map(([name, member]) => [name, member.value]);

describe('a table', () => {
  enum Native {
    A,
    B = 5,
    C = 'c',
  }

  test.each([
    [
      'an object',
      Enum,
      { A: 'a', B: [1], C: 'a' },
      [
        ['A', 'a'],
        ['B', [1]],
        ['C', 'a'],
      ],
    ],
    [
      'a native enum',
      Enum,
      Native,
      [
        ['A', 0],
        ['B', 5],
        ['C', 'c'],
      ],
    ],
    [
      'names',
      StrEnum,
      ['A', 'ON_HOLD'],
      [
        ['A', 'a'],
        ['ON_HOLD', 'on_hold'],
      ],
    ],
    [
      'entries',
      IntEnum,
      { A: { value: 5 }, B: {}, C: 9 },
      [
        ['A', 5],
        ['B', 6],
        ['C', 9],
      ],
    ],
    [
      'odd values',
      Enum,
      { A: { value: { x: 1 } }, B: { value: undefined }, C: null, D: new Date(0) },
      [
        ['A', { x: 1 }],
        ['B', undefined],
        ['C', null],
        ['D', new Date(0)],
      ],
    ],
  ])('may be %s', (_, Base, table, pairs) => {
    expect(pairsOf(define(Base, table))).toEqual(pairs);
  });

  test('gives a reserved name a field with an underscore', () => {
    const E = define(StrEnum, ['auto', 'name', 'length', 'A', 'A_', 'auto_']);
    const fields = [E.auto_, E.name_, E.length_, E.A, E.A_, E.auto__];
    expect(fields.map(({ name }) => name)).toEqual(['auto', 'name', 'length', 'A', 'A_', 'auto_']);
    expect(Object.keys(E)).toEqual(['auto_', 'name_', 'length_', 'A', 'A_', 'auto__']);
  });

  test('is left as it was, and may serve twice', () => {
    const table = Object.freeze({ A: Object.freeze({ value: 1, label: 'a' }) });
    const [first, second] = [define(Enum, table).A, define(Enum, table).A];
    expect([first === second, first.label, second.label]).toEqual([false, 'a', 'a']);
  });
});

describe('the fields of an entry', () => {
  let language = 'en';
  class Plan extends defineEnum()(StrEnum, {
    FREE: {
      price: 1,
      get label() {
        return `free in ${language}`;
      },
    },
  }) {
    yearly = this.price * 12;
    #code = this.value.toUpperCase();
    get code() {
      return this.#code;
    }
  }

  test('are there before the class’s own, and are frozen', () => {
    expect([Plan.FREE.price, Plan.FREE.yearly, Plan.FREE.code]).toEqual([1, 12, 'FREE']);
    expect(() => (Plan.FREE.price = 2)).toThrow(TypeError);
  });

  test('may be getters', () => {
    expect(Plan.FREE.label).toBe('free in en');
    language = 'sv';
    expect(Plan.FREE.label).toBe('free in sv');
  });

  test('go to no other member', () => {
    const F = define(Flag, { A: { label: 'a' }, B: 2 });
    expect([F.A.label, F.B.label, F.A.or(F.B).label]).toEqual(['a', undefined, undefined]);
    const Open = define(extras.OpenEnum, { A: { label: 'a' } });
    expect([Open.register('B', 2).label, Open.fromValue(3).label]).toEqual([undefined, undefined]);
    Open.unregister('B');
    expect(Open.names()).toEqual(['A']);
  });
});

function hydrated(E) {
  class Model {
    @enumField(E) field;
  }
  return hydrate(Model, { field: 1 }).field;
}

const FIRST_USES = {
  'a field': (E) => E.A,
  fromValue: (E) => E.fromValue(1),
  tryFromValue: (E) => E.tryFromValue(1),
  fromName: (E) => E.fromName('A'),
  fromJSON: (E) => E.fromJSON(1),
  has: (E) => E.has(1) && E.A,
  members: (E) => E.members()[0],
  entries: (E) => E.entries()[0][1],
  iteration: (E) => [...E][0],
  inspect: (E) => inspect(E) === "<flag 'E'>" && E.A,
  enumeration: (E) => enumeration(E).A,
  unique: (E) => unique(E).A,
  verify: (E) => verify('continuous')(E).A,
  codec: (E) => extras.codec({ E }).decode({ $pyenum: 'member', enum: 'E', value: 1 }),
  exact: (E) => extras.exact(E).A,
  flagOf: (E) => extras.flagOf(E, ['A']),
  formatTable: (E) => extras.formatTable(E).includes('A') && E.A,
  indexBy: (E) => extras.indexBy(E, 'value').get(1),
  parse: (E) => extras.parse(E, 'a'),
  schema: (E) => extras.schema(E)['~standard'].validate(1).value,
  SharedEnum: (E) => extras.SharedEnum.create(E, E.A).get(),
  stateMachine: (E) => extras.stateMachine(E, []) && E.A,
  toObject: (E) => extras.toObject(E).A === 1 && E.A,
  enumColumn: (E) => enumColumn(E).from(1),
  hydrate: hydrated,
};

describe.each(Object.entries(FIRST_USES))('%s as the first use', (_, use) => {
  test('seals the class', () => {
    const E = define(Flag, ['A', 'B']);
    const member = use(E);
    expect([member.repr(), Object.isFrozen(member), E.length]).toEqual(['<E.A: 1>', true, 2]);
    expect(member).toBe(E.A);
  });

  test('throws what a bad table does on every use', () => {
    const E = define(Flag, { A: 1, B: 'b' });
    const error = thrown(() => use(E));
    expect(error.message).toContain("'b' is not an integer");
    for (const later of [...Object.values(FIRST_USES), () => E.length]) {
      expect(thrown(() => later(E))).toBe(error);
    }
  });
});

test('nothing runs before the first use', () => {
  let count = 0;
  class E extends defineEnum()(Enum, ['A', 'B']) {
    id = ++count;
  }
  // JavaScript gives each class a length of its own, and tells no base class of it.
  expect([count, E.length]).toEqual([0, 0]);
  expect([E.B.id, E.A.id, count, E.length]).toEqual([2, 1, 2, 2]);
});

test('a static may hold a member or look one up, and is no alias', () => {
  class Plan extends defineEnum()(StrEnum, ['FREE', 'TEAM']) {
    static DEFAULT = Plan.FREE;
    static PAID = Plan.members().slice(1);
    static missing() {
      return Plan.DEFAULT;
    }
  }
  expect([Plan.DEFAULT, Plan.PAID, Plan.fromValue('x')]).toEqual([
    Plan.FREE,
    [Plan.TEAM],
    Plan.FREE,
  ]);
  expect(Plan.hasName('DEFAULT')).toBe(false);
});

test('a decorator waits for the static fields, and checks the table', () => {
  @enumeration({ name: 'Fixed' })
  class Perm extends defineEnum()(Flag, ['R']) {
    static RATE = 3;
    rate = Perm.RATE;
  }
  expect([String(Perm.R), Perm.R.rate]).toEqual(['Fixed.R', 3]);
  expect(() => {
    @unique
    class _Twice extends defineEnum()(Enum, { A: 1, B: 1 }) {}
  }).toThrow('duplicate values found');
});

test('the name is the class’s, unless one is given', () => {
  class Own extends defineEnum()(Enum, ['A']) {}
  class Minified extends defineEnum('Given')(Enum, ['A']) {}
  expect([String(Own.A), String(Minified.A), Minified.name]).toEqual(['Own.A', 'Given.A', 'Given']);
});

test('a user’s base gives its hooks, fields and methods', () => {
  class Base extends StrEnum {
    static generateNextValue(name) {
      return name;
    }
    own = 1;
    shout() {
      return `${this.value}!`;
    }
  }
  const E = define(Base, ['A']);
  expect([E.A.shout(), E.A.own, E.A instanceof Base, Base.members()]).toEqual(['A!', 1, true, []]);
});

test.each([
  ['one call', () => defineEnum(Enum, ['A']), 'write class Color extends defineEnum<Color>()('],
  ['no table', () => defineEnum()(Enum), 'cannot use undefined here'],
  ['a list of numbers', () => defineEnum()(Enum, [1]), 'cannot use 1 here'],
  ['no base', () => defineEnum()(['A']), "['A'] is not an enum"],
  ['another class as the base', () => defineEnum()(Date, ['A']), 'is not an enum'],
  ['no class', () => defineEnum()(Enum, ['A']).A, 'write class Color extends'],
  [
    'a base with members',
    () => define(define(Enum, ['A'], 'Base'), ['B']).B,
    "cannot extend <enum 'Base'>",
  ],
  ['a subclass', () => class Sub extends define(Enum, ['A']) {}.A, "cannot extend <enum 'E'>"],
  ['a field called name', () => define(Enum, { A: { name: 'a' } }).A, 'rename the field'],
  ['a name twice', () => define(Enum, ['A', 'A']).A, "'A' already defined"],
  ['an alias in a UniqueEnum', () => define(UniqueEnum, { A: 1, B: 1 }).A, 'duplicate values'],
  ['a further member', () => define(Enum, ['A']).member(2), 'E is sealed'],
  ['assignment', () => (define(Enum, ['A']).A = 1), "cannot reassign member 'A'"],
  ['new', () => new (define(Enum, ['A']))(), 'cannot use new E()'],
])('%s is refused', (_, mistake, message) => {
  expect(mistake).toThrow(message);
});

describe('what the manual says of the first use', () => {
  test('before it, the class shows no members, and freezing it makes that use throw', () => {
    class Plan extends defineEnum()(StrEnum, ['FREE']) {}
    expect([Object.values(Plan), Plan.length]).toEqual([[], 0]);
    expect(() => Object.freeze(Plan).members()).toThrow(TypeError);
  });

  test('a static block brings it forward', () => {
    class Plan extends defineEnum()(StrEnum, ['FREE']) {
      static {
        this.members();
      }
    }
    expect([Object.keys(Plan), Plan.length]).toEqual([['FREE'], 1]);
  });
});
