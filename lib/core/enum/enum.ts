import { addAlias, addValueAliases } from '../registry/aliases.js';
import { increment } from '../registry/auto.js';
import { claimMember } from '../registry/construct.js';
import {
  declareAlias,
  declareAuto,
  declareMember,
  unsealedRegistryOf,
} from '../registry/declare.js';
import { toJSON } from '../registry/json.js';
import { settledStateOf } from '../registry/naming.js';
import type { Class, Rules, State } from '../registry/records.js';
import { COMMON_RULES, defineBase, membersOf, registryOf, stateOf } from '../registry/registry.js';
import { defineInheritedStatics } from '../registry/statics.js';
import type { Created, Pairs, Source } from '../types/creating.js';
import type { AutoValue, Counting, Creatable, Stored, Takes, ValueIn } from '../types/declaring.js';
import type { Member, NameOf, ValueOf } from '../types/fields.js';
import type { Boundary, Found, Receiver } from '../types/lookups.js';
import type { CaseNames, Exhaustive, Handlers, Result, UnionOnly } from '../types/matching.js';
import type { AnySelf, Identity, Of } from '../types/self.js';
import { comparable } from '../values/comparable.js';
import type { Link } from '../values/member-link.js';
import { create } from './create.js';
import { addAdapters } from './adapters.js';
import { dispatch } from './match.js';
import { addStandIns } from './stand-ins.js';
import { operandOf, reprOf, textOf } from './text.js';

/** A member of any enum. Wider than `Enum`, since flags and open enums have nameless members. */
export type AnyMember = Enum<AnySelf, string | null, unknown>;

/**
 * A fixed set of named singletons. Python: `enum.Enum`.
 *
 * @example
 * ```ts
 * @enumeration
 * class Color extends Enum<typeof Color> {
 *   static readonly RED = Color.member(1);
 *   static readonly GREEN = Color.auto();
 * }
 * ```
 *
 * @typeParam Self - `typeof` the subclass, which gives `name` and `value` their literal types.
 * @typeParam OtherName - For the library's bases whose members are not all declared. Leave it out.
 * @typeParam OtherValue - Also for the library's bases. Leave it out.
 */
export class Enum<Self = AnySelf, OtherName extends string | null = never, OtherValue = never> {
  /** The name of the first static field that holds this member. */
  declare readonly name: NameOf<Self> | OtherName;
  /** The value that the member was declared with. */
  declare readonly value: ValueOf<Self> | OtherValue;
  /** Keeps enums apart for the compiler. Absent at run time. */
  declare readonly '~self': Identity<Self>;
  /** @internal */
  declare readonly _state_: Link<State>;

  /** Runs once for each member, through `member` or `auto`. Calling it with `new` throws. */
  constructor() {
    return claimMember(new.target) as this;
  }

  /** Declares a member. `args` go to the constructor. A repeated value gives the earlier member. */
  static member<E, A extends unknown[], const V extends Takes<E>>(
    this: new (...args: A) => E,
    value: V,
    ...args: A
  ): Member<E, Stored<E, V>> {
    return declareMember(unsealedRegistryOf(this), value, args) as never;
  }

  /** Declares a member whose value comes from `generateNextValue`. Python: `auto()`. */
  static auto<E, A extends unknown[], R>(
    this: Counting<E, A, R>,
    ...args: A
  ): Member<E, AutoValue<E, R>> {
    return declareAuto(unsealedRegistryOf(this), args) as never;
  }

  /** Declares another name for an earlier member, and keeps that name out of the `name` type. */
  static alias<E>(this: Of<E>, member: NoInfer<E>): E {
    return declareAlias(unsealedRegistryOf(this), member) as E;
  }

  /**
   * Makes a sealed enum from names (a string or a list), `[name, value, ...args]` items, an object, a
   * `Map` or a native enum. `boundary` is for flags. Python: `Enum('Animal', 'ANT BEE', start=1)`.
   */
  static create<
    C,
    E,
    R,
    const S extends Source<Creatable<E>, A>,
    B extends Boundary = never,
    A extends unknown[] = [],
  >(
    this: C & Counting<E, A, R>,
    name: string,
    source: S,
    options?: { readonly start?: number; readonly boundary?: B },
  ): Created<C, E, Pairs<S, Exclude<AutoValue<E, R>, bigint>>, B> {
    return create(this as unknown as Class, name, source, options) as never;
  }

  /** Override to give a member for a value that has none, or `undefined`. Python: `_missing_`. */
  static missing(value: unknown): unknown;
  static missing(): unknown {
    return undefined;
  }

  /**
   * Override to choose what `auto()` gives. By default: one more than the highest value so far.
   * Python: `_generate_next_value_`.
   */
  static generateNextValue(
    name: string,
    start: number,
    count: number,
    lastValues: readonly unknown[],
  ): unknown {
    return count === 0 ? start : increment(this.name, lastValues);
  }

