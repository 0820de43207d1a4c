import Ajv from 'ajv';
import { enumeration } from 'pyenum';
import { schema, Variant } from 'pyenum/extras';
import * as v from 'valibot';
import { z } from 'zod';
import { Color } from '../../fixtures/enums';

@enumeration
class Command extends Variant {
  static Quit = Command.member();
  static Move = Command.member((x, y) => ({ x, y }));
  static Paint = Command.member((color) => color);
  static Say = Command.member((text) => text);
  static Go = Command.Move;
}

const payloads = {
  Move: z.object({ x: z.number(), y: z.number() }),
  Paint: schema(Color),
  Say: z.string().optional(),
};
const { validate, jsonSchema } = schema(Command, { payloads })['~standard'];
const keyOf = (step) => step.key ?? step;
const pathsOf = ({ issues }) => issues.map(({ path }) => path.map(keyOf));

// The right column is stored data: it must read back in every later release.
const STORED = [
  [Command.Quit, '{"name":"Quit"}'],
  [Command.Move(1, 2), '{"name":"Move","payload":{"x":1,"y":2}}'],
  [Command.Paint(Color.GREEN), '{"name":"Paint","payload":2}'],
  [Command.Say(undefined), '{"name":"Say"}'],
];

test.each(STORED)('%s writes and reads its JSON', (command, json) => {
  expect(JSON.stringify(command)).toBe(json);
  const { value } = validate(JSON.parse(json));
  expect([value instanceof Command, value.equals(command), Object.isFrozen(value)]).toEqual([
    true,
    true,
    true,
  ]);
  expect(JSON.stringify(value)).toBe(json);
});

test('gives the singleton, a frozen payload, and the case behind a further name', () => {
  expect(validate({ name: 'Quit', fieldOfTheClass: 1 }).value).toBe(Command.Quit);
  const { value } = validate({ name: 'Go', payload: { x: 1, y: 2, stripped: 3 } });
  expect([value.repr(), Object.isFrozen(value.payload)]).toEqual([
    '<Command.Move: { x: 1, y: 2 }>',
    true,
  ]);
  expect(validate(value).value).toBe(value);
});

const REFUSED = [
  [null, [[]]],
  ['Quit', [[]]],
  [[], [[]]],
  [{}, [['name']]],
  [{ name: 'member' }, [['name']]],
  [{ name: '__proto__' }, [['name']]],
  [{ name: ['Quit'] }, [['name']]],
  [{ name: 'Quit', payload: 1 }, [['payload']]],
  [{ name: 'Move' }, [['payload']]],
  [{ name: 'Paint', payload: 9 }, [['payload']]],
  [
    { name: 'Move', payload: { x: '1' } },
    [
      ['payload', 'x'],
      ['payload', 'y'],
    ],
  ],
];

test.each(REFUSED)('refuses %j, with the path', (input, paths) => {
  expect(pathsOf(validate(input))).toEqual(paths);
});

test.each(['draft-07', 'openapi-3.0'])('its JSON Schema for %s agrees', (target) => {
  const isValid = new Ajv().compile(jsonSchema.input({ target }));
  expect(STORED.filter(([, json]) => !isValid(JSON.parse(json)))).toEqual([]);
  expect(REFUSED.filter(([input]) => isValid(input))).toEqual([]);
  expect(jsonSchema.output({ target }).oneOf.map(({ title }) => title)).toEqual([
    'Quit',
    'Move',
    'Paint',
    'Say',
  ]);
});

test('a payload’s references still lead into it', () => {
  const Tree = z.object({
    get children() {
      return z.array(Tree);
    },
  });
  const trees = schema(Command, { payloads: { ...payloads, Say: Tree } })['~standard'];
  const isValid = new Ajv().compile(trees.jsonSchema.input({ target: 'draft-07' }));
  const say = (child) => ({ name: 'Say', payload: { children: [child] } });
  expect([isValid(say({ children: [] })), isValid(say({ name: 'Quit' }))]).toEqual([true, false]);
});

test('waits for an asynchronous schema, and says when one has no JSON Schema', async () => {
  const Say = v.objectAsync({ text: v.string() });
  const waiting = schema(Command, { payloads: { ...payloads, Say }, optional: true })['~standard'];
  expect(pathsOf(await waiting.validate({ name: 'Say', payload: {} }))).toEqual([
    ['payload', 'text'],
  ]);
  expect((await waiting.validate({ name: 'Say', payload: { text: 'a' } })).value.name).toBe('Say');
  expect(waiting.validate(undefined)).toEqual({ value: undefined });
  expect(() => waiting.jsonSchema.input({ target: 'draft-07' })).toThrow(
    'Command.Say gives no JSON Schema',
  );
});

