import { Enum } from './enum.js';
import { acceptInteger } from '../values/integers.js';
import { addOrdering, type Ordered } from './ordering.js';
import type { Rules } from '../registry/registry.js';
import type { AnySelf, Sibling, ValueOf } from '../types/fields.js';

export interface IntEnum<Self = AnySelf> extends Ordered<Sibling<Self> | number | bigint> {}

/** An enum of integers, whose members compare and coerce as their values. Python: `enum.IntEnum`. */
export class IntEnum<Self = AnySelf> extends Enum<Self> {
  /** The member's integer. */
  declare readonly value: ValueOf<Self> & (unknown extends Self ? number : number | bigint);
  /** Tells the compiler what the base declares. Absent at run time. */
  declare readonly '~base'?: { takes: number | bigint; auto: number };

  /** @internal */
  static override readonly _rules_: Rules = { ...Enum._rules_, raw: true, accept: acceptInteger };

  static {
    addOrdering(this);
  }
}
