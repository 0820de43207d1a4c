import type { Rules } from '../registry/records.js';
import { membersOf, stateOf } from '../registry/registry.js';
import type { AnySelf } from '../types/self.js';
import type { Sibling } from './enum-class.js';
import { Enum } from './enum.js';
import { addOrdering, compare, type Ordered } from './ordering.js';
import { ownValueOf } from './text.js';

export interface OrderedEnum<Self = AnySelf> extends Ordered<Sibling<Self>> {}

/**
 * An enum ordered by value: numbers, strings, or arrays of them. Members compare only within their
 * enum. Python: the `OrderedEnum` recipe of the Enum HOWTO.
 */
export class OrderedEnum<Self = AnySelf> extends Enum<Self> {
  /** @internal */
  static override readonly _rules_: Rules = Enum._rules_;

  static {
    addOrdering(this);
  }

  /** @internal Native `<` needs a primitive, so an array gives its rank among the members. */
  override [Symbol.toPrimitive](hint: string): unknown {
    if (hint !== 'number') return super[Symbol.toPrimitive](hint);
    const own = ownValueOf(this);
    if (own !== undefined) return own;
    if (typeof this.value !== 'object') return this.value;
    const { registry, isDeclared } = stateOf(this);
    const rank = membersOf(registry).filter((member) => compare(this, member, '>') > 0).length;
    // A pseudo-member lies between two members.
    return isDeclared ? rank : rank - 0.5;
  }
}
