// What tools such as zod-to-openapi read from a schema's sides. spec/compat runs the tools themselves.
import { Enum, enumeration, Flag, IntFlag, StrEnum } from 'pyenum';
import { OpenEnum, schema, Variant } from 'pyenum/extras';
import { zodSchema } from 'pyenum/zod';
import { z } from 'zod';

class Described extends Enum {
  get description() {
    return this.name === 'BARE' ? undefined : `About ${this.name}`;
  }
}

describe('an enum', () => {
  test('of strings is a z.enum, with its descriptions in order', () => {
    const side = zodSchema(Described.create('Plan', { BARE: 'b', TEAM: 't' })).in;
    expect([side.type, side.meta()]).toEqual([
      'enum',
      { title: 'Plan', 'x-enum-descriptions': ['', 'About TEAM'] },
    ]);
    expect(zodSchema(StrEnum.create('Status', 'NEW')).in.meta()).toStrictEqual({ title: 'Status' });
  });

  test('of other values is a union, with a description on each branch', () => {
    const values = { HALF: 0.5, POINT: { x: 1 }, PAIR: [1, 2], NONE: null };
    const side = zodSchema(Described.create('Mixed', values), { names: true }).in;
    expect(side.meta()).toEqual({ title: 'Mixed' });
    expect(side.options.map((option) => [option.type, option.meta()?.description])).toEqual([
      ['literal', 'About HALF'],
      ['object', 'About POINT'],
      ['array', 'About PAIR'],
      ['null', undefined],
    ]);
  });

  test('of flags has its bounds, and no keyword that would refuse null', () => {
    const side = zodSchema(Flag.create('Perm', 'R W')).in;
    expect([side.type, side.minValue, side.maxValue]).toEqual(['number', 0, 3]);
    expect(Object.keys(side.meta())).toEqual(['title', 'description', 'minimum', 'maximum']);
    const both = zodSchema(IntFlag.create('Bits', 'R W'), { coerce: true }).in;
    expect([both.options.length, both.meta().anyOf]).toEqual([2, undefined]);
  });

  test('of many flags with a gap has the ranges of its values', () => {
    const bits = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 11].map((bit) => [`B${bit}`, 2 ** bit]);
    expect(zodSchema(Flag.create('Gaps', bits)).in.meta().anyOf).toEqual([
      { minimum: 0, maximum: 1023 },
      { minimum: 2048, maximum: 3071 },
    ]);
  });

  test('that is open has a branch for every other value', () => {
    const [known, other] = zodSchema(OpenEnum.create('Open', { A: 'a' })).in.options;
    expect([known.options, other.safeParse(1).success]).toEqual([['a'], true]);
  });

  test('has no oneOf, which OpenAI refuses, even inside an anyOf', () => {
    const zod = zodSchema(Described.create('Level', { LOW: 1, HIGH: 2 }), { coerce: true });
    const text = JSON.stringify(z.toJSONSchema(zod, { io: 'input' }));
    expect([text.includes('About LOW'), text.includes('oneOf')]).toEqual([true, false]);
  });

  test('lists an alias that it gains, and keeps its list if it would be no z.enum any more', () => {
    const Answer = Enum.create('Answer', { YES: 'y' });
    const { def } = zodSchema(Answer).in;
    Answer.YES.addValueAlias('yes');
    expect(def.entries).toEqual({ y: 'y', yes: 'yes' });
    Answer.YES.addValueAlias(true);
    expect(def.entries).toEqual({ y: 'y' });
  });

  test('takes metadata as any schema does', () => {
    const side = zodSchema(StrEnum.create('Status', 'NEW')).in;
    const titled = side.meta({ title: 'State' });
    expect([titled.meta().title, side.meta().title]).toEqual(['State', 'Status']);
    expect(titled.safeParse('lost').success).toBe(false);
  });
});

describe('a variant', () => {
  @enumeration
  class Command extends Variant {
    static Mark = Command.member((status) => status);
  }
  const sideWith = (Mark) => zodSchema(Command, { payloads: { Mark } }).in;

  test('gives its whole JSON Schema only if zod-to-openapi would throw at a payload', () => {
    const whole = sideWith(z.string().catch('new')).meta();
    expect([whole.type, whole.$schema]).toEqual(['object', undefined]);
    expect(JSON.stringify(whole)).toContain('"default":"new"');
    expect(sideWith(z.string()).meta()).toEqual({ title: 'Command' });
    expect(sideWith(z.date()).meta()).toEqual({ title: 'Command' });
  });

  test("describes another library's payload by that library's JSON Schema", () => {
    const { payload } = sideWith(schema(StrEnum.create('Status', 'NEW'))).options[0].shape;
    expect(payload.meta()).toEqual({ title: 'Status', type: 'string', enum: ['new'] });
  });

  test('requires an asynchronous payload, and leaves no rejection unhandled', () => {
    const answer = Promise.reject(new Error('The database is down'));
    const handled = jest.spyOn(answer, 'catch');
    const { payload } = sideWith({ '~standard': { validate: () => answer } }).options[0].shape;
    expect(payload.safeParse(undefined).success).toBe(false);
    expect(handled).toHaveBeenCalled();
  });
});
