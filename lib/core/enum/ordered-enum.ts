import { defineBase } from '../registry/registry.js';
import type { AnySelf } from '../types/self.js';
import type { Sibling } from './enum-class.js';
import { Enum } from './enum.js';
import { addOrdering, type Ordered } from './ordering.js';
import { sortKeyOf } from './rank.js';
import { ownValueOf } from './text.js';

export interface OrderedEnum<Self = AnySelf> extends Ordered<Sibling<Self>> {}

/**
 * An enum ordered by value: numbers, strings, or arrays of them. Strings go by code point. `lt`
 * and the like refuse another enum's member, which `<` cannot.
 * Python: the `OrderedEnum` recipe of the Enum HOWTO.
 */
export class OrderedEnum<Self = AnySelf> extends Enum<Self> {
  /** @internal */
  override [Symbol.toPrimitive](hint: string): unknown {
    if (hint !== 'number') return super[Symbol.toPrimitive](hint);
    const own = ownValueOf(this);
    return own === undefined ? sortKeyOf(this) : own;
  }
}

defineBase(OrderedEnum, Enum._rules_);
addOrdering(OrderedEnum);
