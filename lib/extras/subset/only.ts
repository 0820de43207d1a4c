/* Types for some of an enum's members. */
import type {
  AnyMember,
  EnumClass,
  Fields,
  MemberFields,
  NameFor,
  NameOf,
  Values,
} from '../../index.js';

/** The values of the members that are named `Names`. */
export type ValuesNamed<C, Names> = {
  [K in Fields<C>]: NameFor<C, K> extends Names ? Values<C>[K] : never;
}[Fields<C>];

/**
 * A member that is one of those named: `Only<typeof Status, 'NEW' | 'PAID'>`. Python:
 * `Literal[Status.NEW, Status.PAID]`.
 */
export type Only<C extends EnumClass, Names extends NameOf<C>> = InstanceType<C> & {
  readonly name: Names;
  readonly value: ValuesNamed<C, Names>;
};

/** The fields of `C`, each typed as its own member. An alias keeps the type that it had. */
export type Exact<C extends EnumClass> = {
  readonly [K in MemberFields<C>]: K extends Fields<C> ? Only<C, NameFor<C, K> & NameOf<C>> : C[K];
};

/** Whether the union `T` has several types, where `All` keeps the whole of it. */
export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** `M` if each of its types is one known member. Else a failed test would rule out too much. */
export type EachExact<M extends { readonly name: unknown }> = true extends (
  M extends unknown ? (string extends M['name'] ? true : IsUnion<M['name']>) : never
)
  ? never
  : unknown;

/** Any member of the same enum as `E`, which may itself be narrowed already. */
export type Widened<E extends AnyMember> = AnyMember & { readonly '~self': NoInfer<E['~self']> };
