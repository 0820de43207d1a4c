/* What every type for some of an enum's members has in common. */
import type { AnyMember, Declared } from '../../index.js';

/**
 * Remembers the whole enum `E` in the type of some of its members. A parameter `E & PartOf<E>` infers
 * that whole, since the compiler prefers what it finds in a property. Any other member gives its own type.
 */
export interface PartOf<E> {
  // Programs use `keyof` on a subset, so this goes inside a key that every member has. That holds a
  // function, which the compiler would not match with a type that has only optional keys.
  /** Absent at run time. */
  readonly '~self': { readonly length: number; readonly '~whole'?: Declared<E> };
}

/** Whether `M` is the type of only some of an enum's members. */
export type IsPart<M> = '~whole' extends keyof M['~self' & keyof M] ? true : false;

/** Whether these members come from `asUnion`. `any` has every key. */
export type IsFromUnion<M> = unknown extends M ? false : '~one' extends keyof M ? true : false;

/** An `E` that is one of `Some`. A member from `asUnion` already has the type that says so. */
export type Narrowed<
  E extends { readonly name: unknown },
  Some extends { readonly name: unknown; readonly value: unknown },
> =
  IsFromUnion<Some> extends true
    ? Some extends E
      ? Some
      : E & Some
    : (IsPart<E> extends true
        ? unknown
        : [E['name']] extends [Some['name']]
          ? unknown
          : PartOf<E>) &
        E & { readonly name: Some['name']; readonly value: Some['value'] };

/** Whether the union `T` has several types, where `All` keeps the whole of it. */
export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** `M` if each of its types is one known member. Else a failed test would rule out too much. */
export type EachExact<M extends { readonly name: unknown }> = true extends (
  M extends unknown ? (string extends M['name'] ? true : IsUnion<M['name']>) : never
)
  ? never
  : unknown;

/**
 * `unknown` if the type tells which members the arguments are, so that a failed test rules them all
 * out. A `Kind` or a spread `Kind[]` does not. For members from `exact`, programs rely on a looser test.
 */
export type KnownMembers<Members extends readonly { readonly name: unknown }[]> =
  IsFromUnion<Members[number]> extends true
    ? true extends
        | IsUnion<Members>
        | { [I in keyof Members]: number extends I ? true : IsUnion<Members[I]> }[number]
      ? never
      : unknown
    : EachExact<Members[number]>;

/** Any member of the same enum as `E`, which may itself be narrowed already. */
export type Widened<E extends AnyMember> = AnyMember & { readonly '~self': NoInfer<E['~self']> };
