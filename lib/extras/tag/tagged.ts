/*
 * The types of `hasTag` and `matchTag`. `T` is a union of cases, and `K` the key of their tag. Both
 * also serve `this`, for which the compiler puts off a conditional type, and goes by its constraint.
 */
import type { AnyMember, CaseNames, Identity, NotAMemberName } from '../../index.js';
import type { IsPart, IsUnion, PartOf } from '../subset/narrowed.js';

/** What has a member under the key `K`, or may lack one there. */
export type WithTag<K extends PropertyKey, Tag = AnyMember> = {
  readonly [Key in K]?: Tag | null | undefined;
};

/** `unknown` for each member that has a type of its own. Otherwise a text, which the compiler quotes. */
export type OwnTypes<Members extends readonly unknown[]> = {
  [I in keyof Members]: IsPart<Members[I]> extends true
    ? unknown
    : 'only a member with a type of its own can narrow; take it from asUnion(...)';
};

/** `unknown` if `K` is one known key. Otherwise a test would seem to narrow every field that it may be. */
export type OneKey<K extends PropertyKey> = true extends
  IsUnion<K> | (Record<never, never> extends Record<K, K> ? true : false)
  ? 'the key may be one of several, so nothing can narrow; call match on the member itself'
  : unknown;

/** Any member of the union that the tag is of. */
export type UnionOf<Tag> =
  Tag extends PartOf<infer Whole> ? ('~one' extends keyof Tag ? Whole : never) : never;

/** The handlers that a tag may go to. One that is absent, or has no name, goes to `_`. */
export type TagNames<Tag> = Tag extends {
  readonly name: infer Name;
  readonly '~self': Identity<infer Self>;
}
  ? CaseNames<Self, Name> | (string | null extends Name ? '_' : never)
  : '_';

/** The tags that may have one of these names. */
export type TagsNamed<Tag, Names> = Tag extends unknown
  ? Tag & ([TagNames<Tag> & Names] extends [never] ? never : unknown)
  : never;

/**
 * The cases whose tag may have one of these names. In one that has further tags, the tag is narrowed, to
 * `Tag` if that is given. The tests stand inside the intersection, or `this` would get all their branches.
 */
export type Tagged<T, K extends keyof T, Names, Tag = never> = T extends unknown
  ? T &
      ([TagNames<T[K]>] extends [Names]
        ? unknown
        : [TagNames<T[K]> & Names] extends [never]
          ? never
          : Readonly<Record<K, [Tag] extends [never] ? TagsNamed<T[K], Names> : Tag>>)
  : never;

/** The names of the whole enum that the tag is of. */
export type AllNames<Tag> = TagNames<
  Tag | (Tag extends PartOf<infer Whole> ? (IsPart<Tag> extends true ? Whole : never) : never)
>;

/**
 * The handlers of `matchTag`, where `Given` are the names that have one. `All` are for an editor to
 * offer, and for a handler without parameters, which is checked before `Given` is known.
 */
export type TagHandlers<T, K extends keyof T, Given extends string, All extends string, R> = {
  [Name in Given | All | '_']?: (
    value: Tagged<T, K, Name extends '_' ? Exclude<TagNames<T[K]>, Given> | '_' : Name>,
  ) => R;
};

/** Demands a handler for each tag of `T`, or else `_`, and refuses any other key. */
export type Complete<T, K extends keyof T, Given extends string, All> = {
  [Name in Given]: [Name] extends [TagNames<T[K]> | IfGeneric<T, All> | '_']
    ? unknown
    : NotAMemberName;
} & ('_' extends Given ? unknown : Record<TagNames<T[K]>, unknown>);

/** No name is known to be among the tags of a generic `T`. Only for such a `T` is this not `never`. */
export type IfGeneric<T, Names> = { generic: Names }[T extends never ? 'generic' : never];
