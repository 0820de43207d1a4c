import { enumeration, StrEnum } from 'pyenum';
import { Variant } from 'pyenum/extras';
import { zodSchema } from 'pyenum/zod';
import * as v from 'valibot';
import { z } from 'zod';
import { testOnBuild } from '../fixtures/on-build';
import { node } from '../fixtures/run';
import { ROOT } from '../fixtures/scratch';

const Status = StrEnum.create('Status', 'NEW PAID');

@enumeration
class Command extends Variant {
  static Quit = Command.member();
  static Mark = Command.member((status) => ({ status }));
}

describe('a variant is encoded', () => {
  const text = z.codec(z.string(), z.number(), { decode: Number, encode: String });
  const encoded = (status, value) =>
    zodSchema(Command, { payloads: { Mark: z.object({ status }) } }).encode(Command.Mark(value));

  test("through its payload's codecs", async () => {
    expect(encoded(text, 1)).toEqual({ name: 'Mark', payload: { status: '1' } });
    const Mark = z.codec(z.string(), z.any(), { decode: Number, encode: async () => 'later' });
    const zod = zodSchema(Command, { payloads: { Mark } });
    expect((await zod.encodeAsync(Command.Mark(1))).payload).toBe('later');
  });

  test("by the branch of a union that the payload's checks choose", () => {
    const [few, amount] = [z.number().max(100), z.number()];
    const status = z.union([z.object({ amount: few, text }), z.object({ amount, text, by: text })]);
    const sent = encoded(status, { amount: 500, text: 1, by: 2 }).payload.status;
    expect(sent).toEqual({ amount: 500, text: '1', by: '2' });
  });

  test("by its checks, where they trim a text or choose a record's keys", () => {
    const trimmed = z.tuple([text, z.string().trim()]);
    expect(encoded(trimmed, [1, ' a ']).payload.status).toEqual(['1', 'a']);
    const some = z.looseRecord(z.string().startsWith('a'), text);
    expect(encoded(some, { a: 1, b: 2 }).payload.status).toEqual({ a: '1', b: 2 });
  });

  test('by the branch that its checks choose, though the codec of another would throw', async () => {
    const whole = z.codec(z.bigint(), z.int(), { decode: Number, encode: BigInt });
    expect(encoded(z.union([whole, text]), 1.5).payload.status).toBe('1.5');
    const later = z.codec(z.string(), z.number(), { decode: Number, encode: async () => 'later' });
    const zod = zodSchema(Command, { payloads: { Mark: z.object({ status: whole.or(later) }) } });
    expect((await zod.encodeAsync(Command.Mark(1.5))).payload.status).toBe('later');
  });

  test('by the branch that a refinement chooses, if it must wait for a codec anyway', async () => {
    const writing = (word, check) =>
      z.codec(z.string(), z.number().refine(check), { decode: Number, encode: async () => word });
    const status = z.union([writing('few', (n) => n < 9), writing('many', (n) => n < 99)]);
    const zod = zodSchema(Command, { payloads: { Mark: z.object({ status }) } });
    const sent = await Promise.all([1, 10, 100].map((n) => zod.encodeAsync(Command.Mark(n))));
    expect(sent.map(({ payload }) => payload.status)).toEqual(['few', 'many', 'few']);
  });

  test("by a later branch, where a check keeps it from the first one's transform", () => {
    const parsed = z.string().transform(Number).pipe(z.int());
    expect(encoded(z.union([parsed, text]), 1.5).payload.status).toBe('1.5');
  });

  test.each([
    ['alone', (codec) => codec],
    ['in a union', (codec) => codec.or(z.null())],
    ['in a union with a refinement', (codec) => codec.or(z.null().refine(() => true))],
  ])('with one call of a codec that is %s', (_, around) => {
    const encode = jest.fn(String);
    encoded(around(z.codec(z.string(), z.number(), { decode: Number, encode })), 1);
    expect(encode).toHaveBeenCalledTimes(1);
  });

  test('without a call of a refinement that can change nothing', () => {
    const check = jest.fn(async () => true);
    const inner = zodSchema(Command, {
      payloads: { Mark: z.object({ status: z.any().or(text) }) },
    });
    const status = z.tuple([text.refine(check), inner]);
    expect(encoded(status, [1, Command.Quit]).payload.status).toEqual(['1', { name: 'Quit' }]);
    expect(check).not.toHaveBeenCalled();
  });

  test.each([
    ['a union', text.refine(async () => true).or(z.null())],
    ['a lazy schema', z.lazy(() => text.or(z.null())).refine(async () => true)],
  ])('at once, though %s has an asynchronous refinement', (_, status) => {
    expect(encoded(status, 1).payload.status).toBe('1');
  });

  test('at once, though a zodSchema inside has an asynchronous refinement', () => {
    const status = z.tuple([text.or(z.null()), zodSchema(Status).refine(async () => true)]);
    expect(encoded(status, [1, Status.NEW]).payload.status).toEqual(['1', 'new']);
  });

  test.each([
    ['a refinement that fails', text.refine(() => false)],
    ['an asynchronous refinement', text.refine(async () => true)],
    ['a lazy schema around it', z.lazy(() => text)],
  ])('through a codec that has %s', (_, status) => {
    expect(encoded(status, 1).payload).toEqual({ status: '1' });
  });

  test('through the codecs of a variant in its payload', () => {
    const inner = zodSchema(Command, { payloads: { Mark: z.object({ status: text }) } });
    expect(encoded(inner, Command.Mark(1)).payload.status.payload).toEqual({ status: '1' });
  });

  test('by its own toJSON, if it has one', () => {
    @enumeration
    class Secret extends Variant {
      static Pin = Secret.member((pin) => pin);
      toJSON() {
        return { name: this.name, payload: '***' };
      }
    }
    const zod = zodSchema(Secret, { payloads: { Pin: text } });
    expect(zod.encode(Secret.Pin(1234)).payload).toBe('***');
  });

  test('if a recursive function makes the schema of its payload, which then still parses', () => {
    const endless = () =>
      z.object({
        get status() {
          return endless().optional();
        },
      });
    const zod = zodSchema(Command, { payloads: { Mark: endless() } });
    const sent = { name: 'Mark', payload: { status: { status: {} } } };
    expect(zod.encode(zod.parse(zod.encode(Command.Mark({ status: {} }))))).toEqual(sent);
  });

  test('if that function makes a schema that branches without end', () => {
    let made = 0;
    function tree() {
      if (++made > 50_000) throw new Error('too many schemas');
      return z.object({ left: z.lazy(tree).optional(), right: z.lazy(tree).optional() });
    }
    expect(encoded(tree(), { left: {} }).payload.status).toEqual({ left: {} });
  });

  test.each([
    ['a default that throws', z.number().default(() => Status.fromValue('lost'))],
    ['a transform beside a codec', text.transform(String)],
    ['a transform', z.string().transform(Number)],
    ['a refinement that fails', z.number().negative()],
    ['an asynchronous refinement', z.number().refine(async () => true)],
    ['another type', z.string()],
  ])('as it is, if its payload has %s', (_, status) => {
    expect(encoded(status, 1).payload).toEqual({ status: 1 });
  });
});

