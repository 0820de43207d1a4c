import { IntFlag, StrEnum, ValueError } from 'pyenum';
import { enumField, hydrate, HydrationError } from 'pyenum/model';
import { thrown } from '../fixtures/awkward';
import { Color, Http, Perm, Status, Wide } from '../fixtures/enums';

class Base {
  @enumField(Status) status;
  @enumField(Color) kind;
  id = 0;
  handler = () => 'mine';
  describe() {
    return `${this.id} ${this.status.name}`;
  }
  get computed() {
    return 'computed';
  }
}

class Order extends Base {
  @enumField(Http) kind = Http.OK;
  @enumField(Color, { list: true }) colors = [];
  @enumField(Wide, { optional: true }) mask;
  @enumField(Perm, { list: true, optional: true }) grants;
}

test('gives an instance with members, and leaves the data alone', () => {
  const data = Object.freeze({
    id: 7,
    status: 'closed',
    kind: 404,
    colors: [1, Color.BLUE],
    mask: '1',
    grants: null,
    note: 'x',
  });
  const order = hydrate(Order, data);
  expect(order).toBeInstanceOf(Order);
  expect(order).toMatchObject({
    status: Status.DONE,
    colors: [Color.RED, Color.BLUE],
    mask: Wide.LOW,
    grants: null,
    note: 'x',
  });
  expect([order.describe(), order.kind === Http.NOT_FOUND]).toEqual(['7 DONE', true]);
});

test('a missing key keeps its default, and a subclass does not change its base', () => {
  expect(hydrate(Order, { status: 'new' })).toMatchObject({
    kind: Http.OK,
    colors: [],
    mask: undefined,
  });
  expect(hydrate(Base, { status: 'new', kind: 1, colors: [9] })).toMatchObject({
    kind: Color.RED,
    colors: [9],
  });
  class Plain extends Order {}
  expect(hydrate(Plain, { status: 'new' }).status).toBe(Status.NEW);
});

test('one error lists every bad field', () => {
  const error = thrown(() => hydrate(Order, { kind: null, colors: [1, 9, Http.OK], grants: 3 }));
  expect([error instanceof HydrationError, error instanceof ValueError]).toEqual([true, true]);
  expect(error.message.split('\n  ')).toEqual([
    'cannot hydrate Order:',
    'status: a Status is required',
    'kind: null is not a valid Http',
    'colors[1]: 9 is not a valid Color',
    'colors[2]: <Http.OK: 200> is not a valid Color',
    'grants: 3 is not a list of Perm',
  ]);
  expect(error.issues.map(({ path }) => path)).toEqual([
    ['status'],
    ['kind'],
    ['colors', 1],
    ['colors', 2],
    ['grants'],
  ]);
});

test('a long bad list makes a short message', () => {
  const error = thrown(() => hydrate(Order, { status: 'new', colors: Array(1000).fill(0) }));
  expect([error.issues.length, error.message.split('\n').at(-1)]).toEqual([
    1000,
    '  and 990 more items',
  ]);
  const ten = thrown(() => hydrate(Order, { status: 'new', colors: Array(10).fill(0) }));
  expect(ten.message).not.toContain('more items');
});

test('no key replaces the prototype, a method or a getter', () => {
  const json =
    '{"status":"new","__proto__":{"polluted":1},"constructor":1,"toString":1,"describe":1,"computed":1,"handler":1}';
  const order = hydrate(Order, JSON.parse(json));
  expect([Object.getPrototypeOf(order), order.constructor, order.polluted]).toEqual([
    Order.prototype,
    Order,
    undefined,
  ]);
  expect([order.describe(), order.computed, order.handler()]).toEqual([
    '0 NEW',
    'computed',
    'mine',
  ]);
  expect(() => hydrate(Order, Object.create({ status: 'new' }))).toThrow('a Status is required');
});

test('an ejected number is no member', () => {
  class Model {
    @enumField(IntFlag.create('Loose', 'A', { boundary: 'eject' })) flags;
  }
  expect(() => hydrate(Model, { flags: 8 })).toThrow('flags: 8 is not a valid Loose');
});

test.each([null, 'text', [[]]])('%j is no data', (data) => {
  expect(() => hydrate(Order, data)).toThrow(HydrationError);
  expect(() => hydrate(Order, data)).toThrow('is not an object');
});

test('enumField says what it cannot mark', () => {
  expect(() => enumField([Color])).toThrow('with { list: true } for an array');
  expect(() => {
    class Model {
      @enumField(Color) static color;
    }
    return Model;
  }).toThrow('use it on a public instance field');
  expect(() => {
    class Model {
      @enumField() color: Color;
    }
    return Model;
  }).toThrow(/cannot tell the enum of 'color': there is no design:type.*; pass the enum/);
});

test.each([
  [Array, 'does not say what a list holds'],
  [Object, 'is Object, as for a union'],
  [Date, 'is Date, which is no enum'],
])('enumField explains a design:type of %p', (type, reason) => {
  const prototype = {};
  Reflect.defineMetadata('design:type', type, prototype, 'color');
  expect(() => enumField()(prototype, 'color')).toThrow(reason);
});

test('enumField names a compiler that gives standard decorators no metadata', () => {
  const context = { kind: 'field', name: 'color', addInitializer() {} };
  expect(() => enumField(Color)(undefined, context)).toThrow('such as TypeScript 5.2');
});

test('a model must be a class', () => {
  expect(() => hydrate(new Order(), {})).toThrow('is not a model; pass its class');
});

test("an error of the user's own is passed on, and is no issue", () => {
  class Faulty extends StrEnum {
    static missing() {
      throw new RangeError('a bug');
    }
  }
  class Model {
    @enumField(Faulty.create('E', 'A')) kind;
  }
  expect(() => hydrate(Model, { kind: 'b' })).toThrow(RangeError);
});

test('a key calls a setter', () => {
  class Model {
    set id(text) {
      this.number = Number(text);
    }
  }
  expect(hydrate(Model, { id: '7' }).number).toBe(7);
});

test('enumField refuses a private field', () => {
  const context = { kind: 'field', name: '#color', private: true, addInitializer() {} };
  expect(() => enumField(Color)(undefined, context)).toThrow('use it on a public instance field');
});

test('a field that is marked after the first hydration counts', () => {
  class Model {}
  hydrate(Model, {});
  enumField(Color)(Model.prototype, 'color');
  expect(hydrate(Model, { color: 1 }).color).toBe(Color.RED);
});
