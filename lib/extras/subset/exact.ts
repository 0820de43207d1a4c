import { assertSealed, classOf, expectMember, registryOf, repr } from '../../core/internal.js';
import type { AnyMember, EnumClass } from '../../index.js';
import type { EachExact, Exact, Widened } from './only.js';

/**
 * The same members, typed one by one: `exact(Status).NEW.value` has the type `'new'`, and only the
 * right members pass for an `Only` or tell a union's cases apart.
 */
export function exact<C extends EnumClass>(cls: C): Exact<C> {
  assertSealed(registryOf(cls));
  return cls as unknown as Exact<C>;
}

/** Whether the member is one of the others. Given members from `exact`, it narrows the type. */
export function isOneOf<E extends AnyMember, Members extends Widened<E>[]>(
  member: E,
  ...members: Members & EachExact<Members[number]>
): member is E & {
  readonly name: Members[number]['name'];
  readonly value: Members[number]['value'];
};
/** Whether the member is one of the others. Python: `member in (A, B)`. */
export function isOneOf<E extends AnyMember>(member: E, ...members: Widened<E>[]): boolean;
export function isOneOf(member: AnyMember, ...members: AnyMember[]): boolean {
  const cls = classOf(member);
  if (!cls) throw new TypeError(`${repr(member)} is not a member; pass one, not its value`);
  for (const other of members) expectMember(cls, other);
  return members.includes(member);
}
