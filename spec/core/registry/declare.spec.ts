import {
  Enum,
  Flag,
  IntEnum,
  OrderedEnum,
  StrEnum,
  UniqueEnum,
  ValueError,
  enumeration,
} from 'pyenum';
import { thrown } from '../../fixtures/awkward';
import { Color, Http, Perm, Status } from '../../fixtures/enums';

describe('member and auto', () => {
  test('give the real singleton at once', () => {
    expect(Color.WARM[0]).toBe(Color.RED);
    expect(Color.values()).toEqual([1, 2, 3]);
    expect(Status.values()).toEqual(['new', 'in_progress', 'closed']);
    expect(Http.OK.description).toBe('It worked');
  });

  test('a repeated value gives the earlier member, and the constructor runs once', () => {
    const seen = [];
    @enumeration
    class E extends Enum {
      static A = E.member([1], 'first');
      static LIST = [E.member([1], 'second')];
      constructor(label) {
        super();
        seen.push([this.value, label]);
      }
    }
    expect(E.LIST[0]).toBe(E.A);
    expect(seen).toEqual([[[1], 'first']]);
  });

  test('a static can read a name, or a value that needed one', () => {
    @enumeration
    class E extends StrEnum {
      static UP = E.auto();
      static TEXT = `${E.UP.name}=${E.UP.value}`;
      static LIST = [E.member('up')];
    }
    expect(E.TEXT).toBe('UP=up');
    expect(E.LIST[0]).toBe(E.UP);
  });

  test('an auto value that waited for its name may prove an alias; a kept reference then throws', () => {
    @enumeration
    class E extends StrEnum {
      static FIRST = E.member('b');
      static B = E.auto();
      static KEPT = [E.B];
      static C = E.B;
    }
    expect(E.B).toBe(E.FIRST);
    expect(E.C).toBe(E.FIRST);
    expect(() => E.KEPT[0].name).toThrow('no name until a static field holds it');
  });

  test('a hook gets the name, start, count and a copy of the earlier values', () => {
    const calls = [];
    @enumeration
    class E extends Enum {
      static A = E.member(5);
      static B = E.auto();
      static C = E.auto();
      static generateNextValue(name, start, count, lastValues) {
        calls.push([name, start, count, [...lastValues]]);
        const next = super.generateNextValue(name, start, count, lastValues) * 10;
        lastValues.length = 0;
        return next;
      }
    }
    expect(calls).toEqual([
      ['B', 1, 1, [5]],
      ['C', 1, 2, [5, 60]],
    ]);
    expect(E.C.value).toBe(610);
  });

  test('a constructor may declare another enum before super()', () => {
    @enumeration
    class E extends Enum {
      static A = E.auto();
      constructor(readonly inner = Enum.create('Inner', 'X').X) {
        super();
      }
    }
    expect(String(E.A.inner)).toBe('Inner.X');
  });
});

describe('bad declarations', () => {
  test('new', () => {
    expect(() => new Color()).toThrow(
      new TypeError('cannot use new Color(); use Color.fromValue(value)'),
    );
  });

  test.each([() => Color.member(9), () => Color.auto(), () => Color.alias(Color.RED)])(
    'after sealing: %#',
    (declare) => {
      expect(declare).toThrow(/^Color is sealed; declare each member in a static field/);
      expect(Color.has(9)).toBe(false);
    },
  );

  test('on a base of the library', () => {
    expect(() => Enum.member(1)).toThrow('Enum is sealed');
  });

  test('extending an enum that has members', () => {
    class Middle extends Color {}
    class Shade extends Middle {}
    for (const use of [
      () => Shade.member(9),
      () => enumeration(Shade),
      () => Shade.create('X', 'A'),
    ]) {
      expect(use).toThrow(/cannot extend <enum 'Color'>; use a class with no members/);
    }
  });

  test.each([
    [IntEnum, '1', TypeError, "'1' is not an integer; use integers in E, or make it a plain Enum"],
    [IntEnum, 1.5, TypeError, '1.5 is not an integer'],
    [IntEnum, true, TypeError, 'true is not an integer'],
    [IntEnum, 2 ** 53, ValueError, 'past 53 bits; use bigint values in E'],
    [StrEnum, 1, TypeError, '1 is not a string; use strings in E, or make it a plain Enum'],
    [Flag, null, TypeError, 'null is not an integer'],
    [Flag, Perm.R, TypeError, '<Perm.R: 1> is not an integer'],
    [Enum, 'x'.repeat(1e6), ValueError, 'is cyclic or too large; pass it to the constructor of E'],
  ])('a wrong value for the base: %#', (base, value, type, message) => {
    class E extends base {}
    const error = thrown(() => E.member(value));
    expect(error).toBeInstanceOf(type);
    expect(error.message).toContain(message);
    expect(enumeration(E).members()).toEqual([]);
  });

  test('auto past 53 bits', () => {
    expect(() => Enum.create('E', [['A', 2 ** 53], 'B'])).toThrow('unable to increment');
    expect(() => Flag.create('E', [['A', 2 ** 52], 'B'])).toThrow('past 53 bits');
  });

  test('an alias of another enum', () => {
    class E extends OrderedEnum {}
    expect(() => E.alias(Color.RED)).toThrow('<Color.RED: 1> is not a member of E');
    expect(() => E.alias(1)).toThrow('pass alias an earlier member, not a value');
  });

  test('a duplicate in a UniqueEnum', () => {
    expect(() => UniqueEnum.create('E', { A: 1, B: 1 })).toThrow(
      new ValueError(
        "duplicate values found in <enum 'E'>: B -> A; B is an alias, so give it a value of its own or make it a getter",
      ),
    );
    const E = UniqueEnum.create('E', 'A');
    expect(() => E.A.addAlias('B')).toThrow(ValueError);
    expect(E.hasName('B')).toBe(false);
  });

  test('a constructor that throws leaves no trace', () => {
    const failure = new RangeError('no');
    class E extends Enum {
      constructor(fails) {
        super();
        this.addValueAlias(`alias ${this.value}`).addAlias(`ALIAS_${this.value}`);
        if (fails) throw failure;
      }
    }
    expect(thrown(() => E.member(7, true))).toBe(failure);
    expect(() => new E()).toThrow('cannot use new');
    E.A = E.auto(false);
    enumeration(E);
    expect(E.entries().map(([name]) => name)).toEqual(['A', 'ALIAS_1']);
    expect([E.has(7), E.has('alias 7'), E.has('alias 1')]).toEqual([false, false, true]);
  });

  test('a hook that throws leaves the class unsealed', () => {
    let broken = true;
    class E extends Enum {
      static A = E.auto();
      static generateNextValue(name) {
        if (broken) throw new RangeError('no');
        return name;
      }
    }
    expect(() => enumeration(E)).toThrow(RangeError);
    expect(() => E.members()).toThrow('E is not sealed');
    broken = false;
    expect(enumeration(E).values()).toEqual(['A']);
  });

  test.each([
    [Enum, 'name'],
    [StrEnum, 'value'],
  ])('reading too early in a constructor: %#', (base, key) => {
    class E extends base {
      constructor() {
        super();
        this.copy = this[key];
      }
    }
    expect(() => E.auto()).toThrow(
      `a member of E has no ${key} until a static field holds it; use a getter`,
    );
  });

  test('a field called name', () => {
    class E extends Enum {
      name = 'mine';
    }
    expect(() => E.auto()).toThrow(
      'E members cannot set name or value, which the enum gives them; rename the field',
    );
  });
});
