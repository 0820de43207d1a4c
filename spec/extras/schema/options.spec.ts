import Ajv from 'ajv';
import { Enum, Flag } from 'pyenum';
import { OpenEnum, schema } from 'pyenum/extras';
import { Color, Http, Perm, Status } from '../../fixtures/enums';

const inputOf = (E, options) =>
  schema(E, options)['~standard'].jsonSchema.input({ target: 'draft-07' });

describe('only', () => {
  /** The inputs that `validate` admits. The JSON Schema must agree. */
  function admitted(E, options, inputs) {
    const { validate } = schema(E, options)['~standard'];
    const valid = inputs.filter((input) => !validate(input).issues);
    expect(inputs.filter((input) => new Ajv().validate(inputOf(E, options), input))).toEqual(valid);
    return valid;
  }

  test('admits those members, their value aliases and their text', () => {
    const E = Enum.create('E', 'A B C');
    E.A.addValueAlias('a');
    E.B.addValueAlias('b');
    const inputs = [1, 2, 3, '1', '2', 'a', 'b'];
    expect(admitted(E, { only: [E.A, E.C] }, inputs)).toEqual([1, 3, 'a']);
    expect(admitted(E, { only: [E.A], coerce: true }, inputs)).toEqual([1, '1', 'a']);
    expect(admitted(E, { only: [] }, inputs)).toEqual([]);
  });

  test('closes a flag and an open enum', () => {
    expect(admitted(Perm, { only: [Perm.R, Perm.W, Perm.R.or(Perm.X)] }, [0, 1, 3, 4, 5])).toEqual([
      1, 5,
    ]);
    const Open = OpenEnum.create('Open', 'A B');
    expect(admitted(Open, { only: [Open.A], coerce: true }, [1, 2, 7, '7'])).toEqual([1]);
  });

  test('checks a member too, lists only its own choices, and keeps its own list', () => {
    const only = [Status.NEW];
    const { validate } = schema(Status, { only })['~standard'];
    only.push(Status.DONE);
    expect(validate(Status.NEW).value).toBe(Status.NEW);
    expect(validate(Status.DONE).issues[0].message).toMatch(
      /not a valid Status; choose from 'new'$/,
    );
    expect(schema(Status)['~standard'].validate('closed').value).toBe(Status.DONE);
  });

  test('takes only a list of the enum’s members', () => {
    expect(() => schema(Status, { only: ['new'] })).toThrow("'new' is not a member of Status");
    expect(() => schema(Status, { only: [Color.RED] })).toThrow(TypeError);
    expect(() => schema(Perm, { only: Perm.RW })).toThrow('give only an array of Perm members');
  });
});

describe('names', () => {
  test('are written beside the values, and only on request', () => {
    expect(inputOf(Http, { names: true })).toMatchObject({
      enum: [200, 404],
      'x-enum-varnames': ['OK', 'NOT_FOUND'],
      'x-enum-descriptions': ['It worked', 'Nothing here'],
    });
    expect(inputOf(Color, { names: true, only: [Color.BLUE] })).toEqual({
      ...inputOf(Color, { only: [Color.BLUE] }),
      'x-enum-varnames': ['BLUE'],
    });
    expect(JSON.stringify(inputOf(Http))).not.toContain('x-enum');
  });

  test('that are declared stay with their members', () => {
    const F = Flag.create('F', { READ: 1, WRITE: 4, READ_WRITE: 16, VALUE_0: 64 });
    const { enum: values, 'x-enum-varnames': names } = inputOf(F, { names: true });
    const nameOf = (value) => names[values.indexOf(value)];
    expect([16, 5, 64, 0].map(nameOf)).toEqual([
      'READ_WRITE',
      'READ_WRITE_2',
      'VALUE_0',
      'VALUE_0_2',
    ]);
    expect(new Set(names).size).toBe(16);
    expect(inputOf(F, { names: true, only: [F.READ.or(F.WRITE)] })['x-enum-varnames']).toEqual([
      'READ_WRITE_2',
    ]);
  });

  test('are distinct for value aliases and combinations', () => {
    const E = Enum.create('E', 'YES YES_2');
    E.YES.addValueAlias(7, 8);
    expect(inputOf(E, { names: true })['x-enum-varnames']).toEqual([
      'YES',
      'YES_2',
      'YES_3',
      'YES_4',
    ]);
    const { anyOf } = inputOf(Flag.create('F', { R: 1, X: 4 }), { names: true, coerce: true });
    const names = ['VALUE_0', 'R', 'X', 'R_X'];
    expect(anyOf.map((shape) => shape['x-enum-varnames'])).toEqual([names, names]);
  });
});

test('a flag with too many scattered bits is one range, which gets no names', () => {
  const bits = Array.from({ length: 12 }, (_, i) => [`B${i}`, 4 ** i]);
  const shape = inputOf(Flag.create('Scattered', bits), { names: true });
  expect(shape).toMatchObject({ type: 'integer', minimum: 0, maximum: 0x555555 });
  expect(shape).not.toHaveProperty('x-enum-varnames');
});
