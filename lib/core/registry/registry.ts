import { fail } from '../values/errors.js';
import type { Lookups } from './lookup.js';
import type { Masks } from '../flag/masks.js';
import { repr } from '../values/repr.js';
import type { State } from '../values/member-link.js';
import type { AnyMember } from '../types/fields.js';
import { valueMap, type ValueMap } from '../values/value-map.js';
import type { WeakCache } from '../values/interner.js';

/** What sets one base class apart from the others. */
export interface Rules {
  /** Members are sets of bits, and their combinations are members too. */
  readonly flag?: boolean;
  /** Members stand for their value in comparisons and lookups. */
  readonly raw?: boolean;
  /** A value without a member is kept, so even an enum with no members answers lookups. */
  readonly open?: boolean;
  /** The base's own `generateNextValue`, if it needs no name and only the highest value so far. */
  readonly counter?: unknown;
  /** Checks a declared value and returns the form to store. */
  accept?(registry: Registry, value: unknown): unknown;
  /** Runs before a member gets a further name. */
  onAlias?(registry: Registry, name: string, member: AnyMember): void;
  /** The base's own step of sealing. Returns the members that `members()` lists. */
  seal?(registry: Registry): AnyMember[];
  /** The value that a piece of JSON stands for, when it is no declared member's. */
  revive?(registry: Registry, json: unknown): unknown;
}

/** An enum class, as the internals see it. */
export interface Class {
  new (...args: unknown[]): AnyMember;
  readonly _rules_: Rules;
  readonly boundary?: unknown;
  missing(value: unknown): unknown;
  generateNextValue(name: string, start: unknown, count: number, last: unknown[]): unknown;
}

/** Everything known about one enum class. */
export interface Registry {
  readonly cls: Class;
  readonly base: object;
  readonly rules: Rules;
  name: string;
  /** What `members()` gives. Set by sealing, and only then. */
  sealed?: readonly AnyMember[];
  /** In order of declaration, without aliases. */
  readonly declared: Set<AnyMember>;
  /** In order of declaration, with aliases. */
  readonly byName: Map<string, AnyMember>;
  byValue: ValueMap<State>;
  valueAliases: unknown[];
  /** Members by their JSON form, built on first use. */
  byJSON?: ValueMap<AnyMember>;
  /** The value of each name so far: the `lastValues` of a user's hook. */
  readonly lastValues: unknown[];
  /** The same for a base's own hook: of the numbers, only the highest stays. */
  readonly highest: unknown[];
  /** An `auto()` member waits for its name to get its value. */
  waiting?: boolean;
  /** Work that waits until the fields have given their names. */
  readonly queued: (() => void)[];
  lookups?: Lookups;
  /** A cache of lookups by number, indexed by `slotOf`. */
  readonly slots: (State | undefined)[];
  /** Caches of lookups by string value and by name. */
  readonly textCache: Record<string, AnyMember>;
  readonly nameCache: Record<string, AnyMember>;
  /** A sealed flag's members and combinations below 1024, indexed by value. */
  readonly small: AnyMember[];
  /** The members that no field declares: a flag's combinations, an open enum's unknown values. */
  undeclared?: WeakCache<AnyMember>;
  masks?: Masks;
}

const registries = new WeakMap<object, Registry>();

/** The registry of an enum class, made on first use. */
export const registryOf = (target: unknown): Registry => {
  const cls = target as Class;
  if (!registries.has(cls)) {
    const rules =
      cls?._rules_ ?? fail(`${repr(cls)} is not an enum; use a class that extends Enum`);
    const base = Object.getPrototypeOf(cls);
    // The library's own bases never take members.
    const sealed = Object.hasOwn(cls, '_rules_') ? Object.freeze([]) : undefined;
    if (!sealed && registryOf(base).declared.size) {
      fail(
        `<enum ${repr(cls.name)}> cannot extend ${label(registryOf(base))}; use a class with no members`,
      );
    }
    registries.set(cls, {
      cls,
      base,
      rules,
      sealed,
      name: cls.name,
      declared: new Set(),
      byName: new Map(),
      byValue: valueMap(),
      lastValues: [],
      highest: [],
      queued: [],
      valueAliases: [],
      slots: [],
      small: [],
      textCache: Object.create(null),
      nameCache: Object.create(null),
    });
  }
  return registries.get(cls)!;
};

/** Sets the name that the class shows in text and in messages. */
export const rename = (cls: unknown, value: unknown): void => {
  if (typeof value !== 'string') fail(`${repr(value)} is not a string; use another name`);
  registryOf(Object.defineProperty(cls, 'name', { value })).name = value as string;
};

/** CPython's `repr` of the class. */
export const label = (registry: Registry): string =>
  `<${registry.rules.flag ? 'flag' : 'enum'} ${repr(registry.name)}>`;

/** The listed members. Throws if the class has members but is not sealed. */
export const membersOf = (registry: Registry): readonly AnyMember[] =>
  registry.sealed ??
  (registry.declared.size
    ? fail(
        `${registry.name} is not sealed; add @enumeration to its class (in a static field, use a getter)`,
      )
    : []);
