/* How a class passes its own type to its base. */

/**
 * The default of every `Self` parameter. It has to be `any`: `Self` is invariant (see `Identity`),
 * so with no other default would a `Color` be assignable to plain `Enum`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnySelf = any;

/** Uses `Self` in both directions, so that an enum does not pass for one that has more members. */
export type Identity<Self> = (cls: Self) => Self;

/** Statics cannot see a class's type arguments, so they learn the member type from `this`. */
export type Of<E> = abstract new (...args: never) => E;

/** A class decorator for either decorator mode, which also works as a plain function. */
export type Sealer = <C extends Of<object>>(cls: C, context?: ClassDecoratorContext) => C;
