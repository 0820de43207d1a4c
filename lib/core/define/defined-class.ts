/*
 * The type of the class that `defineEnum` makes. `C` is the base class and `E` its member type, `V` has
 * the value of each name, and `F` the members' fields. A program has many enums, so each type first
 * tries one test that settles the usual case for all names at once.
 */
import type { Enum } from '../enum/enum.js';
import type { IntEnum } from '../enum/int-enum.js';
import type { Ordered } from '../enum/ordering.js';
import type { Flag } from '../flag/flag.js';
import type { IntFlag } from '../flag/int-flag.js';
import type { CreatedMember } from '../types/creating.js';
import type { AutoValue, BaseFact } from '../types/declaring.js';
import type { Member, Reserved } from '../types/fields.js';
import type { AsTable, CheckedTable, TableFields, TableValues } from './tables.js';

/**
 * The second call of `defineEnum`. One call cannot do both: a call that is given `Self` infers nothing
 * else. Without `Self`, the result is a text, which the compiler quotes in its error. That test
 * mentions `T` so that the compiler waits for the table, and works the result out only once.
 */
export type Definer<Self> = <C, E, R, const T extends object>(
  base: C & (abstract new () => E) & { generateNextValue(...args: never): R },
  table: T & NoInfer<CheckedTable<T, E>>,
) => [Self, T] extends [never, unknown]
  ? 'name the class in the first call, as in: class Color extends defineEnum<Color>()(...)'
  : T[keyof T] extends string | number | bigint
    ? Defined<Self, C, E, T, unknown>
    : Defined<
        Self,
        C,
        E,
        TableValues<AsTable<T>, E, Exclude<AutoValue<E, R>, bigint>>,
        TableFields<AsTable<T>>
      >;

/** No constructor runs for a combination of flags or an unknown value, so those lack the fields. */
export type Defined<Self, C, E, V, F, Keys extends keyof V = keyof V, Value = V[Keys]> =
  BaseFact<E, 'nameless', false> extends true
    ? ('hasAny' extends keyof E ? FlagValues<V> : V) extends infer Values
      ? DefinedClass<C, NamelessMember<Self, C, E, Values> & Partial<F>> &
          MemberStatics<Self, C, Values>
      : never
    : DefinedClass<C, NamedMember<Self, C, E, V, Keys, Value> & F> &
        MemberStatics<Self, C, V, Keys>;

/** A flag's literal type would say nothing of its combinations. */
export type FlagValues<V> = {
  [K in keyof V]: [V[keyof V] & bigint] extends [never] ? number : bigint;
};

/** A class whose members are `M`. */
export type DefinedClass<C, M> = BaseStatics<C> & {
  new (): M;
  /** @deprecated It is 0 until the enum has been used in some other way. Use `members().length`. */
  readonly length: number;
};

/** The statics that declare members cannot be called, but their names stay reserved. */
export type BaseStatics<C> = {
  [K in keyof C as Exclude<K, 'prototype'>]: K extends 'member' | 'auto' | 'alias' | 'create'
    ? unknown
    : C[K];
};

/** Narrows the base's member type, as `create` does. */
export type NamedMember<Self, C, E, V, Keys, Value> = CreatedMember<
  // An `IntEnum` that knows no members has no bigints.
  [Value] extends [number | string]
    ? E
    : [E, IntEnum<unknown>] extends [IntEnum<unknown>, E]
      ? IntEnum<MemberStatics<unknown, C, V>>
      : E,
  [Keys] extends [string] ? Keys : `${Keys & (string | number)}`,
  Value
> &
  // Inside the class, the base's `this` refuses a sibling.
  ('compareTo' extends keyof E ? Ordered<Self> : unknown);

/**
 * A member of a flag or an open enum. Its `name` tells `match` nothing, so our base is given `Shape` in
 * place of `typeof` the class. `E` stays only if it is a user's base, which adds to ours.
 */
export type NamelessMember<
  Self,
  C,
  E,
  V,
  Shape = MemberStatics<unknown, C, V> & Pick<C, 'boundary' & keyof C> & { prototype: Self },
> = 'hasAny' extends keyof E
  ? 'compareTo' extends keyof E
    ? IntFlag<Shape, V[keyof V] & (number | bigint)> & (IntFlag<unknown> extends E ? unknown : E)
    : Flag<Shape, V[keyof V] & (number | bigint)> & (Flag<unknown> extends E ? unknown : E)
  : Enum<Shape, string | null, unknown> &
      (Enum<unknown, string | null, unknown> extends E ? unknown : E);

/** A static field for each name. A table whose names are not known gives none. */
export type MemberStatics<Self, C, V, Keys extends keyof V = keyof V> = string extends Keys
  ? unknown
  : [
        | (Keys & Extract<keyof C | keyof CallableFunction | keyof typeof Object.prototype, string>)
        | (Keys & `${string}_`),
      ] extends [never]
    ? TableStatics<Self, V, Keys>
    : // A key that is renamed loses its doc comment, so the others are mapped apart.
      { [K in keyof V as Reserved<C, K> extends true ? never : K]: V[K] } & {
          [K in keyof V as Reserved<C, K> extends true ? `${K & string}_` : never]: V[K];
        } extends infer Renamed
      ? TableStatics<Self, Renamed, keyof Renamed>
      : never;

/**
 * Mapping over `Keys` keeps the entries' doc comments, and drops a native enum's reverse mapping.
 * `~fields` tells these from a static such as `DEFAULT`, which is no name. It is absent at run time.
 */
export type TableStatics<Self, V, Keys extends keyof V> = {
  readonly [K in Keys]: Member<Self, V[K]>;
} & { readonly '~fields': Keys };
