/* The comparisons that the ordered bases share. */
import { twinHint } from '../registry/lookup.js';
import { settledStateOf } from '../registry/naming.js';
import type { Instance, Registry, State } from '../registry/records.js';
import { overrides, ownerOf, stateOf } from '../registry/registry.js';
import { isInteger } from '../values/integers.js';
import { orderNumbers, orderOf, orderTexts } from '../values/order.js';
import { repr } from '../values/repr.js';
import { defineMethods } from './methods.js';
import { ReentryGuard } from './reentry.js';

/** Comparison by value. `Other` is what else a member can be compared with. */
export interface Ordered<Other> {
  /** -1, 0 or 1, as `Array.prototype.sort` expects. Override it to order the members otherwise. */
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

export type OrderedInstance = Instance & Ordered<unknown>;

const METHODS: Ordered<unknown> & ThisType<OrderedInstance> = {
  compareTo(other) {
    return compare(this, other, '<');
  },
  lt(other) {
    return order(this, other, '<') < 0;
  },
  le(other) {
    return order(this, other, '<=') <= 0;
  },
  gt(other) {
    return order(this, other, '>') > 0;
  },
  ge(other) {
    return order(this, other, '>=') >= 0;
  },
};

/** Gives a class the methods of `Ordered`. They cannot be inherited, as `IntFlag` is a `Flag`. */
export function addOrdering(cls: { prototype: object }): void {
  defineMethods(cls.prototype, METHODS);
}

/**
 * Whether the comparisons follow the class's own `compareTo`. Not in the class body, where that cannot
 * list the members yet, nor if the class has its own `lt` or the like, which may build on the others.
 */
export function hasOwnOrder(registry: Registry): boolean {
  registry.derived.hasOwnOrder ??=
    !registry.draft &&
    Object.entries(METHODS).every(
      ([name, method]) => overrides(registry, name, method) === (name === 'compareTo'),
    );
  return registry.derived.hasOwnOrder;
}

const compareToGuard = /* @__PURE__ */ new ReentryGuard();

/** An own `compareTo` orders the members of its enum. All else goes by value. */
function order(member: OrderedInstance, other: unknown, operator: string): number {
  const mine = settledStateOf(member);
  const own = mine.registry.derived.hasOwnOrder === false ? undefined : ownOrder(member, other);
  return own ?? compareState(mine, member, other, operator);
}

function ownOrder(member: OrderedInstance, other: unknown): number | undefined {
  const { registry, isDeclared } = stateOf(member);
  if (!hasOwnOrder(registry) || !(other instanceof registry.cls)) return undefined;
  // A member ties with itself, even under a `compareTo` such as `a > b ? 1 : -1`.
  if (member === other) return 0;
  const ask = (): number | undefined => compareToGuard.ask(member, () => member.compareTo(other));
  if (isDeclared && stateOf(other).isDeclared) return ask();
  // No constructor ran for a combination or a pseudo-member, so it may lack what `compareTo` reads.
  try {
    const answer = ask();
    return Number.isNaN(answer) ? undefined : answer;
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** By value. `operator` is for the message, if the two have no order. */
export function compare(member: Instance, other: unknown, operator: string): number {
  return compareState(settledStateOf(member), member, other, operator);
}

function compareState(mine: State, member: Instance, other: unknown, operator: string): number {
  const theirs = (other as Instance | undefined)?._state_?.state;
  const isSibling = theirs?.registry === mine.registry;
  const a = mine.value;
  const b = isSibling ? theirs.value : other;
  if (isSibling || mine.isRaw) {
    if (typeof a === 'number' && typeof b === 'number') return orderNumbers(a, b);
    if (typeof a === 'string' && typeof b === 'string') return orderTexts(a, b);
  }
  return compareAny(member, other, operator);
}

function compareAny(member: Instance, other: unknown, operator: string): number {
  const mine = stateOf(member);
  const isSibling = other instanceof mine.registry.cls;
  const found = isSibling ? orderOf(mine.value, stateOf(other).value) : orderOf(member, other);
  if (typeof found === 'number') return found;

  const advice = adviceFor(mine, isSibling, other);
  const types = found.map(typeNameOf).join("' and '");
  throw new TypeError(`'${operator}' not supported between instances of '${types}'; ${advice}`);
}

function adviceFor({ registry, isRaw, value }: State, isSibling: boolean, other: unknown): string {
  const { name } = registry;
  if (isSibling) {
    return `give ${name} values of one ordered type: numbers (a date's getTime()), strings or arrays`;
  }
  const advice = isRaw ? `use a ${typeof value} or a member of ${name}` : `use a member of ${name}`;
  return advice + twinHint(registry, repr(other));
}

/** The type's name in a message: CPython's for integers and strings. */
export function typeNameOf(value: unknown): string {
  if (isInteger(value)) return 'int';
  if (typeof value === 'string') return 'str';
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  return ownerOf(value)?.name ?? value.constructor?.name ?? 'object';
}
