import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020';
import { Enum, enumeration, Flag, IntEnum, IntFlag, StrEnum } from 'pyenum';
import { OpenEnum, schema, Variant } from 'pyenum/extras';
import { zodSchema } from 'pyenum/zod';
import * as v from 'valibot';
import { z } from 'zod';

const Status = StrEnum.create('Status', 'NEW PAID');
Status.PAID.addValueAlias('settled');
const Level = IntEnum.create('Level', 'LOW HIGH');
const Perm = Flag.create('Perm', 'R W');
const Gaps = Flag.create('Gaps', { A: 1, C: 4 });
const Wide = IntFlag.create('Wide', { LOW: 1n, HIGH: 1n << 70n });
const Pair = Enum.create('Pair', { A: [1, 2], NONE: null });
class Described extends StrEnum {
  get description() {
    return this.name;
  }
}
const Plan = Described.create('Plan', 'FREE');
const Open = OpenEnum.create('Open', { A: 'a' });

@enumeration
class Command extends Variant {
  static Quit = Command.member();
  static Mark = Command.member((status) => ({ status }));
}
const payloads = { Mark: z.object({ status: zodSchema(Status) }) };

const JSONS = [
  'new',
  'settled',
  'NEW',
  'a',
  '1',
  '3',
  '',
  0,
  1,
  3,
  4,
  -1,
  1.5,
  true,
  null,
  [1, 2],
  {},
];
const INPUTS = [...JSONS, undefined, 1n, Status.NEW, Status.PAID, Level.LOW, Perm.R.or(Perm.W)];

describe.each([
  [Status, undefined],
  [Status, { only: [Status.PAID], names: true }],
  [Level, { coerce: true }],
  [Level, { optional: true }],
  [Perm, { coerce: true }],
  [Wide, {}],
  [Pair, {}],
  [Open, {}],
])('%p with %p', (cls, options) => {
  const ours = schema(cls, options)['~standard'];
  const zod = zodSchema(cls, options);

  test('admits what schema does, with the same result', () => {
    for (const input of INPUTS) {
      const { value, issues } = ours.validate(input);
      const { data, error } = zod.safeParse(input);
      expect(data).toBe(value);
      expect(error?.issues.length).toBe(issues?.length);
    }
  });

  test('encodes what it decodes, as JSON', () => {
    const members = INPUTS.flatMap((input) =>
      zod.safeParse(input).data ? [zod.parse(input)] : [],
    );
    expect(members.length).toBeGreaterThan(0);
    for (const member of members) {
      expect(zod.encode(member)).toEqual(JSON.parse(JSON.stringify(member)));
    }
  });

  test.each(['input', 'output'])('has the JSON Schema of schema, for %s', (io) => {
    const shape = ours.jsonSchema[io]({ target: 'openapi-3.0' });
    expect(z.toJSONSchema(zod, { io, target: 'openapi-3.0' })).toEqual(shape);
  });
});

describe('a refusal', () => {
  const issuesOf = (zod, input) => zod.safeParse(input).error.issues;

  test("is z.enum's, where there is a list of values", () => {
    expect(issuesOf(zodSchema(Status), 'x')).toEqual(issuesOf(z.enum(['new', 'paid']), 'x'));
    expect(issuesOf(zodSchema(Level, { coerce: true }), '3')[0].values).toEqual([1, 2]);
  });

  test.each([Perm, Gaps, Pair, Open, StrEnum.create('Empty', [])])("is schema's for %p", (cls) => {
    const [{ message }] = schema(cls)['~standard'].validate(undefined).issues;
    expect(issuesOf(zodSchema(cls), undefined)).toEqual([{ code: 'custom', path: [], message }]);
  });

  test.each([Status, Perm, Open, Command])('has the words of error, for %p', (cls) => {
    for (const error of ['Pick one', () => 'Pick one']) {
      const zod = zodSchema(cls, { error, ...(cls === Command && { payloads }) });
      expect(issuesOf(zod.describe('A copy'), null)[0].message).toBe('Pick one');
    }
  });

  test("by a payload's schema keeps its own words", () => {
    const zod = zodSchema(Command, { payloads, error: 'Pick one' });
    expect(issuesOf(zod, { name: 'Mark', payload: {} })[0].message).toMatch(/^Invalid option/);
  });
});

