import { factsOf, memberFromJSON, repr } from '../core/internal.js';
import { ValueError, type AnyMember, type EnumClass } from '../index.js';

/**
 * Converts between members and what a database column holds, which is their JSON. `null` and
 * `undefined` pass through. It has the shape of TypeORM's `transformer` option.
 */
export function enumColumn<E extends AnyMember>(
  cls: EnumClass<E>,
): {
  to(member: E | null | undefined): unknown;
  from(stored: unknown): E | null | undefined;
} {
  factsOf(cls);
  return {
    // A stored value is accepted too, since an ORM may convert the same query twice.
    to(member) {
      if (member === null || member === undefined) return member;
      const json = memberFromJSON(cls, member).toJSON();
      if (json !== null && json !== undefined) return json;
      throw new ValueError(
        `${repr(member)} would be stored as NULL and not read back; give it another value`,
      );
    },
    from(stored) {
      if (stored === null || stored === undefined) return stored;
      // Drivers give a 64-bit integer column as text.
      const digits = typeof stored === 'string' && /^-?\d{1,100}$/.test(stored) && !cls.has(stored);
      return memberFromJSON(cls, digits && cls.has(BigInt(stored)) ? BigInt(stored) : stored);
    },
  };
}
