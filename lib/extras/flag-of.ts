import { classOf, expectMember, factsOf, repr } from '../core/internal.js';
import { Flag, type AnyMember, type EnumClass } from '../index.js';

/**
 * The flag with the bits of all the items, each a member or a name: `flagOf(Perm, ['READ', Perm.WRITE])`.
 * No items give the empty flag. Python: `functools.reduce(operator.or_, items, Perm(0))`.
 */
export function flagOf<E extends AnyMember & { hasAny(other: never): boolean }>(
  cls: EnumClass<E>,
  items: Iterable<NoInfer<E> | string>,
): E {
  if (!factsOf(cls).isFlag) {
    throw new TypeError(`${cls.name} is not a flag; use a Set of its members, or extend Flag`);
  }
  if (typeof items === 'string' || !(Symbol.iterator in Object(items))) {
    throw new TypeError(
      `${repr(items)} is not a list of ${cls.name} flags; put it in an array, or use parse for text`,
    );
  }
  // Iterating a flag would leave out its bits that have no name.
  if (classOf(items)) return expectMember(cls, items);
  const flags = Array.from(items, (item) =>
    typeof item === 'string' ? cls.fromName(item) : expectMember(cls, item),
  ) as unknown as Flag[];
  const [first, ...others] = flags;
  if (first === undefined) return cls.fromValue(0);
  // One call, so that no hook or boundary sees a combination on the way.
  return first.or(first, ...new Set(others)) as unknown as E;
}