test('a good value is looked at once', () => {
  const seen = jest.fn(() => true);
  const zod = zodSchema(Command, { payloads: { Mark: z.any().refine(seen) } });
  zod.parse({ name: 'Mark', payload: 1 });
  expect(seen).toHaveBeenCalledTimes(1);
});

test('each side is a schema of its own', () => {
  const [json, member] = [z.input, z.output].map((side) => side(zodSchema(Status)));
  expect([json instanceof z.ZodEnum, json.parse('settled')]).toEqual([true, 'settled']);
  expect(member.parse(Status.NEW)).toBe(Status.NEW);
  expect([json.safeParse('x').success, member.safeParse('new').success]).toEqual([false, false]);
  const inverse = z.invertCodec(zodSchema(Status));
  expect([inverse.parse(Status.NEW), inverse.encode('new') === Status.NEW]).toEqual(['new', true]);
});

test('its entries are keyed as those of z.enum, unless that would change the list', () => {
  const sideOf = (cls) => z.output(zodSchema(cls));
  const textsOf = (values) =>
    StrEnum.create(
      'Texts',
      values.map((value, i) => [`T${i}`, value]),
    );
  for (const values of [
    ['new', 'paid'],
    ['200', '404', 'a'],
    ['', '__proto__'],
  ]) {
    expect(Object.entries(sideOf(textsOf(values)).enum)).toEqual(
      Object.entries(z.enum(values).enum),
    );
  }
  expect(sideOf(textsOf(['404', '200'])).options).toEqual(['404', '200']);
  expect(sideOf(Level).options).toEqual([1, 2]);
});

test('encoding refuses what is no admitted member', () => {
  const Twin = StrEnum.create('Status', 'NEW PAID');
  const paid = zodSchema(Status, { only: [Status.PAID] });
  for (const value of [
    'paid',
    Twin.PAID,
    Level.LOW,
    Status.NEW,
    { ...Status.PAID },
    null,
    undefined,
  ]) {
    expect(paid.safeEncode(value).error.issues).toEqual([
      {
        code: 'custom',
        path: [],
        message: expect.stringContaining('cannot encode this as Status'),
      },
    ]);
  }
  expect(zodSchema(Open).safeEncode('b').success).toBe(false);
});

test('in an object, with a default and with keys that may be absent', () => {
  const Order = z.object({
    id: zodSchema(Level),
    status: zodSchema(Status).default(Status.NEW),
    grants: zodSchema(Perm, { optional: true }),
    history: zodSchema(Status).array().nullish(),
  });
  const order = Order.parse({ id: 1 });
  expect([Object.keys(order), order.status === Status.NEW]).toEqual([['id', 'status'], true]);
  expect(Order.encode({ ...order, history: [Status.PAID] })).toStrictEqual({
    id: 1,
    status: 'new',
    history: ['paid'],
  });
  expect(Order.safeParse({ history: ['lost'] }).error.issues.map(({ path }) => path)).toEqual([
    ['id'],
    ['history', 0],
  ]);
  expect(z.toJSONSchema(Order, { io: 'input' })).toMatchObject({
    required: ['id'],
    properties: { status: { type: 'string', enum: ['new', 'paid', 'settled'] } },
  });
  expect(z.toJSONSchema(Order)).toMatchObject({
    required: ['id', 'status'],
    properties: { status: { enum: ['new', 'paid'], default: 'new' } },
  });
});

test.each([
  ['draft-7', Ajv],
  ['draft-2020-12', Ajv2020],
])('its JSON Schema is valid %s, and takes a description', (target, Validator) => {
  const Order = z.object({
    status: zodSchema(Status).describe('Where it stands'),
    command: zodSchema(Command, { payloads }),
  });
  const json = z.toJSONSchema(Order, { target });
  expect(json.properties.status.description).toBe('Where it stands');
  const isValid = new Validator({ strictTypes: false }).compile(json);
  const orderOf = (status) => ({ status: 'new', command: { name: 'Mark', payload: { status } } });
  expect([isValid(orderOf('paid')), isValid(orderOf('lost'))]).toEqual([true, false]);
});

test('prefault shows in the JSON Schema for input', () => {
  const status = zodSchema(Status).prefault('new');
  expect(status.parse(undefined)).toBe(Status.NEW);
  expect(z.toJSONSchema(status, { io: 'input' }).default).toBe('new');
});

