import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import fc from 'fast-check';
import { Enum, Flag } from 'pyenum';
import { OpenEnum, schema } from 'pyenum/extras';
import { awkward } from '../../fixtures/awkward';
import { Bits, Color, Http, Perm, Status, Wide } from '../../fixtures/enums';

const validate = (E, json, options) => schema(E, options)['~standard'].validate(json);
const jsonSchema = (E, target = 'draft-07', side = 'input', options) =>
  schema(E, options)['~standard'].jsonSchema[side]({ target });

const Mixed = Enum.create('Mixed', { A: null, B: [1, 'a'], C: { a: 1 }, D: 5n, E: true, F: 1.5 });
Mixed.A.addValueAlias('none', 7n, Math.abs);
const run = (from, to) =>
  Array.from({ length: to - from }, (_, i) => [`B${from + i}`, 2 ** (from + i)]);
const Gappy = Flag.create('Gappy', [...run(1, 13), ['TOP', 2 ** 40]]);

const PROBES = [
  ...Array.from({ length: 140 }, (_, i) => i - 8),
  ...[200, 404, 8190, 8192, 2 ** 40, 2 ** 40 + 6, 2 ** 40 + 1, 2 ** 53 - 1, 2 ** 53, 1.5],
  ...[
    null,
    true,
    '',
    'none',
    'new',
    'closed',
    'DONE',
    '1',
    '01',
    '2',
    '5',
    '7',
    `${2n ** 100n}`,
    [1, 'a'],
    [1],
    { a: 1 },
    {},
  ],
];

// Each new Ajv would compile its dialect's own schema again.
const VALIDATORS = [
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
  ['openapi-3.0', Ajv],
].map(([target, Validator]) => [target, new Validator({ strict: true, validateSchema: true })]);

function expectAgreement(E, options) {
  for (const [target, ajv] of VALIDATORS) {
    const check = ajv.compile(jsonSchema(E, target, 'input', options));
    expect(PROBES.filter((json) => check(json))).toEqual(
      PROBES.filter((json) => !validate(E, json, options).issues),
    );
  }
}

test.each(
  [
    Color,
    Http,
    Status,
    Perm,
    Bits,
    Wide,
    Mixed,
    Gappy,
    Enum.create('Empty', ''),
    Flag.create('None', ''),
    OpenEnum.create('Open', 'A'),
  ].map((E) => [E.name, E]),
)('Ajv agrees on %s', (_, E) => expectAgreement(E));

test('Ajv agrees on random flags', () => {
  const values = fc.uniqueArray(
    fc.oneof(fc.constantFrom(1, 2, 4, 8, 32), fc.integer({ min: -3, max: 40 })),
    { maxLength: 5 },
  );
  fc.assert(
    fc.property(values, fc.constantFrom('strict', 'conform', 'eject', 'keep'), (list, boundary) =>
      expectAgreement(
        Flag.create(
          'F',
          list.map((value, i) => [`M${i}`, value]),
          { boundary },
        ),
      ),
    ),
    { seed: 3, numRuns: 40 },
  );
});

test('gives members, or one issue with the choices', () => {
  expect(validate(Perm, 5).value).toBe(Perm.R.or(Perm.X));
  expect(validate(Mixed, '5').value).toBe(Mixed.D);
  expect(validate(Mixed, 'none').value).toBe(Mixed.A);
  expect(validate(Color, Color.RED).value).toBe(Color.RED);
  expect(validate(Color, Bits.A).issues).toHaveLength(1);
  expect(validate(Status, 'DONE')).toEqual({
    issues: [
      { message: "'DONE' is not a valid Status; choose from 'new', 'in_progress', 'closed'" },
    ],
  });
});

test.each(awkward)('%s is an issue, not an exception', (_, make) => {
  const value = make();
  for (const E of [Color, Bits])
    expect(validate(E, value).issues[0].message.length).toBeLessThan(200);
});

test('carries descriptions, in each target’s own terms', () => {
  expect(jsonSchema(Http, 'draft-2020-12')).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'Http',
    type: 'integer',
    enum: [200, 404],
    oneOf: [
      { const: 200, title: 'OK', description: 'It worked' },
      { const: 404, title: 'NOT_FOUND', description: 'Nothing here' },
    ],
  });
  expect(JSON.stringify(jsonSchema(Http, 'openapi-3.0'))).not.toMatch(/const|\$schema/);
  expect(jsonSchema(Perm)).toMatchObject({
    minimum: 0,
    maximum: 7,
    description: expect.stringContaining('RW = 3'),
  });
});

test('value aliases are input only', () => {
  expect(jsonSchema(Mixed).enum).toContain('none');
  expect(jsonSchema(Mixed, 'draft-07', 'output').enum).not.toContain('none');
});

test('refuses an unknown target, and an enum that JSON cannot carry', () => {
  expect(() => jsonSchema(Color, 'draft-04')).toThrow('use draft-2020-12, draft-07, openapi-3.0');
  expect(() => schema(Enum.create('E', { F: Math.abs }))).toThrow('has no JSON of its own');
});

describe('options', () => {
  const coerce = { coerce: true };

  test('coerce takes a value’s own text, and no other spelling', () => {
    const read = (E, texts) => texts.map((text) => validate(E, text, coerce).value);
    expect(read(Color, ['3', 3])).toEqual([Color.BLUE, Color.BLUE]);
    expect(read(Mixed, ['true', '1.5', '5'])).toEqual([Mixed.E, Mixed.F, Mixed.D]);
    expect(read(Perm, ['5', '0'])).toEqual([Perm.R.or(Perm.X), Perm.fromValue(0)]);
    expect(read(Perm, ['', ' 1', '01', '1.0', '0x1', '-1', '8', 'R']).filter(Boolean)).toEqual([]);
    const Both = Enum.create('Both', { NUMBER: 1, TEXT: '1' });
    expect(read(Both, ['1', 1])).toEqual([Both.TEXT, Both.NUMBER]);
    expect(read(OpenEnum.create('Open', 'A'), ['7'])[0].value).toBe(7);
    expect(validate(Color, '3').issues).toHaveLength(1);
  });

  test.each([Color, Http, Status, Perm, Bits, Wide, Mixed].map((E) => [E.name, E]))(
    'Ajv agrees on %s with coerce, and the output has no text',
    (_, E) => {
      expectAgreement(E, coerce);
      expect(jsonSchema(E, 'draft-07', 'output', coerce)).toEqual(
        jsonSchema(E, 'draft-07', 'output'),
      );
    },
  );

  test('optional takes undefined, and nothing else', () => {
    const optional = { optional: true };
    expect(validate(Color, undefined, optional)).toEqual({ value: undefined });
    expect([null, ''].map((json) => validate(Color, json, optional).issues.length)).toEqual([1, 1]);
  });
});
