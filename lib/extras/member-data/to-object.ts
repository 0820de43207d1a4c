import { factsOf } from '../../core/registry/reflect.js';
import type { EnumClass, ValuesByName } from '../../core/types/fields.js';

/** A new object from each member's name to its value. Aliases are left out. */
export function toObject<C extends EnumClass>(cls: C): ValuesByName<C> {
  factsOf(cls);
  // Unlike `members()`, the entries include a flag's zero and multi-bit members.
  return Object.fromEntries(cls.entries().map(([, { name, value }]) => [name, value]));
}
