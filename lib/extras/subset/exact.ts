import { assertSealed, registryOf } from '../../core/internal.js';
import type { EnumClass } from '../../index.js';
import type { Exact } from './only.js';

/**
 * The same members, typed one by one: `exact(Status).NEW.value` has the type `'new'`. Prefer `asUnion`,
 * which also has the lookups, and whose members narrow a union.
 */
export function exact<C extends EnumClass>(cls: C): Exact<C> {
  assertSealed(registryOf(cls));
  return cls as unknown as Exact<C>;
}
