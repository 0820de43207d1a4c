// Two installed copies of the package in one program.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { node } from '../../fixtures/run';
import { ROOT, scratch } from '../../fixtures/scratch';

const cwd = scratch({}, { inCheckout: true });
cpSync(join(ROOT, 'dist/cjs'), join(cwd, 'second'), { recursive: true });

const print = (expression) =>
  node(
    [
      '-p',
      `const load = (root) => ({ ...require(root), ...require(root + '/extras'), ...require(root + '/model') });
      const [one, two] = [load(${JSON.stringify(join(ROOT, 'dist/cjs'))}), load('./second')];
      const Color = one.Enum.create('Color', { RED: 1, CRIMSON: 1 });
      try { ${expression} } catch (error) { String(error) }`,
    ],
    cwd,
  ).trim();

test.each([
  ['two.unique(Color)', "ValueError: duplicate values found in <enum 'Color'>: CRIMSON -> RED"],
  ['two.enumeration(class E extends one.Flag { static A = E.auto(); }).A.not()', '<E: 0>'],
  ["two.parse(Color, 'red')", '<Color.RED: 1>'],
  ['two.enumColumn(Color).from(1)', '<Color.RED: 1>'],
  ["two.schema(Color)['~standard'].validate(1).value", '<Color.RED: 1>'],
])('%s works on the other’s enum', (expression, expected) => {
  expect(print(expression)).toBe(expected);
});

test('one’s hydrate checks the fields that the other marked', () => {
  const model = "class Car {}; one.enumField(Color)(Car.prototype, 'color');";
  expect(print(`${model} two.hydrate(Car, { color: 1 }).color`)).toBe('<Color.RED: 1>');
  expect(print(`${model} two.hydrate(Car, { color: 9 })`)).toMatch(/^HydrationError[^]*9 is not/);
});

test('an enum of a version with other records is refused by name', () => {
  expect(print('two.unique(class Old { static _rules_ = {}; })')).toContain(
    'Old comes from another installed version of pyenum',
  );
});

test('one seals the other’s table, and builds one on the other’s base', () => {
  const table = (base) => `class E extends one.defineEnum()(${base}.Enum, ['A']) {}`;
  expect(print(`${table('one')} two.parse(E, 'a')`)).toBe('<E.A: 1>');
  expect(print(`${table('two')} one.parse(E, 'a') === E.A`)).toBe('true');
});
