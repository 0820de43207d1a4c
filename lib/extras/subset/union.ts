/*
 * The types of `asUnion`. An enum can have hundreds of members, so no step may go over all of them for
 * each one. The compiler remembers what a conditional type gave, which is why some that always pass are here.
 */
import type { Declared, EnumClass, Fields, NameFor, Values } from '../../index.js';
import type { IsUnion, PartOf } from './narrowed.js';

/** The class that `asUnion` gives. Mapping over `keyof C` keeps each static's declaration, for editors. */
export type UnionClass<C extends EnumClass> = {
  readonly [K in keyof C]: K extends OwnFields<C>
    ? UnionMembers<C> extends Record<MemberKey<C, K>, infer M>
      ? M
      : never
    : UnionStatic<C, C[K]>;
} & {
  // With another type of arguments, `InstanceType` would give `any`.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  new (...args: any): MemberUnion<C>;
  /** Tells the members from their aliases. Absent at run time. */
  readonly '~fields': OwnFields<C>;
};

/** The type `T` of another static. If it holds or returns a member, or a list of them, that is the union. */
export type UnionStatic<C extends EnumClass, T> = unknown extends T
  ? T
  : T extends InstanceType<C>
    ? T extends MemberUnion<C>
      ? T
      : MemberUnion<C>
    : T extends readonly InstanceType<C>[]
      ? { [I in keyof T]: UnionStatic<C, T[I]> }
      : T extends (...args: infer A) => infer R
        ? [R] extends [UnionStatic<C, R>]
          ? T
          : ((...args: A) => UnionStatic<C, R>) & T
        : T;

/** The fields that declare the members. A static may also hold a member of another enum. */
export type OwnFields<C extends EnumClass> = C extends unknown
  ? { [K in Fields<C>]: C[K] extends InstanceType<C> ? K : never }[Fields<C>]
  : never;

/** The same for two fields if they have the same literal value, and so hold one member. */
export type MemberKey<C, K> = K extends keyof C
  ? Values<C>[K] extends infer V extends string | number | bigint | boolean | null
    ? true extends IsUnion<V> | (Record<never, never> extends Record<`${V}`, V> ? true : false)
      ? K
      : `${V extends string ? 'text' : 'other'} ${V}`
    : K
  : never;

/** Each member under its key. Where fields share one, `K` is all of them. */
export type UnionMembers<C extends EnumClass> = {
  [K in OwnFields<C> as MemberKey<C, K>]: UnionMember<C, K>;
};

/** Any member of the class that `asUnion` gives. */
export type MemberUnion<C extends EnumClass> = UnionMembers<C>[keyof UnionMembers<C>];

/**
 * The member in the field `K` of `C`. In an intersection, each method's `this` would be that one member,
 * so that `lt` might take no other, and would be slow to check. Inside `NoInfer` it stays the whole class.
 */
export type UnionMember<C extends EnumClass, K extends keyof C> = OneMember<C, K> &
  NoInfer<InstanceType<C>>;

/** What sets one member apart. */
export interface OneMember<C extends EnumClass, K extends keyof C> {
  readonly name: NameFor<C, K>;
  readonly value: Values<C>[K];
  // A constraint such as `E extends AnyMember` demands that these two give the narrow type, as they do.
  addAlias(name: string): this;
  addValueAlias(...values: unknown[]): this;
  /** That of `PartOf`, which as a base would be worked out for every member. Absent at run time. */
  readonly '~self': C extends unknown ? PartOf<MemberUnion<C>>['~self'] : never;
  /** Makes the static count as a member's field. Absent at run time. */
  readonly '~value'?: Declared<Values<C>[K]>;
  /** Says that the type has a single member. Absent at run time. */
  readonly '~one'?: true;
}

/** `unknown` for an enum whose types list its members. Otherwise a text, which the compiler quotes. */
export type FixedList<C extends EnumClass> = string | null extends InstanceType<C>['name']
  ? 'a flag or an open enum has no fixed list of members, so it cannot be a union'
  : [Fields<C>] extends [never]
    ? 'the types of this enum do not list its members, so it cannot be a union'
    : unknown;