test('variants nest, also in themselves', () => {
  @enumeration
  class Step extends Variant {
    static Do = Step.member((command) => command);
    static Twice = Step.member((step) => step);
  }
  const steps = schema(Step, {
    payloads: {
      Do: schema(Command, { payloads }),
      get Twice() {
        return steps;
      },
    },
  });
  const standard = steps['~standard'];
  const step = Step.Twice(Step.Do(Command.Move(1, 2)));
  const json = JSON.stringify(step);
  expect(standard.validate(JSON.parse(json)).value.equals(step)).toBe(true);
  expect(pathsOf(standard.validate(JSON.parse(json.replace('2', 'null'))))).toEqual([
    ['payload', 'payload', 'payload', 'y'],
  ]);
  expect(pathsOf(standard.validate(Command.Quit))).toEqual([[]]);
  expect(() => standard.jsonSchema.input({ target: 'draft-07' })).toThrow('contains itself');
});

test('data that is too deep to copy is an issue', () => {
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  const lax = schema(Command, { payloads: { ...payloads, Say: z.unknown() } })['~standard'];
  expect(pathsOf(lax.validate({ name: 'Say', payload: deep }))).toEqual([['payload']]);
});

test('a missing or a spare schema is refused at once', () => {
  expect(() => schema(Command)).toThrow('Command.Move has a payload; give it a Standard Schema');
  expect(() => schema(Command, { payloads: { ...payloads, Say: String } })).toThrow(
    'Command.Say has',
  );
  expect(() => schema(Command, { payloads: { ...payloads, Quit: z.null() } })).toThrow(
    "no case 'Quit' with a payload",
  );
  expect(() => schema(class Unsealed extends Variant {})).toThrow('Unsealed is not sealed');
});

test('the options of validate reach a payload’s schema', () => {
  const Say = {
    '~standard': { validate: (_, options) => ({ value: options.libraryOptions.text }) },
  };
  const standard = schema(Command, { payloads: { ...payloads, Say } })['~standard'];
  const { value } = standard.validate({ name: 'Say' }, { libraryOptions: { text: 'hej' } });
  expect(value.payload).toBe('hej');
});

describe('a recursive variant that is too deep is an issue', () => {
  @enumeration
  class List extends Variant {
    static End = List.member();
    static Link = List.member((next) => next);
  }
  const nested = (depth) =>
    Array.from({ length: depth }).reduce((payload) => ({ name: 'Link', payload }), { name: 'End' });

  const throughZod = (list) =>
    z.unknown().transform((input, context) => {
      const { value, issues = [] } = list['~standard'].validate(input);
      for (const { message } of issues) context.addIssue({ code: 'custom', message });
      return value;
    });

  test.each([
    ['directly', (list) => list],
    ['through Zod', throughZod],
  ])('%s', async (_, wrap) => {
    const list = schema(List, {
      payloads: {
        get Link() {
          return link;
        },
      },
    });
    const link = wrap(list);
    const { issues } = await list['~standard'].validate(nested(50_000));
    expect(issues.map(({ message }) => message)).toEqual([
      'this List is nested too deeply; flatten it',
    ]);
    expect(list['~standard'].validate(nested(300)).value.name).toBe('Link');
  });
});

test('an own toJSON is named in the issues', () => {
  @enumeration
  class Own extends Variant {
    static Say = Own.member((text) => text);
    toJSON() {
      return { type: this.name, text: this.payload };
    }
  }
  const standard = schema(Own, { payloads: { Say: z.string() } })['~standard'];
  for (const json of [Own.Say('a').toJSON(), 'Say', { name: 'Say', text: 'a' }]) {
    expect(standard.validate(json).issues[0].message).toContain('Own has its own toJSON');
  }
  expect(standard.validate({ name: 'Say', payload: 'a' }).value.payload).toBe('a');
});

test('a variant without cases admits nothing', () => {
  @enumeration
  class Nothing extends Variant {}
  const shape = schema(Nothing, { payloads: {} })['~standard'].jsonSchema.input({
    target: 'draft-07',
  });
  expect(new Ajv().validate(shape, { name: 'Any' })).toBe(false);
});

describe('a payload schema of the user’s', () => {
  @enumeration
  class Note extends Variant {
    static Text = Note.member((text) => text);
  }
  const schemaWith = (validate) => {
    const Text = { '~standard': { validate, jsonSchema: { input: () => ({}) } } };
    return schema(Note, { payloads: { Text } })['~standard'];
  };

  test('that rejects makes the payload required, and leaves no rejection behind', async () => {
    const rejection = Promise.reject(new RangeError('later'));
    const handled = jest.spyOn(rejection, 'catch');
    const shape = schemaWith(() => rejection).jsonSchema.input({ target: 'draft-07' });
    expect(shape.oneOf[0].required).toEqual(['name', 'payload']);
    expect(handled).toHaveBeenCalled();
  });

  test.each([new RangeError('from a getter'), undefined])(
    'whose result throws %s passes that on',
    (error) => {
      const value = {
        get text() {
          throw error;
        },
      };
      const { validate } = schemaWith(() => ({ value }));
      return expect(async () => validate({ name: 'Text', payload: {} })).rejects.toBe(error);
    },
  );
});
