import { classOf, repr } from '../../core/internal.js';
import type { AnyMember } from '../../index.js';

/** The member in the field. Undefined if the field is optional, and has none. */
export function readTag(value: unknown, key: PropertyKey): AnyMember | undefined {
  if (typeof value !== 'object' || value === null) {
    throw new TypeError(
      `${repr(value)} has no field ${repr(key)}; pass the object that has the tag`,
    );
  }
  const tag: unknown = Reflect.get(value, key);
  if (classOf(tag)) return tag as AnyMember;
  if (tag === undefined || tag === null) return undefined;
  throw new TypeError(
    `the field ${repr(key)} holds ${repr(tag)}, which is not a member; read it with its enum's fromJSON first`,
  );
}
