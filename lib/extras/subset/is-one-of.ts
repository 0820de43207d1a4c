import { classOf, expectMember, repr } from '../../core/internal.js';
import type { AnyMember } from '../../index.js';
import { listing } from '../listing.js';
import type { CaseOf, CasesLike, PayloadsIn } from '../variant/payloads.js';
import { casesOf, variantClassOf, type AnyVariant, type VariantClass } from '../variant/reflect.js';
import type { KnownMembers, Narrowed, Widened } from './narrowed.js';

/** Whether the member is one of the others. Given members from `asUnion`, it narrows the type. */
export function isOneOf<E extends AnyMember, Members extends Widened<E>[]>(
  member: E,
  ...members: Members & KnownMembers<Members>
): member is Narrowed<E, Members[number]>;
/** Whether the member is one of the others. Python: `member in (A, B)`. */
export function isOneOf<E extends AnyMember>(member: E, ...members: Widened<E>[]): boolean;
// Inferring the handlers `H` and the `Name` from the value lets these work on `this` too. A value that
// is untyped, or is already one of the cases, is not narrowed, since a failed test would make it `never`.
/**
 * Whether a `Variant`'s value is of one of these cases, each given as its field or its name:
 * `isOneOf(command, Command.Move)`. It narrows the value's `name` and `payload`.
 */
export function isOneOf<V, Name, H, const Given extends CaseOf<PayloadsIn<H>>[]>(
  value: V & { readonly name: Name; readonly payload: unknown; match(handlers: H): unknown },
  ...cases: Given &
    ([Name] extends [CasesLike<PayloadsIn<H>, Given[number]>]
      ? never
      : unknown extends H
        ? never
        : unknown)
): value is typeof value & {
  readonly name: CasesLike<PayloadsIn<H>, Given[number]>;
  readonly payload: PayloadsIn<H>[CasesLike<PayloadsIn<H>, Given[number]> & keyof PayloadsIn<H>];
};
/** Whether a `Variant`'s value is of one of these cases. */
export function isOneOf<H>(
  value: { readonly payload: unknown; match(handlers: H): unknown },
  ...cases: CaseOf<PayloadsIn<H>>[]
): boolean;
/** Whether the member is one of the others. Repeated, since inference takes the last signature. */
export function isOneOf<E extends AnyMember>(member: E, ...members: Widened<E>[]): boolean;
export function isOneOf(subject: unknown, ...others: unknown[]): boolean {
  const cls = classOf(subject);
  if (cls) {
    for (const other of others) expectMember(cls, other);
    return others.includes(subject);
  }
  const variant = variantClassOf(subject);
  if (!variant) throw new TypeError(`${repr(subject)} is not a member; pass one, not its value`);
  return others.map((other) => caseNameOf(variant, other)).includes((subject as AnyVariant).name);
}

function caseNameOf(cls: VariantClass, given: unknown): string {
  const cases = casesOf(cls)!;
  const found = cases.get(given) ?? [...cases.values()].find(({ field }) => field === given);
  if (found) return found.name;
  throw new TypeError(
    `${repr(given)} is not a case of ${cls.name}; use the field or the name of ${listing([...cases.keys()], String)}`,
  );
}
