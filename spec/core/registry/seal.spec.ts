import { Enum, IntEnum, ValueError, enumeration, unique, verify } from 'pyenum';
import { Color, Http } from '../../fixtures/enums';

describe('sealing', () => {
  test('works in a static block and after the class, and keeps the class', () => {
    class A extends Enum {
      static X = A.auto();
      static {
        enumeration(this);
      }
    }
    class B extends Enum {
      static X = B.auto();
    }
    expect(enumeration(B)).toBe(B);
    expect([A.names(), B.names()]).toEqual([['X'], ['X']]);
  });

  test('takes a name without a decorator', () => {
    class A extends Enum {
      static X = A.auto();
      static {
        enumeration(this, { name: 'Renamed' });
      }
    }
    expect([String(A.X), A.name]).toEqual(['Renamed.X', 'Renamed']);
  });

  test('decorators stack in any order', () => {
    @enumeration({ name: 'First' })
    @unique
    @verify('continuous')
    class A extends Enum {
      static X = A.auto();
    }
    @verify('continuous', 'unique')
    @enumeration({ name: 'Second' })
    class B extends Enum {
      static X = B.auto();
    }
    expect([String(A.X), B.X.repr(), B.name]).toEqual(['First.X', '<Second.X: 1>', 'Second']);
    expect(() => {
      @unique
      @enumeration
      class C extends Enum {
        static X = C.auto();
        static Y = C.member(1);
      }
      return C;
    }).toThrow(new ValueError("duplicate values found in <enum 'C'>: Y -> X"));
  });

  test('a failed check leaves the class unsealed', () => {
    class E extends Enum {
      static A = E.member(1);
      static B = E.member(2 ** 50);
    }
    expect(() => verify('continuous')(E)).toThrow(
      /^invalid enum 'E': missing values 2, 3, .{200,230}$/,
    );
    expect(Object.isFrozen(E.A)).toBe(false);
    expect(() => E.members()).toThrow('not sealed');
  });

  test('leaves other statics alone, and calls no getter', () => {
    @enumeration
    class E extends Enum {
      static A = E.auto();
      static count = 0;
      static FOREIGN = Color.RED;
      static get lazy() {
        throw new Error('called');
      }
    }
    E.count++;
    expect([E.count, E.entries().length, E.FOREIGN.name]).toEqual([1, 1, 'RED']);
  });

  test('members and their fields cannot be changed', () => {
    expect(() => (Color.RED = Color.GREEN)).toThrow(
      "cannot reassign member 'RED'; Color is sealed, so use a variable",
    );
    expect(() => delete Color.RED).toThrow('RED');
    expect(() => (Color.RED.value = 2)).toThrow(/read only property 'value'.*Color/);
    expect(() => (Http.OK.description = '')).toThrow(/read only property 'description'.*Http/);
    expect(Color.RED.value).toBe(1);
  });

  test('a sealed base without members shares behaviour', () => {
    @enumeration
    class Base extends IntEnum {
      get double() {
        return this * 2;
      }
    }
    @enumeration
    class E extends Base {
      static A = E.member(4);
    }
    expect([E.fromValue(4).double, Base.members()]).toEqual([8, []]);
  });

  test('a forgotten decorator', () => {
    class E extends Enum {
      static A = E.auto();
    }
    const lookups =
      'fromValue tryFromValue fromName tryFromName fromJSON has hasName members names values entries';
    for (const lookup of lookups.split(' ').map((key) => E[key])) {
      expect(() => lookup('A')).toThrow(/^E is not sealed; add @enumeration/);
    }
    expect(() => [...E]).toThrow('not sealed');
  });

  test('a member that no field holds', () => {
    class E extends Enum {
      static LIST = [E.auto()];
    }
    expect(() => enumeration(E)).toThrow(
      'a member of E is in no field; declare each member in a static field',
    );
  });

  test('what is no enum, name or check', () => {
    expect(() => enumeration(class Plain {})).toThrow(
      'is not an enum; use a class that extends Enum',
    );
    expect(() => enumeration({ name: 5 })(class extends Enum {})).toThrow(
      '5 is not a string; name the enum with one',
    );
    expect(() => verify('dense')).toThrow(
      "'dense' is not a valid check; use unique|continuous|named-flags",
    );
  });
});

test('a decorator of the 2018 draft names the setting to use', () => {
  expect(() => enumeration({ kind: 'class', elements: [] })).toThrow('set experimentalDecorators');
});

test('an enum of version 0.1.0, whose registry cannot be shared, is told apart', () => {
  class Old {
    static _rules_ = {};
  }
  expect(() => enumeration(Old)).toThrow('Old comes from another installed version of pyenum');
});
