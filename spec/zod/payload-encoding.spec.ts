import { enumeration, StrEnum } from 'pyenum';
import { Variant } from 'pyenum/extras';
import { zodSchema } from 'pyenum/zod';
import { z } from 'zod';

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
