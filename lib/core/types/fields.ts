/* Every type trick of the core, each with the reason it is needed. */
import type { Enum } from '../enum/enum.js';
import type { Flag } from '../flag/flag.js';
import type { IntFlag } from '../flag/int-flag.js';

/**
 * The default of every `Self` parameter. It has to be `any`: `Self` is invariant (see `Identity`),
 * so with no other default would a `Color` be assignable to plain `Enum`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnySelf = any;

/** Uses `Self` in both directions, so that an enum does not pass for one that has more members. */
export type Identity<Self> = (cls: Self) => Self;

/**
 * Carries `V` to the mapped types below. Being empty, it leaves `Color.RED` and `Color.GREEN`
 * interchangeable, which a real brand would not.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface Declared<V> {}

/** A member of `E` that was declared with the value `V`. Interchangeable with `E`. */
export type Member<E, V> = E & { readonly '~value'?: Declared<V> };

/** A member of any enum. Wider than `Enum`, since flags and open enums have nameless members. */
export type AnyMember = Enum<AnySelf, string | null, unknown>;

/** Any enum class whose members are `E`: the parameter type for code that works on every enum. */
export interface EnumClass<E extends AnyMember = AnyMember> extends Statics<NoInfer<E>> {
  new (...args: never): E;
}

/** The statics are generic, so inferring `E` from them would only widen it. */
interface Statics<E extends AnyMember> {
  readonly name: string;
  members(): readonly E[];
  entries(): [name: string, member: E][];
  names(): string[];
  values(): unknown[];
  fromValue(value: unknown): E;
  tryFromValue(value: unknown): E | undefined;
  fromName(name: string): E;
  tryFromName(name: string): E | undefined;
  fromJSON(json: unknown): E;
  has(value: unknown): boolean;
  hasName(name: string): boolean;
}

/**
 * A member of the same enum. Methods take this besides `this`, which inside the class would refuse
 * `this.has(Perm.R)`. A created enum's `Self` is `unknown`, and there `this` is enough.
 */
export type Sibling<Self> = 0 extends 1 & Self
  ? AnyMember
  : Self extends { prototype: infer E }
    ? E
    : never;

/** Statics cannot see a class's type arguments, so they learn the member type from `this`. */
export type Of<E> = abstract new (...args: never) => E;

/** Whether `C` has a static `N` that is no member. `Function` stands for what every class has. */
type Taken<C, N> = N extends keyof CallableFunction | keyof typeof Object.prototype | '__proto__'
  ? true
  : N extends keyof C
    ? C[N] extends { readonly '~self': unknown }
      ? false
      : true
    : false;

/** The type-level twin of `fieldFor`. */
type Reserved<C, N> =
  Taken<C, N> extends true ? true : N extends `${infer Stem}_` ? Reserved<C, Stem> : false;

type NameFor<C, K> = K extends `${infer N}_`
  ? Reserved<C, N> extends true
    ? N
    : K
  : `${K & (string | number)}`;

/** The fields that `member` or `auto` filled. Tests the key: any type extends an optional one. */
type Fields<C> = {
  [K in keyof C]: unknown extends C[K] ? never : '~value' extends keyof C[K] ? K : never;
}[Exclude<keyof C, 'prototype'>];

/** The union of an enum's names, without aliases: `NameOf<typeof Color>`. */
export type NameOf<C> = unknown extends C ? string : NameFor<C, Fields<C>> & string;

/** `Lowercase<string>` marks a `StrEnum` auto value, which is its name in lower case. */
type Settled<V, Name> =
  Lowercase<string> extends V ? (V extends Lowercase<string> ? Lowercase<Name & string> : V) : V;

/** Mapped, since a test of `keyof C` for each field would take quadratic time. */
type Values<C> = {
  [K in keyof C]: C[K]['~value' & keyof C[K]] extends Declared<infer V> | undefined
    ? Settled<V, NameFor<C, K>>
    : never;
};

/** The union of an enum's values: `ValueOf<typeof Color>`. */
export type ValueOf<C> = unknown extends C ? unknown : Values<C>[Fields<C>];

/** Each name with its own value. An enum made from data has no fields that the compiler knows. */
export type ValuesByName<C extends EnumClass> = [Fields<C>] extends [never]
  ? Record<string, InstanceType<C>['value']>
  : { -readonly [K in Fields<C> as NameFor<C, K>]: Values<C>[K] };