test('a payload whose schema has no codec is encoded whole', () => {
  const lazy = z.lazy(() => z.object({}));
  for (const Mark of [z.object({}), lazy, z.object({ plan: zodSchema(Status).optional() })]) {
    const zod = zodSchema(Command, { payloads: { Mark } });
    expect(zod.encode(Command.Mark(1)).payload).toEqual({ status: 1 });
  }
});

test("a case without a payload, or with another library's schema, is written by toPlain", () => {
  const zod = zodSchema(Command, { payloads: { Mark: v.object({ status: v.any() }) } });
  expect([Command.Quit, Command.Mark(Status.NEW)].map((each) => zod.encode(each))).toStrictEqual([
    { name: 'Quit' },
    { name: 'Mark', payload: { status: 'new' } },
  ]);
});

@enumeration
class Thread extends Variant {
  static End = Thread.member();
  static Reply = Thread.member((fields) => fields);
}

/** `payloadOf` is given the schema of the whole. */
function threadOf(payloadOf) {
  const thread = zodSchema(Thread, { payloads: { Reply: payloadOf(z.lazy(() => thread)) } });
  return thread;
}

const nested = (depth, end, wrap) =>
  Array.from({ length: depth }).reduce((next) => wrap(next), end);

describe('a recursive variant', () => {
  const DEPTH = 120;
  let calls;
  beforeEach(() => {
    calls = { codec: 0, toJSON: 0 };
  });

  const counting = (encode) =>
    z.codec(z.string(), z.number(), {
      decode: Number,
      encode(n) {
        // An exponential encoding should fail the spec, and not hang it.
        if (++calls.codec > 100 * DEPTH) throw new Error('too many calls');
        return encode(n);
      },
    });
  const at = counting(String);
  const later = counting(async (n) => String(n));
  const text = z.string().trim();

  class Counted extends StrEnum {
    toJSON() {
      calls.toJSON++;
      return this.value;
    }
  }
  const { ONE } = Counted.create('Counted', 'ONE');
  const tag = z.any();
  const value = nested(DEPTH, Thread.End, (next) =>
    Thread.Reply({ at: 1, next, text: 'a', tag: ONE }),
  );
  const jsonWith = (at) =>
    nested(DEPTH, { name: 'End' }, (next) => ({
      name: 'Reply',
      payload: { at, next, text: 'a', tag: 'one' },
    }));
  const reply = (next, fields) => z.object({ at, next, text, tag, ...fields });

  test.each([
    ['nothing else', (next) => reply(next), '1'],
    ['a transform', (next) => reply(next, { text: text.transform(String) }), 1],
    ['a check that fails', (next) => reply(next, { text: text.min(9) }), '1'],
    ['a check around it', (next) => reply(next).refine(() => true), '1'],
    ['an asynchronous check', (next) => reply(next, { text: text.refine(async () => true) }), '1'],
    ['an asynchronous check around it', (next) => reply(next).refine(async () => false), '1'],
    ['an asynchronous codec', (next) => reply(next, { at: later }).refine(async () => true), '1'],
    ['a union that tries it twice', (next) => reply(next, { text: z.null() }).or(reply(next)), '1'],
  ])('with %s is encoded in linear time', async (_, payloadOf, written) => {
    expect(await threadOf(payloadOf).encodeAsync(value)).toEqual(jsonWith(written));
    // What Zod does after an asynchronous check counts too.
    await new Promise(setImmediate);
    expect(calls.codec).toBeLessThanOrEqual(4 * DEPTH);
    expect(calls.toJSON).toBeLessThanOrEqual(3 * DEPTH);
  });

  test("passes on a codec's error, in linear time", () => {
    const failing = counting((n) => Status.fromValue(n));
    const thread = threadOf((next) => z.object({ at, next, text, last: failing }));
    const last = nested(DEPTH, Thread.End, (next) =>
      Thread.Reply({ at: 1, next, text: '', last: 7 }),
    );
    expect(() => thread.encode(last)).toThrow('7 is not a valid Status');
    expect(calls.codec).toBeLessThanOrEqual(4 * DEPTH);
  });

  test("hands a user's codec the complete JSON of the variant inside", () => {
    const encode = jest.fn(() => 'sealed');
    const sealed = (next) => z.codec(z.string(), next, { decode: () => ({ name: 'End' }), encode });
    const inner = Thread.Reply({ at: 1, next: Thread.End, text: 'a', tag: ONE });
    const outer = Thread.Reply({ at: 2, next: inner, text: 'b', tag: ONE });
    threadOf((next) => reply(sealed(next))).encode(outer);
    expect(encode.mock.lastCall[0].payload).toStrictEqual({
      at: '1',
      next: 'sealed',
      text: 'a',
      tag: 'one',
    });
  });

  test("that goes through a user's pipe at each level still calls each codec a few times", () => {
    const thread = threadOf((next) => reply(z.any().pipe(next)).refine(() => true));
    expect(thread.encode(value)).toEqual(jsonWith('1'));
    expect(calls.codec).toBeLessThanOrEqual(4 * DEPTH);
  });

  test('keeps the fields of its class at each level', () => {
    @enumeration
    class Versioned extends Variant {
      static Of = Versioned.member((items) => items);
      version = 2;
    }
    const Of = z.array(z.union([at, z.lazy(() => zod)]));
    const zod = zodSchema(Versioned, { payloads: { Of } });
    const inner = { version: 2, name: 'Of', payload: ['1'] };
    expect(zod.encode(Versioned.Of([Versioned.Of([1])]))).toEqual({ ...inner, payload: [inner] });
  });

  test('is encoded anew by each call and by each schema, and shares no object', () => {
    const day = (encode) => z.codec(z.number(), z.date(), { decode: Date, encode });
    const [time, year] = [Number, (date) => date.getUTCFullYear()].map((encode) =>
      threadOf(() => day(encode)),
    );
    const thread = threadOf(() => z.tuple([time, time, year]));
    const inner = Thread.Reply(new Date(0));
    const outer = Thread.Reply([inner, inner, inner]);
    const { payload } = thread.encode(outer);
    expect(payload.map((each) => each.payload)).toEqual([0, 0, 1970]);
    expect(payload[0]).not.toBe(payload[1]);
    inner.payload.setTime(5);
    expect(thread.encode(outer).payload[0].payload).toBe(5);
  });

  test('that is too deep is refused as toPlain refuses it', () => {
    const deep = nested(5000, Thread.End, (next) => Thread.Reply({ at: 1, next }));
    expect(() => threadOf((next) => z.object({ at, next })).encode(deep)).toThrow('nested deeper');
  });
});