  /** The member with this value, or a `ValueError`. Python: `Color(1)`. */
  declare static fromValue: <E = AnyMember, B = unknown>(
    this: Receiver<E, B>,
    value: unknown,
  ) => Found<E, B>;
  /** The member with this value, or `undefined`. */
  declare static tryFromValue: <E = AnyMember, B = unknown>(
    this: Receiver<E, B>,
    value: unknown,
  ) => Found<E, B> | undefined;
  /** The member with this name or alias, or a `KeyError`. Python: `Color['RED']`. */
  declare static fromName: <E = AnyMember>(this: Receiver<E>, name: string) => E;
  /** The member with this name or alias, or `undefined`. */
  declare static tryFromName: <E = AnyMember>(this: Receiver<E>, name: string) => E | undefined;
  /** The member that `JSON.stringify` wrote as this data, or a `ValueError`. */
  declare static fromJSON: <E = AnyMember, B = unknown>(
    this: Receiver<E, B>,
    json: unknown,
  ) => Found<E, B>;
  /** Whether this is a member or a member's value. Python: `x in Color`. */
  declare static has: (value: unknown) => boolean;
  /** Whether this is a name or an alias. Python: `'RED' in Color.__members__`. */
  declare static hasName: (name: string) => boolean;
  /** The members in order, without aliases, as one frozen array. Python: `list(Color)`. */
  declare static members: <E = AnyMember>(this: Receiver<E>) => readonly E[];
  /** The names of `members()`. */
  declare static names: <C = unknown>(this: C | void) => NameOf<C>[];
  /** The values of `members()`. */
  declare static values: <E = AnyMember>(this: Receiver<E>) => ValueIn<E>[];
  /** Every name with its member, aliases included. Python: `Color.__members__.items()`. */
  declare static entries: <E = AnyMember>(this: Receiver<E>) => [name: string, member: E][];

  /** @internal */
  declare static readonly _rules_: Rules;

  /** Iterates the members. TypeScript types them as the base class, so prefer `members()`. */
  static [Symbol.iterator](): IterableIterator<AnyMember> {
    return (membersOf(registryOf(this)) as AnyMember[]).values();
  }

  /** The member's other names, in order of declaration. */
  get aliases(): string[] {
    return [...(stateOf(this).aliases ?? [])];
  }

  /** Adds another name for this member. Python: `_add_alias_`. */
  addAlias(name: string): this {
    addAlias(stateOf(this), name);
    return this;
  }

  /** Adds other values that find this member. Python: `_add_value_alias_`. */
  addValueAlias(...values: unknown[]): this {
    addValueAliases(stateOf(this), values);
    return this;
  }

  /** As `===`, but `IntEnum`, `IntFlag` and `StrEnum` members equal their values. Python: `==`. */
  equals(other: unknown): boolean {
    if (this === other) return true;
    // A copy of a member shares its state.
    if (other instanceof Enum && stateOf(other) === stateOf(this)) return true;
    return comparable(this) === comparable(other);
  }

  // A union of enums has only the signatures that do not mention the class. `_` has its own
  // `Handlers`, as it would be lost among a flag's names, which are any string.
  /** For a member of one of several enums: calls the handler for its name, or else `_`. */
  match<
    M,
    N extends string | null,
    R,
    H extends Handlers<N & string, M, R> & Handlers<never, M, R>,
  >(
    this: M & { readonly name: N },
    handlers: H & Exhaustive<H, N & string, N>,
    ...nothing: UnionOnly<M, N>
  ): R & Result<H>;
  /** Calls the handler for this member's name, or else `_`. The compiler checks that none is missing. */
  match<N extends string | null, R, H extends Handlers<CaseNames<Self, N>, this, R>>(
    this: { readonly name: N },
    handlers: H & Exhaustive<H, CaseNames<Self, N>, N>,
  ): R & Result<H>;
  match(handlers: Record<string, unknown>): unknown {
    return dispatch(this, handlers, this);
  }

  /** `<Color.RED: 1>`, which `console.log` shows too. Python: `repr()`. */
  repr(): string {
    return reprOf(this);
  }

  /** `Color.RED`, or the value for an `IntEnum`, `IntFlag` or `StrEnum`. Python: `str()`. */
  toString(): string;
  toString(radix?: unknown): string {
    return textOf(this, radix);
  }

  /** The value as JSON data, with a bigint as decimal text. `fromJSON` is the inverse. */
  toJSON(): unknown {
    return toJSON(settledStateOf(this));
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): unknown {
    return hint === 'string' ? this.toString() : operandOf(this);
  }
}

// No base has a static block, which React Native's compiler refuses.
defineBase(Enum, {
  ...COMMON_RULES,
  counter: Enum.generateNextValue,
  missing: Enum.missing,
  toJSON: Enum.prototype.toJSON,
});
defineInheritedStatics(Enum);
addStandIns(Enum.prototype);
addAdapters(Enum);