/** One fact from the `~base` property, through which a base tunes the statics that it inherits. */
type BaseFact<E, Fact extends string, Default> = '~base' extends keyof E
  ? NonNullable<E['~base']> extends Record<Fact, infer T>
    ? T
    : Default
  : Default;

/** What `member` accepts: the base's values, or a member that has one. */
export type Takes<E> = BaseFact<E, 'takes', unknown> | Holding<BaseFact<E, 'takes', never>>;

interface Holding<V> {
  readonly value: V;
}

/** What `create` accepts, where a flag's type is not yet chosen. */
export type Creatable<E> = BaseFact<E, 'takes', unknown>;

/** The value that `member(V)` stores. A flag's literal type would say nothing of its combinations. */
export type Stored<E, V> = 'hasAny' | '~base' extends keyof E
  ? ValueIn<E>
  : '~base' extends keyof E
    ? V extends Holding<infer Inner>
      ? Inner
      : V
    : V;

/** The bases' hooks return `unknown`, so a narrower result `R` shows that the class has its own. */
export type AutoValue<E, R> = unknown extends R ? BaseFact<E, 'auto', number> : R;

/** A class whose constructor takes `A` and whose `generateNextValue` returns `R`. */
export type Counting<E, A extends unknown[], R> = (new (...args: A) => E) & {
  generateNextValue(...args: never): R;
};

/** Reads one property and no more. A constraint on `E` would be circular inside the class. */
export type ValueIn<E> = E extends { readonly value: infer V } ? V : never;

/** The plain integer that a flag class gives for unknown bits, if its boundary is `'eject'`. */
export type Ejected<C, V> = unknown extends C
  ? never
  : C extends { readonly boundary: 'eject' }
    ? V
    : never;

/** A class, or nothing for a lookup that is called detached. */
export type Receiver<E, B = unknown> = (Of<E> & { readonly boundary?: B; name: string }) | void;

/** What a lookup by value gives, where `B` is the class's boundary. */
export type Found<E, B> = E | Ejected<{ boundary: B }, ValueIn<E>>;

/** What a flag does with bits that no member has. Python: `FlagBoundary`. */
export type Boundary = 'strict' | 'conform' | 'eject' | 'keep';

/** A class decorator for either decorator mode, which also works as a plain function. */
export type Sealer = <C extends Of<object>>(cls: C, context?: ClassDecoratorContext) => C;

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

/** What `create` reads members from. An object admits strings, for a native enum's reverse mapping. */
export type Source<V> =
  string | Iterable<string | readonly [string, V]> | { readonly [name: string]: V | string };

type Split<S, Gap extends string, Done = never> = S extends `${infer Head}${Gap}${infer Tail}`
  ? Split<Tail, Gap, Done | Head>
  : Done | S;

type Words<S> = Exclude<Split<Split<Split<Split<S, '\n'>, '\t'>, ','>, ' '>, ''>;

type Pair<Item, Auto> = Item extends string
  ? [Item, Settled<Auto, Item>]
  : Item extends readonly [infer N, infer V]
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

/** Listed before the base's member type, so that its operations, with their `| V`, are chosen. */
type Ejecting<E, V extends number | bigint> = 'compareTo' extends keyof E
  ? IntFlag<{ boundary: 'eject' }, V>
  : Flag<{ boundary: 'eject' }, V>;

type CreatedFlag<C, E, Name extends string, V extends number | bigint> = CreatedEnum<
  C,
  CreatedMember<[Ejected<C, V>] extends [never] ? E : Ejecting<E, V> & E, Name, V>,
  Name extends unknown ? [Name, V] : never
>;

/** A `Variant`'s payload types by case: read from its class, or given as they are. */
export type Payloads<Cases> = Cases extends { prototype: unknown }
  ? {
      [K in Fields<Cases>]: Cases[K]['~value' & keyof Cases[K]] extends
        Declared<infer P> | undefined
        ? P
        : never;
    }
  : Cases;

/** As `Handlers`, for a `Variant`: a case gets its payload, and the default the whole value. */
export type PayloadHandlers<P, E, R> = { [K in keyof P]?: (payload: P[K]) => R } & {
  _?: (value: E) => R;
};
