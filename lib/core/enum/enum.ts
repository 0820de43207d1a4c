import { increment } from '../registry/auto.js';
import { claim } from '../registry/construct.js';
import { create } from './create.js';
import { declare, declareAuto, declareValueAliases, unsealed } from '../registry/declare.js';
import { fail } from '../values/errors.js';
import { toJSON } from '../registry/json.js';
import { MAX_LENGTH } from '../values/limits.js';
import { lookupsOf, type Lookups } from '../registry/lookup.js';
import { dispatch } from './match.js';
import { readEarly } from '../registry/naming.js';
import { label, membersOf, registryOf, type Class, type Rules } from '../registry/registry.js';
import { repr } from '../values/repr.js';
import { addAlias } from '../registry/seal.js';
import { ownerOf, unwrap, type State } from '../values/member-link.js';
import type {
  AnyMember,
  AnySelf,
  AutoValue,
  Boundary,
  CaseNames,
  Counting,
  Creatable,
  Created,
  Exhaustive,
  Found,
  Handlers,
  Identity,
  Member,
  NameOf,
  Of,
  Pairs,
  Receiver,
  Result,
  Source,
  Stored,
  Takes,
  ValueIn,
  ValueOf,
} from '../types/fields.js';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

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
 * @typeParam OtherValue - Likewise.
 */
export class Enum<Self = AnySelf, OtherName extends string | null = never, OtherValue = never> {
  /** The name of the first static field that holds this member. */
  declare readonly name: NameOf<Self> | OtherName;
  /** The value that the member was declared with. */
  declare readonly value: ValueOf<Self> | OtherValue;
  /** Keeps enums apart for the compiler. Absent at run time. */
  declare readonly '~self': Identity<Self>;
  /** @internal */
  declare readonly _state_: State;

  /** Runs once for each member, through `member` or `auto`. Calling it with `new` throws. */
  constructor() {
    return claim(this as AnyMember, new.target) as this;
  }

  /** Declares a member. `args` go to the constructor. A repeated value gives the earlier member. */
  static member<E, A extends unknown[], const V extends Takes<E>>(
    this: new (...args: A) => E,
    value: V,
    ...args: A
  ): Member<E, Stored<E, V>> {
    return declare(unsealed(this), value, args) as never;
  }

  /** Declares a member whose value comes from `generateNextValue`. Python: `auto()`. */
  static auto<E, A extends unknown[], R>(
    this: Counting<E, A, R>,
    ...args: A
  ): Member<E, AutoValue<E, R>> {
    return declareAuto(unsealed(this), args) as never;
  }

  /** Declares another name for an earlier member, and keeps that name out of the `name` type. */
  static alias<E>(this: Of<E>, member: NoInfer<E>): E {
    const registry = unsealed(this);
    return ownerOf(member) === registry
      ? member
      : fail(`${repr(member)} is not a member of ${registry.name}; use another field`);
  }

  /**
   * Makes a sealed enum from names (a string or a list), `[name, value]` pairs, an object, a `Map`
   * or a native enum. `boundary` is for flags. Python: `Enum('Animal', 'ANT BEE', start=1)`.
   */
  static create<C, E, R, const S extends Source<Creatable<E>>, B extends Boundary = never>(
    this: C & Counting<E, [], R>,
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
    return count ? increment(this.name, lastValues) : start;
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
  static readonly _rules_: Rules = { counter: this.generateNextValue };

  // Each class gets its own lookups, so that they work detached.
  static {
    for (const key in lookupsOf(registryOf(this))) {
      Object.defineProperty(this, key, {
        get() {
          return lookupsOf(registryOf(this))[key as keyof Lookups];
        },
        set(value) {
          Object.defineProperty(this, key, { value, writable: true, configurable: true });
        },
      });
    }
    for (const key of ['name', 'value'] as const) {
      Object.defineProperty(this.prototype, key, {
        get() {
          return readEarly(this, key);
        },
      });
    }
  }

  /** Iterates the members. TypeScript types them as the base class, so prefer `members()`. */
  static [Symbol.iterator](): IterableIterator<AnyMember> {
    return membersOf(registryOf(this)).values();
  }

  /** @internal */
  static [INSPECT](): string {
    return label(registryOf(this));
  }

  /** The member's other names, in order of declaration. */
  get aliases(): string[] {
    return [...this._state_.registry.byName].flatMap(([name, member]) =>
      member !== (this as unknown) || name === member.name ? [] : name,
    );
  }

  /** Adds another name for this member. Python: `_add_alias_`. */
  addAlias(name: string): this {
    addAlias(this._state_, name);
    return this;
  }

  /** Adds other values that find this member. Python: `_add_value_alias_`. */
  addValueAlias(...values: unknown[]): this {
    declareValueAliases(this._state_, values);
    return this;
  }

  /** As `===`, but `IntEnum`, `IntFlag` and `StrEnum` members equal their values. Python: `==`. */
  equals(other: unknown): boolean {
    return unwrap(this) === unwrap(other);
  }

  /** Calls the handler for this member's name, or else `_`. The compiler checks that none is missing. */
  match<N extends string | null, R, H extends Handlers<CaseNames<Self, N>, this, R>>(
    this: { readonly name: N },
    handlers: H & Exhaustive<H, CaseNames<Self, N>, N>,
  ): R & Result<H> {
    return dispatch(this, handlers, this) as never;
  }

  /** `<Color.RED: 1>`, which `console.log` shows too. Python: `repr()`. */
  repr(): string {
    const { name, value } = this;
    return `<${this._state_.registry.name}${name ? '.' + name : ''}: ${repr(value, MAX_LENGTH)}>`;
  }

  /** `Color.RED`, or the value for an `IntEnum`, `IntFlag` or `StrEnum`. Python: `str()`. */
  toString(): string {
    const { name, value } = this;
    const { registry } = this._state_;
    return registry.rules.raw
      ? String(value)
      : `${registry.name}${name ? '.' + name : `(${repr(value, MAX_LENGTH)})`}`;
  }

  /** The value as JSON data, with a bigint as decimal text. `fromJSON` is the inverse. */
  toJSON(): unknown {
    return toJSON(this as AnyMember);
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): unknown {
    if (hint === 'string') return this.toString();
    return this._state_.registry.rules.raw
      ? this.value
      : fail(`cannot use <, + or == on ${repr(this)}; use its value or String()`);
  }

  /** @internal */
  [INSPECT](): string {
    return this.repr();
  }
}