test('an open enum lists the members that it has at the time', () => {
  const Carrier = OpenEnum.create('Carrier', { POST: 'post' });
  const zod = zodSchema(Carrier);
  Carrier.register('BIKE', 'bike');
  expect(z.toJSONSchema(zod).anyOf[0].enum).toEqual(['post', 'bike']);
});

describe('a variant', () => {
  const json = { name: 'Mark', payload: { status: 'paid' } };

  test('is decoded and encoded, and its issues have paths', () => {
    const zod = z.object({ command: zodSchema(Command, { payloads }) });
    const { command } = zod.parse({ command: json });
    expect(command.equals(Command.Mark(Status.PAID))).toBe(true);
    expect(zod.encode({ command })).toStrictEqual({ command: json });
    expect(zod.safeEncode({ command: json }).success).toBe(false);
    const { error } = zod.safeParse({ command: { name: 'Mark', payload: {} } });
    expect(error.issues.map(({ path }) => path)).toEqual([['command', 'payload', 'status']]);
  });

  test.each(['input', 'output'])('keeps its meaning inside a larger JSON Schema for %s', (io) => {
    const status = z.literal('paid').meta({ id: 'Paid' });
    const Mark = z.object({ status: status.describe('Now'), was: status.optional() });
    const command = zodSchema(Command, { payloads: { Mark: Mark.meta({ id: 'orders/Mark' }) } });
    const shape = z.toJSONSchema(z.array(command), { io });
    const isValid = new Ajv2020({ strictTypes: false }).compile(shape);
    const lost = { name: 'Mark', payload: { status: 'lost' } };
    expect([isValid([json]), isValid([lost])]).toEqual([true, false]);
    expect(shape.$defs['orders/Mark'].properties.status.description).toBe('Now');
  });

  test('takes a payload that contains itself', () => {
    const Mark = z.object({ status: z.string(), before: z.lazy(() => Mark).optional() });
    const zod = zodSchema(Command, { payloads: { Mark } });
    expect(zod.parse(json).name).toBe('Mark');
    const isValid = new Ajv2020({ strictTypes: false }).compile(z.toJSONSchema(z.array(zod)));
    const after = (before) => [{ name: 'Mark', payload: { status: 'new', before } }];
    expect([isValid(after({ status: 'old' })), isValid(after({}))]).toEqual([true, false]);
  });

  test('takes a payload that contains the variant', () => {
    const zod = zodSchema(Command, {
      payloads: {
        get Mark() {
          return z.object({ status: zod });
        },
      },
    });
    const nested = { name: 'Mark', payload: { status: { name: 'Quit' } } };
    expect(zod.encode(zod.parse(nested))).toEqual(nested);
    const isValid = new Ajv2020({ strictTypes: false }).compile(z.toJSONSchema(zod));
    expect([isValid(nested), isValid(json)]).toEqual([true, false]);
  });

  test("describes another library's payload in the dialect asked for, if that has it", () => {
    const zod = zodSchema(Command, { payloads: { Mark: schema(Plan, { optional: true }) } });
    const caseIn = (target) => z.toJSONSchema(zod, { target }).anyOf[1];
    expect(caseIn('openapi-3.0').properties.payload.oneOf[0].enum).toEqual(['free']);
    expect(caseIn('draft-4').properties.payload.oneOf[0].const).toBe('free');
    expect(caseIn('draft-7').required).toEqual(['name']);
  });

  test('lists an alias in its JSON Schema only for input, and forbids a stray payload', () => {
    @enumeration
    class Signal extends Variant {
      static Stop = Signal.member();
      static Halt = Signal.Stop;
    }
    const zod = zodSchema(Signal, { payloads: {} });
    const sent = [{ name: 'Stop' }, { name: 'Halt' }, { name: 'Stop', payload: 1 }];
    const verdictsFor = (io) => {
      const isValid = new Ajv2020({ strictTypes: false }).compile(z.toJSONSchema(zod, { io }));
      return sent.map((each) => isValid(each));
    };
    expect(sent.map((each) => zod.safeParse(each).success)).toEqual([true, true, false]);
    expect(verdictsFor('input')).toEqual([true, true, false]);
    expect(verdictsFor('output')).toEqual([true, false, false]);
  });

  describe("with another library's JSON Schema that has a $ref", () => {
    function payloadFor(shape) {
      const jsonSchema = { input: () => shape, output: () => shape };
      const Mark = { '~standard': { validate: (value) => ({ value }), jsonSchema } };
      const zod = zodSchema(Command, { payloads: { Mark } });
      return z.toJSONSchema(zod).anyOf[1].properties.payload;
    }

    test('has the part in its place', () => {
      const near = { $ref: '#/$defs/a~1b~0c', description: 'Near' };
      const far = { $ref: 'https://example.com/far' };
      const $defs = { 'a/b~c': { type: 'string', description: 'A part' } };
      expect(payloadFor({ anyOf: [near, near, far, { const: null }], $defs })).toEqual({
        anyOf: [...Array(2).fill({ type: 'string', description: 'Near' }), far, { const: null }],
      });
    });

    test.each([
      { items: { $ref: '#' } },
      { $ref: '#/$defs/a', $defs: { a: { items: { $ref: '#/$defs/a' } } } },
    ])('names the cycle in %j', (shape) => {
      expect(() => payloadFor(shape)).toThrow('a payload of Command.Mark contains itself');
    });
  });

  test('leaves room in its JSON Schema for the keys of an own toJSON', () => {
    @enumeration
    class Tagged extends Variant {
      static Quit = Tagged.member();
      toJSON() {
        return { name: this.name, version: 2 };
      }
    }
    const zod = zodSchema(Tagged, { payloads: {} });
    expect(new Ajv2020().validate(z.toJSONSchema(zod), zod.encode(Tagged.Quit))).toBe(true);
  });

  test('takes payloads that have no JSON Schema, until one is asked for', () => {
    const zod = zodSchema(Command, { payloads: { Mark: v.object({ status: v.number() }) } });
    expect(zod.safeParse(json).error.issues[0].path).toEqual(['payload', 'status']);
    expect(() => z.toJSONSchema(zod)).toThrow('gives no JSON Schema');
  });

  test('waits for an asynchronous payload', async () => {
    const Mark = payloads.Mark.refine(async ({ status }) => status === Status.PAID);
    const zod = zodSchema(Command, { payloads: { Mark } });
    expect((await zod.parseAsync(json)).name).toBe('Mark');
    const refused = await zod.safeParseAsync({ name: 'Mark', payload: { status: 'new' } });
    expect(refused.success).toBe(false);
  });
});

