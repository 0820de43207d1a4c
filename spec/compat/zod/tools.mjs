// Each tool that reads a Zod schema, given `zodSchema` and given `z.enum`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OpenApiGeneratorV3, OpenApiGeneratorV31 } from '@asteasolutions/zod-to-openapi';
import { getZodConstraint, parseWithZod } from '@conform-to/zod/v4';
import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
import { OpenAPIHandler } from '@orpc/openapi/fetch';
import { os } from '@orpc/server';
import { experimental_ZodSmartCoercionPlugin, ZodToJsonSchemaConverter } from '@orpc/zod/zod4';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { customType, pgTable } from 'drizzle-orm/pg-core';
import { createInsertSchema } from 'drizzle-zod';
import { zodFunction, zodResponseFormat, zodTextFormat } from 'openai/helpers/zod';
import { Enum, enumeration, Flag, IntEnum, IntFlag, StrEnum } from 'pyenum';
import { OpenEnum, schema, Variant } from 'pyenum/extras';
import { zodSchema } from 'pyenum/zod';
import * as z from 'zod';

const isOldest = process.argv[2] === 'oldest';
// docs/servers.md names both.
assert.equal(z.core.version.minor, isOldest ? 1 : 6);

const Status = StrEnum.create('Status', 'NEW PAID');
const Level = IntEnum.create('Level', 'LOW HIGH');
const Code = StrEnum.create('Code', { MISSING: '404', FINE: '200' });
class Described extends StrEnum {
  get description() {
    return `About ${this.name}`;
  }
}
const Plan = Described.create('Plan', 'FREE TEAM');
const Perm = Flag.create('Perm', 'R W');
const Gaps = Flag.create('Gaps', { A: 1, C: 4 });
const Wide = IntFlag.create('Wide', { LOW: 1n, HIGH: 1n << 70n });
const Rate = Enum.create('Rate', { HALF: 0.5, FULL: 1 });
const Mixed = Enum.create('Mixed', { A: 'a', ONE: 1, YES: true, PAIR: [1, 2] });
const Open = OpenEnum.create('Open', { A: 'a' });
class Command extends Variant {
  static Quit = Command.member();
  static Mark = Command.member((status) => ({ status }));
}
enumeration(Command);
const payloads = { Mark: z.object({ status: zodSchema(Plan), note: z.string().nullable() }) };
const command = zodSchema(Command, { payloads });
const mark = { name: 'Mark', payload: { status: 'team', note: 'Soon' } };

/** Ours with a default, then Zod's own with the same. */
const PAIRS = [Status, Level, Plan].map((cls) => [
  [zodSchema(cls), cls.members()[0]],
  [z.enum(Object.fromEntries(cls.members().map((m) => [m.name, m.value]))), cls.values()[0]],
]);
/** The rest, each with a default, JSON that it admits and JSON that it refuses. */
const OTHERS = [
  [zodSchema(Plan), Plan.FREE, 'team', 'TEAM'],
  [zodSchema(Level, { coerce: true }), Level.LOW, '2', '3'],
  [zodSchema(Perm), Perm.R, 3, 4],
  [zodSchema(Gaps), Gaps.A, 5, 2],
  [zodSchema(Wide), Wide.LOW, '1', 1],
  [zodSchema(Rate), Rate.HALF, 0.5, 2],
  [zodSchema(Mixed), Mixed.A, [1, 2], 'b'],
  [zodSchema(Open), Open.A, 'b', null],
  [command, Command.Quit, mark, { name: 'Mark', payload: { status: 'lost', note: null } }],
];

const fieldsOf = ([field, usual]) =>
  z.object({
    plain: field,
    described: field.describe('Why'),
    empty: field.nullable(),
    usual: field.default(usual),
    list: z.array(field).optional(),
  });
const json = (data) => JSON.parse(JSON.stringify(data));
/** Without what we say and `z.enum` has no way to. */
const bare = (data) =>
  JSON.parse(
    JSON.stringify(data, (key, value) => {
      if (key === 'title' || key === 'x-enum-descriptions') return undefined;
      if (value?.enum && value.anyOf) return { ...value, anyOf: undefined };
      return value === 'integer' ? 'number' : value;
    }),
  );
/** Ajv refuses the `{ nullable: true }` that zod-to-openapi writes for "anything". */
const withoutNullable = (shape) =>
  JSON.parse(JSON.stringify(shape, (key, value) => (key === 'nullable' ? undefined : value)));
