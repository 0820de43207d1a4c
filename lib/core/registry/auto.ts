import { fail } from '../values/errors.js';
import type { Registry } from './registry.js';
import { repr } from '../values/repr.js';
import { isNumeric, rawValue } from '../values/member-link.js';

export const highestOf = (values: readonly unknown[]): unknown =>
  values.reduce((a, b) => ((b as number) > (a as number) ? b : a));

/** The default `auto()`: one more than the highest of the values. */
export const increment = (enumName: string, given: readonly unknown[]): unknown => {
  const values = given.map(rawValue);
  if (values.some((value) => isNumeric(value) !== isNumeric(values[0]))) {
    fail(`unable to sort non-numeric values; use a value in ${enumName}`);
  }
  const last = highestOf(values);
  let next = last as number;
  // Past 2^53, adding one to a number changes nothing.
  return isNumeric(last) && ++next > last
    ? next
    : fail(`unable to increment ${repr(last)}; use a value in ${enumName}`);
};

/** Asks the class's `generateNextValue`. Earlier values are copied only for a hook that takes them. */
export const nextValue = (
  { cls, rules, highest, lastValues }: Registry,
  name: string,
  start: unknown = 1,
): unknown => {
  const hook = cls.generateNextValue;
  const values = hook === rules.counter ? highest : hook.length > 3 ? [...lastValues] : lastValues;
  return cls.generateNextValue(name, start, values.length, values);
};
