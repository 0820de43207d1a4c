import fc from 'fast-check';
import { Enum, enumeration, Flag, IntFlag, StrEnum, ValueError } from 'pyenum';
import { OpenEnum, toPlain, Variant } from 'pyenum/extras';

const Status = StrEnum.create('Status', 'NEW PAID');
const Color = Enum.create('Color', { RED: 1, PAIR: [1, 2n] });
const Perm = Flag.create('Perm', 'R W');
const Wide = IntFlag.create('Wide', { TOP: 1n << 63n });

@enumeration
class Command extends Variant {
  static Quit = Command.member();
  static Then = Command.member((next) => ({ next }));
}

class Order {
  constructor(fields) {
    Object.assign(this, fields);
  }
  get label() {
    return 'order';
  }
}

test('a member becomes its JSON', () => {
  const unknown = OpenEnum.create('Open', { A: 'a' }).fromValue('z');
  expect([Status.NEW, Color.PAIR, Perm.R.or(Perm.W), Wide.TOP, unknown].map(toPlain)).toEqual([
    'new',
    [1, '2'],
    3,
    '9223372036854775808',
    'z',
  ]);
});

test('so does a copy of one', () => {
  expect(toPlain(Object.assign(Object.create(Status.prototype), Status.PAID))).toBe('paid');
});

test('an own toJSON is used, and may give members', () => {
  @enumeration
  class Step extends Enum {
    static PAY = Step.auto();
    toJSON() {
      return { to: Status.PAID };
    }
  }
  expect(toPlain([Step.PAY])).toStrictEqual([{ to: 'paid' }]);
});

test('a member that has no JSON throws', () => {
  expect(() => toPlain([Enum.create('E', { A: Symbol() }).A])).toThrow('has no JSON of its own');
});

test('containers are copied, and the input is untouched', () => {
  const make = () => ({
    list: [Status.NEW],
    map: new Map([[Color.RED, new Set([Perm.W])]]),
    bare: {},
  });
  const data = make();
  const plain = toPlain(data);
  expect(plain).toStrictEqual({ list: ['new'], map: new Map([[1, new Set([2])]]), bare: {} });
  expect(plain.bare).not.toBe(data.bare);
  expect(data).toStrictEqual(make());
});

test('every key is only a key', () => {
  const ne = Symbol('ne');
  const plain = toPlain({ [ne]: Status.NEW, ['__proto__']: [Perm.R], constructor: 1, toJSON: 2 });
  expect(Reflect.ownKeys(plain).map((key) => plain[key])).toEqual([[1], 1, 2, 'new']);
  expect(Object.getPrototypeOf(plain).length).toBeUndefined();
  expect(toPlain(Object.assign(Object.create(null), { a: Perm.R }))).toEqual({ a: 1 });
});

test('other values stay as they are', () => {
  const cyclic = new Order({});
  cyclic.self = cyclic;
  const others = [new Date(), Buffer.from('a'), new Float64Array(1), /a/, new URL('a:b'), cyclic];
  for (const value of [...others, Status, () => {}, 1n, NaN, undefined, null, Symbol()]) {
    expect(toPlain({ value }).value).toBe(value);
  }
});

test('an instance that holds a member becomes an object of its fields', () => {
  const inner = new Order({ byId: new Map([[1, Status.NEW]]) });
  expect(toPlain(new Order({ id: 7, inner }))).toStrictEqual({
    id: 7,
    inner: { byId: new Map([[1, 'new']]) },
  });
});

test('what its toJSON hides stays hidden', () => {
  const fields = {
    status: Status.NEW,
    secret: 'x',
    toJSON() {
      return { status: this.status };
    },
  };
  expect(toPlain([new Order(fields), fields])).toStrictEqual([
    { status: 'new' },
    { status: 'new' },
  ]);
});

test('a variant becomes its name and payload', () => {
  expect(
    toPlain(new Order({ all: [Command.Then(Command.Quit), Command.Then(Perm.R)] })),
  ).toStrictEqual({
    all: [
      { name: 'Then', payload: { next: { name: 'Quit' } } },
      { name: 'Then', payload: { next: 1 } },
    ],
  });
});

test('keys that would merge are refused', () => {
  const keys = [Color.RED, Perm.R];
  expect(() => toPlain({ a: new Set(keys) })).toThrow(
    'at $.a: two keys of this Set have the same JSON',
  );
  expect(() => toPlain(new Map(keys.map((key) => [key, 0])))).toThrow('two keys of this Map');
});

test.each([
  ['an object', {}, (data) => (data.self = data)],
  ['an array', [], (data) => data.push(data)],
  ['a map', new Map(), (data) => data.set(1, data)],
  ['an instance', new Order({ status: Status.NEW }), (data) => (data.self = data)],
  ['toJSON', new Order({ status: Status.NEW }), (data) => (data.toJSON = () => [data])],
])('a cycle through %s is an error with its path', (_, data, close) => {
  close(data);
  expect(() => toPlain({ data })).toThrow(ValueError);
  expect(() => toPlain({ data })).toThrow(/^at \$\.data.*: the data is cyclic/);
});