const admits = (shape, data) =>
  new Ajv2020({ strict: false }).validate(withoutNullable(shape), data);

const info = { title: 'Shop', version: '1' };
const routeOf = (schema) => ({
  method: 'post',
  path: '/',
  request: { body: { content: { 'application/json': { schema } } } },
  responses: {},
});
const bodyOf = (document) => json(document).paths['/'].post.requestBody.content['application/json'];
const openApi = (Generator, openapi) => (schema) =>
  bodyOf(
    new Generator([{ type: 'route', route: routeOf(schema) }]).generateDocument({ openapi, info }),
  ).schema;
const orpc = (strategy) => (schema) =>
  json(new ZodToJsonSchemaConverter().convert(schema, { strategy })[1]);

const READERS = {
  'zod-to-openapi for 3.0': openApi(OpenApiGeneratorV3, '3.0.0'),
  'zod-to-openapi for 3.1': openApi(OpenApiGeneratorV31, '3.1.0'),
  '@hono/zod-openapi'(schema) {
    const app = new OpenAPIHono().openapi(createRoute(routeOf(schema)), (c) => c.body(null));
    return bodyOf(app.getOpenAPI31Document({ openapi: '3.1.0', info })).schema;
  },
  'oRPC for input': orpc('input'),
  'oRPC for output': orpc('output'),
  toJSONSchema: (schema) => z.toJSONSchema(schema),
  'toJSONSchema with its own registry': (schema) =>
    z.toJSONSchema(schema, { metadata: z.registry() }),
};

for (const [name, read] of Object.entries(READERS)) {
  test(`${name} writes what it does for z.enum`, () => {
    for (const [ours, native] of PAIRS) {
      assert.deepEqual(bare(read(fieldsOf(ours))), bare(read(fieldsOf(native))));
    }
    assert.deepEqual(read(zodSchema(Code)).enum, ['404', '200']);
    if (!name.includes('oRPC')) assert.equal(read(zodSchema(Level)).type, 'integer');
  });

  test(`${name} keeps null, the default and "required" for every kind`, () => {
    for (const [field, usual, good, bad] of OTHERS) {
      const { properties, required } = read(fieldsOf([field, usual]));
      const note = JSON.stringify(properties);
      assert.deepEqual(required.slice(0, 3), ['plain', 'described', 'empty'], note);
      assert.deepEqual(properties.usual.default, json(usual), note);
      const sent = /toJSONSchema|output/.test(name) ? z.encode(field, field.parse(good)) : good;
      assert.ok(admits(properties.plain, sent), note);
      assert.ok(!admits(properties.plain, bad) && !admits(properties.plain, null), note);
      if (name.includes('3.0')) assert.match(JSON.stringify(properties.empty), /"nullable":true/);
      else assert.ok(admits(properties.empty, null) && admits(properties.empty, sent), note);
    }
  });
}

test('OpenAPI documents have the descriptions, the names and what an enum gained later', () => {
  const read = READERS['zod-to-openapi for 3.1'];
  assert.deepEqual(read(zodSchema(Plan))['x-enum-descriptions'], ['About FREE', 'About TEAM']);
  assert.deepEqual(read(zodSchema(Level, { names: true }))['x-enum-varnames'], ['LOW', 'HIGH']);
  const [Carrier, Answer] = [OpenEnum.create('Carrier', { A: 'a' }), StrEnum.create('Answer', 'Y')];
  const [carrier, answer] = [zodSchema(Carrier), zodSchema(Answer)];
  Carrier.register('B', 'b');
  Answer.Y.addValueAlias('yes');
  assert.deepEqual(read(carrier).anyOf[0].enum, ['a', 'b']);
  assert.deepEqual(read(answer).enum, ['y', 'yes']);
});

test('OpenAPI documents describe any payload', () => {
  const read = READERS['zod-to-openapi for 3.1'];
  const text = z.string();
  const unknownToIt = [text.catch('new'), z.file(), z.never(), z.promise(text), z.success(text)];
  const samples = [[schema(Status), 'new']];
  // Zod 4.1 has no Standard JSON Schema.
  for (const other of isOldest ? [] : unknownToIt)
    samples.push([z.object({ status: text, other: other.optional() }), { status: 'new' }]);
  for (const [Mark, good] of samples) {
    const shape = read(zodSchema(Command, { payloads: { Mark } }));
    const verdicts = [good, 1].map((payload) => admits(shape, { name: 'Mark', payload }));
    assert.deepEqual(verdicts, [true, false]);
  }
});

