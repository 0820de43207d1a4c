/* The type of what `toPlain` gives. */
import type { Of } from '../../index.js';
import type { PayloadsOf } from '../variant/payloads.js';

/**
 * `T` with each member replaced by its JSON: what `toPlain` gives, and what goes over the wire.
 *
 * @example
 * ```ts
 * type Sent = Plain<{ status: Status; at: Date }>; // { status: 'new' | 'paid'; at: Date }
 * ```
 */
export type Plain<T> = unknown extends T
  ? T
  : T extends
        string | number | bigint | boolean | symbol | ((...args: never) => unknown) | Of<unknown>
    ? T
    : T extends { readonly '~self': unknown; readonly value: infer V; toJSON(): infer Own }
      ? unknown extends Own
        ? ValueJson<V>
        : Plain<Own>
      : T extends readonly (infer Item)[]
        ? // A mapped array is worked out at once, which a recursive type does not survive.
          Item[] extends T
          ? T extends unknown[]
            ? Plain<Item>[]
            : readonly Plain<Item>[]
          : { [K in keyof T]: Plain<T[K]> }
        : T extends ReadonlyMap<infer K, infer V>
          ? Map<Plain<K>, Plain<V>>
          : T extends ReadonlySet<infer Item>
            ? Set<Plain<Item>>
            : T extends object
              ? PlainInstance<T>
              : T;

/**
 * `Plain` of an object that is no member or collection. Only the type of a literal has an implicit
 * index signature. An interface or a class with methods is taken for an instance.
 */
export type PlainInstance<T> = T extends { toJSON(): infer Own }
  ? true extends HoldsMember<T>
    ? // It is converted only if it holds a member at the time, which a list or an optional field may not.
      Plain<Own> | (true extends HasMemberField<T> | HasMemberField<Own> ? never : T)
    : T
  : T extends { readonly name: infer Name; readonly payload: unknown; repr(): string }
    ? {
        [K in keyof PayloadsOf<T>]: [PayloadsOf<T>[K]] extends [undefined]
          ? { name: K }
          : { name: K; payload: Plain<PayloadsOf<T>[K]> };
      }[Name & keyof PayloadsOf<T>]
    : T extends Record<string, unknown>
      ? { [K in keyof T]: Plain<T[K]> }
      : [MethodsOf<T>] extends [never]
        ? { [K in keyof T]: Plain<T[K]> }
        : true extends HoldsMember<T>
          ? { [K in keyof T as Exclude<K, MethodsOf<T>>]: Plain<T[K]> }
          : T;

/** Includes `true` if `T` or one of its fields is always a member. */
export type HasMemberField<T> = T extends readonly unknown[]
  ? false
  : T extends { readonly '~self': unknown }
    ? true
    : { [K in keyof T]: T[K] extends { readonly '~self': unknown } ? true : false }[keyof T];

export type MethodsOf<T> = {
  [K in keyof T]-?: unknown extends T[K]
    ? never
    : T[K] extends (...args: never) => unknown
      ? K
      : never;
}[keyof T];

/** Includes `true` if `T` leads to a member or a variant. `Depth` ends the search in recursive types. */
export type HoldsMember<T, Depth extends unknown[] = []> = unknown extends T
  ? false
  : Depth['length'] extends 8
    ? false
    : T extends
          string | number | bigint | boolean | symbol | ((...args: never) => unknown) | Of<unknown>
      ? false
      : T extends { readonly '~self': unknown } | { readonly payload: unknown; repr(): string }
        ? true
        : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
          ? HoldsMember<Item, [...Depth, 0]>
          : T extends ReadonlyMap<infer K, infer V>
            ? HoldsMember<K | V, [...Depth, 0]>
            : T extends object
              ? {
                  [K in keyof T]-?: HoldsMember<
                    // A private field shows only in what `toJSON` writes.
                    [K, T[K]] extends ['toJSON', () => infer Own] ? Own : T[K],
                    [...Depth, 0]
                  >;
                }[keyof T]
              : false;

/** The JSON of a member's value: the type-level twin of `jsonFormOf`. */
export type ValueJson<V> = unknown extends V
  ? unknown
  : V extends string | number | boolean | null
    ? V
    : V extends bigint
      ? string
      : V extends undefined | symbol | ((...args: never) => unknown)
        ? never
        : V extends { toJSON(): infer Own }
          ? V extends { readonly '~self': unknown }
            ? Plain<V>
            : Own
          : V extends readonly unknown[]
            ? { -readonly [K in keyof V]: ValueJson<V[K]> }
            : V extends Iterable<infer Item>
              ? ValueJson<Item>[]
              : { -readonly [K in keyof V]: ValueJson<V[K]> };
