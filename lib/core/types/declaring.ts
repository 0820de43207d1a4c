/* What `member` and `auto` take and give, which depends on the base. */

/** One fact from the `~base` property, through which a base tunes the statics that it inherits. */
export type BaseFact<E, Fact extends string, Default> = '~base' extends keyof E
  ? NonNullable<E['~base']> extends Record<Fact, infer T>
    ? T
    : Default
  : Default;

/** What `member` accepts: the base's values, or a member that has one. */
export type Takes<E> = BaseFact<E, 'takes', unknown> | Holding<BaseFact<E, 'takes', never>>;

/** A member, or anything else, that has a value of type `V`. */
export interface Holding<V> {
  readonly value: V;
}

/** What `create` accepts, where a flag's type is not yet chosen. */
export type Creatable<E> = BaseFact<E, 'takes', unknown>;

/** The value that `member(V)` stores. A flag's literal type would say nothing of its combinations. */
export type Stored<E, V> = '~base' extends keyof E
  ? 'hasAny' extends keyof E
    ? ValueIn<E>
    : V extends Holding<infer Inner>
      ? Inner
      : V
  : V;

/** The bases' hooks return `unknown`, so a narrower result `R` shows that the class has its own. */
export type AutoValue<E, R> = unknown extends R ? BaseFact<E, 'auto', number> : R;

/** A class whose constructor takes `A` and whose `generateNextValue` returns `R`. */
export type Counting<E, A extends unknown[], R> = (new (...args: A) => E) & {
  generateNextValue(...args: never): R;
};

/** The type of `E`'s value, read from that one property. A constraint on `E` would be circular. */
export type ValueIn<E> = E extends { readonly value: infer V } ? V : never;
