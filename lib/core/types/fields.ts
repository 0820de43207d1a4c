/* Reads an enum's names and values from the types of its static fields. */

/**
 * Carries `V` to the mapped types below. Being empty, it leaves `Color.RED` and `Color.GREEN`
 * interchangeable, which a real brand would not.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface Declared<V> {}

/** A member of `E` that was declared with the value `V`. Interchangeable with `E`. */
export type Member<E, V> = E & { readonly '~value'?: Declared<V> };

/** Whether `C` has a static `N` that is no member. `Function` stands for what every class has. */
export type Taken<C, N> = N extends
  keyof CallableFunction | keyof typeof Object.prototype | '__proto__'
  ? true
  : N extends keyof C
    ? C[N] extends { readonly '~self': unknown }
      ? false
      : true
    : false;

/** The type-level twin of `fieldFor`. */
export type Reserved<C, N> =
  Taken<C, N> extends true ? true : N extends `${infer Stem}_` ? Reserved<C, Stem> : false;

export type NameFor<C, K> = K extends `${infer N}_`
  ? Reserved<C, N> extends true
    ? N
    : K
  : `${K & (string | number)}`;

/**
 * The fields that `member` or `auto` filled, or that a table lists. It looks for the key `~value`
 * with `keyof`, because the key is optional, and `extends` would pass for a type that lacks it.
 */
export type Fields<C> = {
  [K in keyof C]: unknown extends C[K] ? never : '~value' extends keyof C[K] ? K : never;
}[Exclude<keyof C, 'prototype'> & ('~fields' extends keyof C ? C['~fields'] : unknown)];

/** The fields that hold a member, aliases too. An annotation such as `RED: Color` hides the difference. */
export type MemberFields<C> = {
  [K in keyof C]: unknown extends C[K] ? never : '~self' extends keyof C[K] ? K : never;
}[Exclude<keyof C, 'prototype'>];

/** The union of an enum's names, without aliases: `NameOf<typeof Color>`. */
export type NameOf<C> = unknown extends C
  ? string
  : ([Fields<C>] extends [never] ? MemberFields<C> : Fields<C>) extends infer Keys
    ? // Most fields are their own names, which one test can tell for them all.
      ([Keys & (`${string}_` | number | symbol)] extends [never] ? Keys : NameFor<C, Keys>) & string
    : never;

/** `Lowercase<string>` marks a `StrEnum` auto value, which is its name in lower case. */
export type Settled<V, Name> =
  Lowercase<string> extends V ? (V extends Lowercase<string> ? Lowercase<Name & string> : V) : V;

/** Each field's value. It is a mapped type, since testing each field in turn takes quadratic time. */
export type Values<C> = {
  [K in keyof C]: C[K]['~value' & keyof C[K]] extends Declared<infer V> | undefined
    ? Settled<V, NameFor<C, K>>
    : never;
};

/** The union of an enum's values: `ValueOf<typeof Color>`. */
export type ValueOf<C> = unknown extends C ? unknown : Values<C>[Fields<C>] | HiddenValue<C>;

/** `unknown` if annotations hide the value of every member. */
export type HiddenValue<C> = [Fields<C>] extends [never]
  ? [MemberFields<C>] extends [never]
    ? never
    : unknown
  : never;
