/* The comparisons that the ordered bases share. */
import { settledStateOf } from '../registry/naming.js';
import type { Instance, State } from '../registry/records.js';
import { ownerOf } from '../registry/registry.js';
import { isInteger } from '../values/integers.js';
import { orderNumbers, orderOf } from '../values/order.js';
import { defineMethods } from './methods.js';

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

/** Gives a class the methods of `Ordered`. They cannot be inherited, as `IntFlag` is a `Flag`. */
export function addOrdering(cls: { prototype: object }): void {
  const methods: Ordered<unknown> & ThisType<Instance> = {
    compareTo(other) {
      return compare(this, other, '<');
    },
    lt(other) {
      return compare(this, other, '<') < 0;
    },
    le(other) {
      return compare(this, other, '<=') <= 0;
    },
    gt(other) {
      return compare(this, other, '>') > 0;
    },
    ge(other) {
      return compare(this, other, '>=') >= 0;
    },
  };
  defineMethods(cls.prototype, methods);
}

/** `operator` is for the message, if the two have no order. */
export function compare(member: Instance, other: unknown, operator: string): number {
  const mine = settledStateOf(member);
  const theirs = (other as Instance | undefined)?._state_?.state;
  const isSibling = theirs?.registry === mine.registry;
  if (isSibling && typeof mine.value === 'number' && typeof theirs.value === 'number') {
    return orderNumbers(mine.value, theirs.value);
  }
  const order = isSibling ? orderOf(mine.value, theirs.value) : orderOf(member, other);
  if (typeof order === 'number') return order;

  const advice = adviceFor(mine, isSibling);
  const types = order.map(typeNameOf).join("' and '");
  throw new TypeError(`'${operator}' not supported between instances of '${types}'; ${advice}`);
}

function adviceFor({ registry: { name }, isRaw, value }: State, isSibling: boolean): string {
  if (isSibling) {
    return `give ${name} values of one ordered type: numbers (a date's getTime()), strings or arrays`;
  }
  return isRaw ? `use a ${typeof value} or a member of ${name}` : `use a member of ${name}`;
}

/** The type's name in a message: CPython's for integers and strings. */
export function typeNameOf(value: unknown): string {
  if (isInteger(value)) return 'int';
  if (typeof value === 'string') return 'str';
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  return ownerOf(value)?.name ?? value.constructor?.name ?? 'object';
}
