import { classOf, expectMember } from '../../core/internal.js';
import type { AnyMember } from '../../index.js';
import type { KnownMembers } from '../subset/narrowed.js';
import { readTag } from './read-tag.js';
import type { OneKey, OwnTypes, Tagged, UnionOf, WithTag } from './tagged.js';

/**
 * Whether the field `key` holds one of these members, which come from `asUnion`. It narrows `value`
 * on both branches. Python: `payment.kind is Kind.CARD`.
 *
 * @example
 * ```ts
 * if (hasTag(payment, 'kind', Kind.CARD)) payment.last4;
 * ```
 */
export function hasTag<
  T extends WithTag<K, Pick<Members[number], '~self'>>,
  K extends keyof T,
  Members extends AnyMember[],
>(
  value: T,
  key: K,
  ...members: Members & OwnTypes<Members> & KnownMembers<Members> & OneKey<K>
): value is Tagged<T, K, Members[number]['name'], Members[number]>;
/** Whether the field `key` holds one of these members. Their types do not say which, so nothing narrows. */
export function hasTag<T extends WithTag<K>, K extends keyof T>(
  value: T,
  key: K,
  ...members: UnionOf<T[K]>[]
): boolean;
/** The same, where the field has the whole enum's type. */
export function hasTag<
  T extends WithTag<K, Pick<Members[number], '~self'>>,
  K extends keyof T,
  Members extends AnyMember[],
>(value: T, key: K, ...members: Members & OwnTypes<Members>): boolean;
export function hasTag(value: unknown, key: PropertyKey, ...members: unknown[]): boolean {
  const tag = readTag(value, key);
  if (!tag) return false;
  // `isOneOf` does the same, but would bring its code for variants into a bundle.
  const cls = classOf(tag)!;
  for (const member of members) expectMember(cls, member);
  return members.includes(tag);
}