test('an object that appears twice is no cycle', () => {
  const shared = { status: Status.NEW };
  expect(toPlain([shared, shared])).toEqual([{ status: 'new' }, { status: 'new' }]);
});

test('the result is what JSON would carry', () => {
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(Status.NEW, Color.PAIR, Perm.W, Wide.TOP, Command.Quit, 'text', 1, null),
      fc.array(tie('data')),
      fc.dictionary(fc.string(), tie('data')),
      tie('data').map((held) => new Order({ held, status: Status.PAID })),
    ),
  }));
  fc.assert(
    fc.property(data, (value) => {
      expect(toPlain(value)).toEqual(JSON.parse(JSON.stringify(value)));
    }),
    { seed: 16 },
  );
});

test('an error that holds a member keeps its message', () => {
  const error = Object.assign(new RangeError('boom', { cause: 1 }), { status: Status.NEW });
  const { name, message, stack } = error;
  expect(toPlain(error)).toEqual({ name, message, stack, cause: 1, status: 'new' });
});

describe('a member in a private field', () => {
  class Line {
    #status = Status.NEW;
    toJSON() {
      return { status: this.#status };
    }
  }

  test('is found through toJSON, at any depth', () => {
    class Cart {
      #lines = [new Line()];
      toJSON() {
        return { lines: this.#lines };
      }
    }
    expect(toPlain([new Line(), new Order({ cart: new Cart() })])).toStrictEqual([
      { status: 'new' },
      { cart: { lines: [{ status: 'new' }] } },
    ]);
  });

  test('is found through a getter, where toJSON writes its value', () => {
    class Ticket {
      #status = Status.NEW;
      get broken() {
        throw new Error('not loaded');
      }
      get status() {
        return this.#status;
      }
      toJSON() {
        return { status: this.#status.value };
      }
    }
    expect(toPlain(new (class extends Ticket {})())).toStrictEqual({ status: 'new' });
  });

  test('is not looked for in a getter that toJSON does not name', () => {
    class Money {
      get negated() {
        return new Money();
      }
      toJSON() {
        return new Money();
      }
    }
    const load = jest.fn();
    const entity = Object.defineProperty({ toJSON: () => ({ id: 1 }) }, 'author', { get: load });
    const lazy = Object.create(entity);
    const refusing = new Order({ toJSON: () => JSON.parse('') });
    for (const value of [new Money(), lazy, refusing]) expect(toPlain(value)).toBe(value);
    expect(load).not.toHaveBeenCalled();
  });
});

test('a toJSON that spreads this is asked once', () => {
  function toJSON() {
    return { ...this, sent: true };
  }
  const memberless = { id: 1, toJSON };
  const data = [{ status: Status.NEW, toJSON }, new Order({ status: Status.NEW, toJSON })];
  expect(toPlain(data)).toStrictEqual(Array(2).fill({ status: 'new', sent: true }));
  expect(toPlain(memberless)).toBe(memberless);
});

describe('each object is read a few times at most', () => {
  let reads;
  const counted = (fields) =>
    Object.defineProperty(new Order(fields), 'id', { enumerable: true, get: () => ++reads });
  beforeEach(() => (reads = 0));

  test.each([
    ['the parent', { status: Status.NEW }, {}],
    ['each child', {}, { deep: [[[Status.NEW]]] }],
  ])('among children of one parent, with a member in %s', (_, ofParent, ofChild) => {
    const parent = new Order({ children: [], deep: [[ofParent]] });
    for (let i = 0; i < 500; i++) {
      parent.children.push(counted({ parent, ...ofChild, toJSON: () => i }));
    }
    expect(toPlain(parent.children)).toEqual([...parent.children.keys()]);
    expect(reads).toBeLessThan(2000);
  });

  test('and not at all behind a toJSON that writes a member', () => {
    const lines = [{ status: Status.NEW }];
    const cart = new Order({ context: [counted({})], lines, toJSON: () => ({ lines }) });
    expect([toPlain(cart), reads]).toEqual([{ lines: [{ status: 'new' }] }, 0]);
  });

  test('in a chain that is too deep', () => {
    const chain = Array.from({ length: 2000 }).reduce((next) => counted({ next }), Status.NEW);
    expect(() => toPlain(chain)).toThrow('nested deeper than 500');
    expect(reads).toBeLessThan(8000);
  });
});

test('instances that share a part are each converted as that part decides', () => {
  const { A } = Enum.create('Letter', 'A');
  class Box {
    constructor(item) {
      this.item = item;
    }
  }
  const [empty, full] = [new Box(1), new Box(A)];
  const boxes = [empty, empty, full, full].map((part) => new Box(new Box(part)));
  const plain = toPlain(boxes);
  expect(plain.map((box, i) => box === boxes[i])).toEqual([true, true, false, false]);
  expect(plain[3]).toStrictEqual({ item: { item: { item: 1 } } });
});
