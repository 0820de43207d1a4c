/* What the library keeps about an enum and its members. */
import type { BasicState, Link } from '../values/member-link.js';
import type { ValueMap } from '../values/value-map.js';

/** A member, as the internals see it. */
export interface Instance {
  readonly name: string | null;
  readonly value: unknown;
  readonly _state_: Link<State>;
  toJSON(): unknown;
}

/**
 * The hidden record of one member. Each enum's members have a shape of their own, which slows the
 * code that all enums share. These records do not, so that code reads them instead.
 */
export interface State extends BasicState {
  readonly registry: Registry;
  /** For an `auto()` that proved to repeat a value, this is the earlier member. */
  member: Instance | undefined;
  /** False for a flag's combinations and for pseudo-members. */
  isDeclared: boolean;
  /** Its constructor is running. */
  isUnderConstruction: boolean;
  /** An `auto()` whose value may depend on its name has none until it is named. */
  awaitsName: boolean;
  aliases: Set<string> | undefined;
  valueAliases: unknown[] | undefined;
}

/** An enum class, as the internals see it. */
export interface Class {
  new (...args: unknown[]): Instance;
  readonly prototype: Instance;
  readonly _rules_: Rules;
  readonly boundary?: unknown;
  fromJSON(json: unknown): unknown;
  missing(value: unknown): unknown;
  generateNextValue(name: string, start: unknown, count: number, last: unknown[]): unknown;
}

/** Everything that lasts about one enum class. */
export interface Registry {
  readonly cls: Class;
  readonly rules: Rules;
  name: string;
  /** In order of declaration, without aliases. */
  readonly declared: Set<Instance>;
  /** In order of declaration, with aliases. */
  readonly byName: Map<string, Instance>;
  /** With value aliases. */
  readonly byValue: ValueMap<Instance>;
  /** The texts and names that have been found. V8 finds a property sooner than a key of a `Map`. */
  readonly foundByText: Record<string, Instance>;
  readonly foundByName: Record<string, Instance>;
  /** The numbers that have been found, each in one of 1,024 slots. */
  readonly foundByNumber: (State | undefined)[];
  /** Present until the class is sealed. */
  draft: Draft | undefined;
  /** The one member whose constructor may run now. */
  underConstruction: Instance | undefined;
  /** What is worked out from the members on first use. Replaced whenever they change. */
  derived: Derived;
  /** The members that no field declares, if the base keeps any. */
  undeclared: Undeclared | undefined;
  /** The undeclared members that have value aliases. */
  aliasedUndeclared?: Set<Instance>;
}

/** What only declaring needs. Sealing drops it. */
export interface Draft {
  /** The value of each name so far: the `lastValues` of a user's `generateNextValue`. */
  readonly lastValues: unknown[];
  /** The `lastValues` of a base's own hook. Of the numbers, it keeps only the highest. */
  readonly highestValues: unknown[];
  /** The `generateNextValue` that the class had when the first `auto()` got its value. */
  generator: unknown;
  /** Some member awaits its name. */
  isWaiting: boolean;
  /** Work that waits until the fields have given their names. */
  readonly deferred: (() => void)[];
}

export interface Derived {
  /** What `members()` gives. */
  listed: readonly Instance[] | undefined;
  /** Members by what their `toJSON` writes, and by the JSON form of their values. */
  byWritten: ValueMap<Instance[]> | undefined;
  byValueForm: ValueMap<Instance[]> | undefined;
  /** Members by what their `toJSON` would write under an alias's name. */
  byAliasWritten: ValueMap<Instance[]> | undefined;
  /** The names of the fields that any member has. */
  fieldNames: ReadonlySet<string> | undefined;
  /** Whether the class has its own `toJSON`, and its own `compareTo`. */
  hasOwnJSON: boolean | undefined;
  hasOwnOrder: boolean | undefined;
  /** Whether the class's own `fromJSON` passes values to the inherited one. */
  getsValues: boolean | undefined;
  /** The members in the order of its own `compareTo`, and in that of their values. */
  ownRanking: Ranking | undefined;
  valueRanking: Ranking | undefined;
}

export interface Ranking {
  readonly members: Instance[];
  /** Whether `members` is sorted. It is unset if two of them cannot be compared. */
  isSorted?: boolean;
  /** Whether sorting the members by value would give the same order. */
  followsValues?: boolean;
  /** The ranks that have been worked out. */
  readonly known: WeakMap<Instance, number>;
}

export interface Undeclared {
  /** The member that has this value, if that keeps the value from becoming an alias. */
  find?(value: unknown): Instance | undefined;
  /** The JSON of an undeclared member's value. Undefined if it would not read back. */
  toJSON(value: unknown): unknown;
}

/** What sets one base class apart from the others. */
export interface Rules {
  /**
   * The registries of the copy of the library that made the base, so that another installed copy
   * finds them. A release may add to these records what an older copy can leave undefined. For any
   * other change, it must give this field a new name.
   */
  readonly registries: {
    get(cls: Class): Registry | undefined;
    set(cls: Class, registry: Registry): void;
    delete(cls: Class): void;
  };
  /** The class whose statics are reserved names, if not the enum's parent, which has the members' too. */
  readonly base?: object;
  /** Members are sets of bits, and their combinations are members too. */
  readonly isFlag?: boolean;
  /** Members stand for their value in comparisons and lookups. */
  readonly isRaw?: boolean;
  /** A value without a member is kept, so even an enum with no members answers lookups. */
  readonly isOpen?: boolean;
  /** The base's own `generateNextValue`, if it needs no name and only the highest value so far. */
  readonly counter?: unknown;
  /** The base's own `missing`, if `tryMissing` can stand in for it. */
  readonly missing?: unknown;
  /** The base's own `toJSON`, to tell it from an override. */
  readonly toJSON?: unknown;
  /** As the base's own `missing`, but builds no error. Without it, that hook finds nothing. */
  tryMissing?(registry: Registry, value: unknown): unknown;
  /** What leads a member to its state. A base can keep more in a subclass. */
  readonly Link: new (state: State) => Link<State>;
  /** Checks a declared value and returns the form to store. */
  accept?(registry: Registry, value: unknown): unknown;
  /** Runs before a member gets a further name. */
  onAlias?(registry: Registry, name: string, member: Instance): void;
  /** The base's own step of sealing. */
  onSeal?(registry: Registry): void;
  /** The members that `members()` lists, if not all of them. */
  list?(registry: Registry): readonly Instance[];
  /** The value that JSON stands for when it is no declared member's, if not the JSON itself. */
  revive?(registry: Registry, json: unknown): unknown;
  /** The undeclared member for which the class's own `toJSON` writes this JSON. */
  readOwnJSON?(registry: Registry, json: unknown): unknown;
  /** Reads the JSON of a value, if there is more to it than `readValueForm`. */
  readJSON?(registry: Registry, json: unknown): unknown;
}
