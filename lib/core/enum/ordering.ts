import { fail } from '../values/errors.js';
import { isInteger } from '../values/integers.js';
import { isNumeric, ownerOf, unwrap } from '../values/member-link.js';
import type { AnyMember } from '../types/fields.js';

/** Comparison by value. `Other` is what else a member can be compared with. */
export interface Ordered<Other> {
  /** -1, 0 or 1, as `Array.prototype.sort` expects. */
  compareTo(other: this | Other): number;
  /** Python: `a < b`. */
  lt(other: this | Other): boolean;
  /** Python: `a <= b`. */
  le(other: this | Other): boolean;
  /** Python: `a > b`. */
  gt(other: this | Other): boolean;
  /** Python: `a >= b`. */
  ge(other: this | Other): boolean;
}

/** The type's name in a message: CPython's for integers and strings. */
export const typeName = (value: unknown): string => {
  if (isInteger(value)) return 'int';
  if (typeof value === 'string') return 'str';
  return ownerOf(value)?.name ?? typeof value;
};

/** Orders numbers by size, strings by code point, and arrays item by item. */
export const compare = (member: AnyMember, other: unknown, operator: string): number => {
  const { registry } = member._state_;
  const order = (left: unknown, right: unknown): number => {
    const a = unwrap(left);
    const b = unwrap(right);
    let i = 0;
    if (a === b) return 0;
    if (isNumeric(a) && isNumeric(b)) return a < b ? -1 : a > b ? 1 : NaN;
    if (typeof a === 'string' && typeof b === 'string') {
      while (a[i] === b[i]) i++;
      return order(a.codePointAt(i) ?? -1, b.codePointAt(i) ?? -1);
    }
    if (Array.isArray(a) && Array.isArray(b)) {
      for (; i < a.length && i < b.length; i++) {
        const items = order(a[i], b[i]);
        if (items !== 0) return items;
      }
      return order(a.length, b.length);
    }
    return fail(
      `'${operator}' not supported between instances of '${typeName(left)}' and '${typeName(right)}'; ` +
        `use a member of ${registry.name}`,
    );
  };
  return ownerOf(other) === registry
    ? order(member.value, (other as AnyMember).value)
    : order(member, other);
};

/** Each method's Python operator, and what it makes of an order. */
const METHODS: [keyof Ordered<never>, string, (order: number) => unknown][] = [
  ['compareTo', '<', (order) => order],
  ['lt', '<', (order) => order < 0],
  ['le', '<=', (order) => order <= 0],
  ['gt', '>', (order) => order > 0],
  ['ge', '>=', (order) => order >= 0],
];

/** Gives a class the methods of `Ordered`. They cannot be inherited, as `IntFlag` is a `Flag`. */
export const addOrdering = (cls: { prototype: object }): void => {
  for (const [key, operator, test] of METHODS) {
    Object.defineProperty(cls.prototype, key, {
      value(this: AnyMember, other: unknown) {
        return test(compare(this, other, operator));
      },
      writable: true,
      configurable: true,
    });
  }
};