test("a variant's JSON Schema is in the dialect that was asked for", () => {
  const Mark = z.tuple([z.string().nullable(), z.number().positive()]);
  for (const target of ['draft-4', 'draft-7', 'draft-2020-12', 'openapi-3.0']) {
    const { anyOf } = z.toJSONSchema(zodSchema(Command, { payloads: { Mark } }), { target });
    const { payload } = z.toJSONSchema(z.object({ payload: Mark }), { target }).properties;
    assert.deepEqual(anyOf[1].properties.payload, payload);
  }
});

test("oRPC's coercion reads a URL's text as it does for z.enum", async () => {
  async function answer(field, text) {
    const route = os.route({ method: 'GET', path: '/order' }).input(z.object({ field }));
    const handler = new OpenAPIHandler(
      { order: route.handler(({ input }) => input) },
      { plugins: [new experimental_ZodSmartCoercionPlugin()] },
    );
    const { response } = await handler.handle(new Request(`http://shop/order?field=${text}`));
    return response.ok ? (await response.json()).field : response.status;
  }
  for (const [[ours], [native, good]] of PAIRS) {
    for (const field of [native, ours, ours.describe('Why').optional()]) {
      assert.deepEqual([await answer(field, good), await answer(field, 'lost')], [good, 400]);
    }
  }
});

test("OpenAI's helpers take it, and give members", () => {
  const helpers = [
    (schema) => [zodResponseFormat(schema, 'order'), ({ json_schema }) => json_schema.schema],
    (schema) => [zodTextFormat(schema, 'order'), (format) => format.schema],
    (parameters) => [zodFunction({ name: 'order', parameters }), (f) => f.function.parameters],
  ];
  for (const helper of helpers) {
    const formatOf = (field) => helper(z.object({ field, other: field.nullable() }));
    const shapeOf = ([format, pick]) => pick(format);
    for (const [[ours], [native]] of PAIRS) {
      assert.deepEqual(bare(shapeOf(formatOf(ours))), bare(shapeOf(formatOf(native))));
    }
    for (const [field, sent, member] of [
      [zodSchema(Plan), 'team', Plan.TEAM],
      [zodSchema(Perm), 3, Perm.R.or(Perm.W)],
      [command, { name: 'Quit' }, Command.Quit],
    ]) {
      const data = { field: sent, other: null };
      assert.equal(formatOf(field)[0].$parseRaw(JSON.stringify(data)).field, member);
    }
    assert.match(JSON.stringify(shapeOf(formatOf(zodSchema(Plan)))), /About TEAM/);
  }
});

test('Conform writes the constraints that it does for z.enum, and gives members', () => {
  const Sign = StrEnum.create('Sign', { PLUS: 'a+b', YEAR: 'y-2000' });
  for (const cls of [Status, Plan, Sign]) {
    const [ours, native] = [zodSchema(cls), z.enum(cls.values())].map((field) =>
      z.object({ field, list: z.array(field).optional() }),
    );
    assert.deepEqual({ ...getZodConstraint(ours) }, { ...getZodConstraint(native) });
    const sent = new URLSearchParams({ field: cls.values()[1] });
    assert.equal(parseWithZod(sent, { schema: ours }).value.field, cls.members()[1]);
  }
});

test('what the manual says that it cannot do', () => {
  const status = zodSchema(Status);
  const Order = z.object({ status: status.default(Status.NEW) }).meta({ examples: [{}] });
  const { examples, properties } = z.toJSONSchema(Order, { io: 'input' });
  const shown = isOldest ? [[{}], 'new'] : [undefined, undefined];
  assert.deepEqual([examples, properties.status.default], shown);
  assert.throws(() => Order.and(z.looseObject({})).parse({ status: 'new' }), /Unmergable/);
  assert.throws(() => z.templateLiteral(['is-', status]), /no pattern/);
});

