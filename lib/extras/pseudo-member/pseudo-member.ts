import {
  findKnown,
  invalidValueMessage,
  registryOf,
  repr,
  type Registry,
} from '../../core/internal.js';
import { ValueError, type AnyMember, type EnumClass } from '../../index.js';
import { internUndeclared } from './intern.js';

/**
 * For a `missing` hook: the one member for a value that no field declares. It has `name`, or else
 * `null`, and is in neither `members()` nor `has`. No constructor runs for it. Throws a `ValueError`
 * for a value that the base cannot hold, which `tryFromValue` takes for a miss.
 * Python: the member that `_missing_` makes with `object.__new__`.
 */
export function pseudoMember<E extends AnyMember>(
  cls: EnumClass<E>,
  value: unknown,
  name: string | null = null,
): E {
  const registry = registryOf(cls);
  if (registry.rules.isFlag) {
    throw new TypeError(`${cls.name} is a flag; to keep unknown bits, use the boundary 'keep'`);
  }
  const known = findKnown(registry, value);
  if (known) return known as E;
  if (name !== null && (typeof name !== 'string' || name === '' || registry.byName.has(name))) {
    throw new TypeError(
      `${repr(name)} cannot name a pseudo-member of ${cls.name}; use a text that no member has, or none`,
    );
  }
  const accepted = acceptedValue(registry, value);
  const member = internUndeclared(registry, accepted, name);
  if (!member) throw new ValueError(invalidValueMessage(registry, value));
  return member as E;
}

/** The value as an `IntEnum` or a `StrEnum` stores it. Undefined if it is of the wrong type. */
function acceptedValue(registry: Registry, value: unknown): unknown {
  const { rules } = registry;
  try {
    return rules.accept ? rules.accept(registry, value) : value;
  } catch {
    // The base's error advises whoever declares a member, so it does not suit outside input.
    return undefined;
  }
}