test('what is no enum is refused at once', () => {
  expect(() => zodSchema({ A: 'a' })).toThrow(TypeError);
});

test('a record whose key is transformed needs only some keys, as in 0.5.0', () => {
  const only = Status.members();
  const keys = [{}, { only }, { only, optional: true }]
    .map((options) => zodSchema(Status, options))
    .flatMap((key) => [key, key.describe('A status')]);
  for (const key of keys.map((each) => each.transform(({ name }) => name).describe('A name'))) {
    expect(z.record(key, z.number()).parse({ paid: 1 })).toEqual({ PAID: 1 });
    expect(z.record(key, z.number()).safeParse({ lost: 1 }).success).toBe(false);
  }
});

test('a variant with no payloads needs no options in JavaScript', () => {
  @enumeration
  class Signal extends Variant {
    static Stop = Signal.member();
  }
  expect(zodSchema(Signal).encode(Signal.Stop)).toEqual({ name: 'Stop' });
});

test('a Zod that has no codecs is refused with the command that updates it', () => {
  jest.isolateModules(() => {
    jest.doMock('zod', () => ({}));
    expect(() => jest.requireActual('pyenum/zod').zodSchema(Status)).toThrow('npm install zod@4');
  });
});

test('with only, it is the key of a discriminated union', () => {
  const cases = Status.members().map((status) =>
    z.object({ status: zodSchema(Status, { only: [status] }) }),
  );
  expect(z.discriminatedUnion('status', cases).parse({ status: 'paid' }).status).toBe(Status.PAID);
});

test("Zod's compiler leaves the parsing to us", () => {
  const Order = z.compile(z.object({ status: zodSchema(Status), grants: zodSchema(Perm) }));
  expect(Order.parse({ status: Status.NEW, grants: Perm.R }).status).toBe(Status.NEW);
  expect(z.compile(z.output(zodSchema(Status))).safeParse('new').success).toBe(false);
});
