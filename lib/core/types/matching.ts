/* The handlers of a `match`, checked for completeness. */
import type { NameOf } from './fields.js';

/** The names to match on. A wide `N` (a flag's `string | null`) says nothing, so `Self` decides. */
export type CaseNames<Self, N> = string extends N ? NameOf<Self> : N & string;

/**
 * Handlers for a `match`. `R` is inferred only from the type that the caller expects, so that the
 * handlers' literals stay literal.
 */
export type Handlers<Names extends string, E, R> = { [K in Names | '_']?: (member: E) => R };

/** The type that a handler for an unknown name would need. Its name is the error message. */
export interface NotAMemberName {
  readonly '~error': never;
}

/**
 * Demands a handler for every name or else `_`, which members without a name always need. Refuses
 * other keys, since an inferred type argument escapes the check for excess properties.
 */
export type Exhaustive<H, Names extends string, N> = {
  [K in keyof H]: `${K & (string | number)}` extends Names | '_' ? unknown : NotAMemberName;
} & ('_' extends keyof H ? unknown : Record<null extends N ? '_' : Names, unknown>);

/** The union of what the handlers return. */
export type Result<H> = {
  [K in keyof H]-?: NonNullable<H[K]> extends (...args: never) => infer R ? R : never;
}[keyof H];

/**
 * Further parameters, which a call may leave out only if `M` is a union. For any other call the
 * signature has the wrong length, and so stays out of the error for a forgotten handler. The test of
 * `Known` always passes: it puts the count off until the call, even where `M` is an unresolved `this`.
 */
export type UnionOnly<M, Known, All = M> = [Known] extends [unknown]
  ? [nothing: M extends unknown ? ([All] extends [M] ? never : void) : never]
  : never;
