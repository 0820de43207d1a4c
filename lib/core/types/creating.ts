/* The class that `create` makes, with literal types read from its source. */
import type { BaseFact } from './declaring.js';
import type { Member, Reserved, Settled } from './fields.js';
import type { Ejected } from './lookups.js';
import type { Identity } from './self.js';

/**
 * What `create` reads members from, where the constructor takes `A`. Only a full item can pass
 * arguments. An object admits strings, for a native enum's reverse mapping.
 */
export type Source<V, A extends unknown[] = []> = [] extends A
  ? string | Iterable<string | readonly [string, V, ...A]> | { readonly [name: string]: V | string }
  : Iterable<readonly [string, V, ...A]>;

export type Split<
  S,
  Gap extends string,
  Done = never,
> = S extends `${infer Head}${Gap}${infer Tail}` ? Split<Tail, Gap, Done | Head> : Done | S;

export type Words<S> = Exclude<Split<Split<Split<Split<S, '\n'>, '\t'>, ','>, ' '>, ''>;

export type Pair<Item, Auto> = Item extends string
  ? [Item, Settled<Auto, Item>]
  : Item extends readonly [infer N, infer V, ...unknown[]]
    ? [N, V]
    : never;

/** A source as a union of `[name, value]`. A native enum's reverse mapping is its `number` key. */
export type Pairs<S, Auto> = S extends string
  ? Pair<Words<S>, Auto>
  : S extends Iterable<infer Item>
    ? Pair<Item, Auto>
    : {
        [K in keyof S]: number extends K ? never : [`${K & (string | number)}`, S[K]];
      }[keyof S];

/**
 * A member made by `create`. No type can pass a new `Self` to an arbitrary base, so this narrows
 * the base's member type `E` instead.
 */
export type CreatedMember<E, Name, Value> = E & {
  readonly name: BaseFact<E, 'nameless', false> extends true ? string | null : Name;
  readonly value: Value;
  readonly '~self': Identity<[Name, Value]>;
};

/** The class that `create` returns: the statics of the base `C`, and a field for each pair. */
export type CreatedEnum<C, E, P extends [string, unknown]> = Omit<C, 'prototype'> & {
  new (): E;
  readonly prototype: E;
} & (string extends P[0]
    ? unknown
    : {
        readonly [Item in P as Reserved<C, Item[0]> extends true ? `${Item[0]}_` : Item[0]]: Member<
          E,
          Item[1]
        >;
      });

/** The result of `create`. A flag's value is `bigint` if any declared value is, else `number`. */
export type Created<C, E, P, B> = [P] extends [[string, unknown]]
  ? 'hasAny' extends keyof E
    ? CreatedFlag<
        [B] extends [never] ? C : C & { readonly boundary: B },
        E,
        P[0],
        [Extract<P[1], bigint>] extends [never] ? number : bigint
      >
    : CreatedEnum<
        C,
        CreatedMember<E, P[0], BaseFact<E, 'nameless', false> extends true ? unknown : P[1]>,
        P
      >
  : never;

/**
 * The operations of a flag that ejects, where `Operand` is what else they take. Listed before the
 * base's member type, so that these signatures, with their `| V`, are chosen.
 */
export interface Ejecting<V, Operand> {
  or(other: this | Operand, ...more: (this | Operand)[]): this | V;
  and(other: this | Operand): this | V;
  xor(other: this | Operand): this | V;
  without(other: this | Operand): this | V;
  not(): this | V;
}

/** A flag class made by `create`. Only an `IntFlag`, which is ordered, combines with integers. */
export type CreatedFlag<C, E, Name extends string, V extends number | bigint> = CreatedEnum<
  C,
  CreatedMember<
    [Ejected<C, V>] extends [never] ? E : Ejecting<V, 'compareTo' extends keyof E ? V : never> & E,
    Name,
    V
  >,
  Name extends unknown ? [Name, V] : never
>;