// Jest keeps an unhandled rejection from ending its process.
testOnBuild('a refinement that rejects does not end the process', () => {
  const program = `
    const { enumeration } = require('pyenum'), { Variant } = require('pyenum/extras');
    const { zodSchema } = require('pyenum/zod'), z = require('zod');
    class Note extends Variant { static Text = Note.member((items) => items); }
    enumeration(Note);
    const at = z.codec(z.string(), z.number(), { decode: Number, encode: String });
    const later = z.codec(z.string(), z.number(), { decode: Number, encode: async () => '1' });
    const reject = async () => { throw new Error('The database is down'); };
    const [plain, trimmed] = [z.string(), z.string().trim()];
    const payloads = [
      [plain.refine(reject), at, plain],
      [plain.refine(reject).refine(reject), at, plain],
      [plain.superRefine(reject), at, trimmed],
      [plain.refine(reject), later, trimmed],
      [plain.refine(reject), at, trimmed.transform(String)],
    ];
    const sent = payloads.map((items) =>
      zodSchema(Note, { payloads: { Text: z.tuple(items) } }).encodeAsync(Note.Text(['a', 1, 'b'])));
    Promise.all(sent).then((all) => console.log(JSON.stringify(all.map(({ payload }) => payload[1]))));`;
  expect(JSON.parse(node(['--eval', program], ROOT))).toEqual(['1', '1', '1', '1', 1]);
});
