import { Enum, KeyError, StrEnum, ValueError, enumeration } from 'pyenum';
import { Color } from '../../fixtures/enums';

describe('reserved names', () => {
  test('take an underscore in the field and not in the name', () => {
    @enumeration
    class Mode extends Enum {
      static auto_ = Mode.auto();
      static auto__ = Mode.auto();
      static name_ = Mode.auto();
      static plain_ = Mode.auto();
    }
    expect(Mode.names()).toEqual(['auto', 'auto_', 'name', 'plain_']);
    expect(Mode.fromName('auto')).toBe(Mode.auto_);
  });

  test.each(['auto', 'auto_', 'length', 'prototype', 'constructor', '__proto__', 'toString'])(
    '%s in create',
    (name) => {
      const E = Enum.create('E', [name]);
      expect(E[`${name}_`].name).toBe(name);
      expect(E.fromName(name)).toBe(E[`${name}_`]);
    },
  );

  test.each(['values', 'name', 'auto', 'length'])('%s without the underscore', (field) => {
    class Mode extends Enum {}
    Object.defineProperty(Mode, field, { value: Mode.auto() });
    expect(() => enumeration(Mode)).toThrow(`Mode.${field} is reserved; use ${field}_`);
  });

  test.each(['constructor', '__proto__', 'toString', 'WARM', 'red'])('%s is no member', (name) => {
    expect(() => Color.fromName(name)).toThrow(new KeyError(`'${name}' is not a member of Color`));
    expect(Color.hasName(name)).toBe(false);
  });
});

describe('aliases', () => {
  test('chain in a field', () => {
    @enumeration
    class E extends Enum {
      static A = E.member(1).addAlias('FIRST').addValueAlias('one', [1]);
      static B = E.A;
      static C = E.member('one');
    }
    expect(E.A.aliases).toEqual(['B', 'C', 'FIRST']);
    expect([E.FIRST, E.fromValue([1]), E.fromName('C')].every((m) => m === E.A)).toBe(true);
    expect(E.members()).toHaveLength(1);
  });

  test('can be added after sealing, all or nothing', () => {
    const E = Enum.create('E', 'A B');
    expect(E.A.addAlias('Z').addAlias('Z')).toBe(E.Z);
    expect(() => E.A.addAlias('B')).toThrow("'B' already defined as 2; use another name in E");
    expect(() => E.A.addAlias('')).toThrow(ValueError);
    expect(() => E.A.addValueAlias(7, 2)).toThrow('2 is already bound: <E.B: 2>');
    expect(E.has(7)).toBe(false);
  });

  test('cannot replace another static', () => {
    expect(() => Color.RED.addAlias('WARM')).toThrow("'WARM' already defined as [<Color.RED: 1>]");
  });
});

test('an alias that is added after JSON has been read finds its member', () => {
  const Size = Enum.create('Size', { S: [1] });
  Size.fromJSON([1]).addAlias('SMALL');
  expect([Size.fromName('SMALL'), Size.fromJSON([1])]).toEqual([Size.S, Size.S]);
});

test('an auto() that proves an alias passes its value aliases on', () => {
  @enumeration
  class Mode extends StrEnum {
    static ON = Mode.auto();
    static on = Mode.auto().addValueAlias('1');
  }
  expect(Mode.fromValue('1')).toBe(Mode.ON);
});

test('the class body can use the value of an auto() that waited for its name', () => {
  @enumeration
  class Mode extends StrEnum {
    static ON = Mode.auto();
    static JSON = JSON.stringify(Mode.ON);
  }
  expect(Mode.JSON).toBe('"on"');
});