test('messages come from where they do for z.enum', () => {
  const compare = (options, context) => {
    const [ours, native] = [zodSchema(Status, options), z.enum(['new', 'paid'], options)].map(
      (field) => z.object({ a: field.describe('A'), b: field }).safeParse({ a: 1 }, context),
    );
    assert.deepEqual(ours.error.issues, native.error.issues);
    return ours.error.issues[0].message;
  };
  assert.equal(compare({ error: 'Pick one' }), 'Pick one');
  assert.equal(compare({ error: ({ input }) => `No ${input}` }), 'No 1');
  assert.equal(compare({}, { error: ({ code }) => code }), 'invalid_value');
  z.config(z.locales.de());
  assert.match(compare(), /^Ungültige Option/);
  z.config(z.locales.en());
});

test('it is the key of a discriminated union', () => {
  const cases = [
    z.object({ status: zodSchema(Status, { only: [Status.NEW] }) }),
    z.object({ status: zodSchema(Status, { only: [Status.PAID] }), total: z.number() }),
  ];
  const Order = z.discriminatedUnion('status', cases);
  const order = Order.parse({ status: 'paid', total: 1 });
  assert.equal(order.status, Status.PAID);
  const Forgiving = z.discriminatedUnion('status', cases, { unionFallback: true });
  assert.deepEqual(Forgiving.parse(order), order);
  assert.deepEqual(z.encode(isOldest ? Forgiving : Order, order), { status: 'paid', total: 1 });
  assert.deepEqual(Order.safeParse({ status: 'paid' }).error.issues[0].path, ['total']);
});

test("a variant is encoded through its payloads' codecs", () => {
  const date = z.codec(z.string(), z.date(), {
    decode: (text) => new Date(text),
    encode: (day) => day.toISOString(),
  });
  const dated = zodSchema(Command, {
    payloads: { Mark: z.object({ status: z.lazy(() => date) }) },
  });
  const sent = { name: 'Mark', payload: { status: '2000-01-01T00:00:00.000Z' } };
  assert.deepEqual(z.encode(dated, dated.parse(sent)), sent);
});

test('a recursive variant is encoded with a few calls of a codec at each level', () => {
  let calls = 0;
  const at = z.codec(z.string(), z.number(), { decode: Number, encode: () => String(calls++) });
  const status = z.object({ at, next: z.lazy(() => thread), text: z.string().trim().min(1) });
  const thread = zodSchema(Command, { payloads: { Mark: z.object({ status }).refine(Boolean) } });
  let value = Command.Quit;
  for (let depth = 0; depth < 8; depth++) value = Command.Mark({ at: 1, next: value, text: '' });
  z.encode(thread, value);
  assert.equal(calls, 3 * 8);
});

test("Zod's compiler gives the same results", { skip: isOldest }, () => {
  for (const [field, usual, good, bad] of [...OTHERS, [zodSchema(Status), Status.NEW, 'new', 1]]) {
    const compiled = z.compile(z.object({ field }));
    assert.deepEqual(compiled.parse({ field: good }).field, field.parse(good));
    assert.equal(compiled.parse({ field: usual }).field, usual);
    assert.equal(compiled.safeParse({ field: bad }).success, false);
  }
});

test('drizzle-zod validates a column that is given its schema', () => {
  const orders = pgTable('orders', { status: customType({ dataType: () => 'text' })().notNull() });
  const Insert = createInsertSchema(orders, { status: () => zodSchema(Status) });
  assert.equal(Insert.parse({ status: 'paid' }).status, Status.PAID);
  for (const row of [{ status: 'lost' }, {}]) assert.equal(Insert.safeParse(row).success, false);
});

test('a record whose key is transformed needs only some keys', () => {
  const key = zodSchema(Status).transform(({ name }) => name);
  assert.deepEqual(z.record(key, z.number()).parse({ paid: 1 }), { PAID: 1 });
});

test('so does one with any other key that is made of a whole enum, or of some of it', () => {
  const keys = [
    zodSchema(Status),
    zodSchema(Status).describe('Why').refine(Boolean),
    zodSchema(Status).optional().transform(String),
    zodSchema(Status).transform(String).describe('Why'),
    z.pipe(zodSchema(Status), z.transform(String)),
    z.union([zodSchema(Status), zodSchema(Plan)]).transform(String),
    zodSchema(Status, { only: Status.members() }).describe('Why').transform(String),
    zodSchema(Status, { only: Status.members() }).refine(Boolean).transform(String).describe('Why'),
  ];
  for (const record of [z.record, z.partialRecord]) {
    for (const key of keys)
      assert.deepEqual(record(key, z.number()).parse({ paid: 1 }), { paid: 1 });
  }
});
