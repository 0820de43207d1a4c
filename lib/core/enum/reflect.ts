/* Questions about an enum, in the terms of its public types. */
import { findQuickly, invalidValueMessage, twinHint } from '../registry/lookup.js';
import { hasOwnToJSON } from '../registry/own-json.js';
import { membersOf, ownerOf, registryOf, stateOf, usesBigints } from '../registry/registry.js';
import { staticsOf } from '../registry/statics.js';
import { isValueError, ValueError } from '../values/errors.js';
import { repr } from '../values/repr.js';
import type { EnumClass } from './enum-class.js';
import type { AnyMember } from './enum.js';

export interface Facts {
  readonly name: string;
  readonly isFlag: boolean;
  readonly isOpen: boolean;
  readonly members: readonly AnyMember[];
}

/** Throws unless `cls` is an enum class, and a sealed one if it has members. */
export function factsOf(cls: unknown): Facts {
  const registry = registryOf(cls);
  return {
    name: registry.name,
    isFlag: registry.rules.isFlag === true,
    isOpen: registry.rules.isOpen === true,
    members: membersOf(registry) as AnyMember[],
  };
}

export function isEnumClass(cls: unknown): cls is EnumClass {
  return typeof cls === 'function' && '_rules_' in cls && 'fromValue' in cls;
}

/** The class of a real member. */
export function classOf(value: unknown): EnumClass | undefined {
  return ownerOf(value)?.cls as EnumClass | undefined;
}

/** Throws unless `value` is a member of `cls`. */
export function expectMember<E extends AnyMember>(cls: EnumClass<E>, value: unknown): E {
  if (classOf(value) === cls) return value as E;
  const shown = repr(value);
  throw new TypeError(
    `${shown} is not a member of ${cls.name}; use one, such as from ${cls.name}.fromValue` +
      twinHint(registryOf(cls), shown),
  );
}

/** Unlike `members()`, these include a flag's zero and multi-bit members, and aliased combinations. */
export function namedMembersOf(cls: unknown): AnyMember[] {
  const { declared, byName, rules } = registryOf(cls);
  const aliased = rules.isFlag ? [...byName.values()].filter(({ name }) => name !== null) : [];
  return [...new Set([...declared, ...aliased])] as AnyMember[];
}

/** Each value alias with its member. */
export function valueAliasesOf(cls: EnumClass): [unknown, AnyMember][] {
  const { declared, aliasedUndeclared = [] } = registryOf(cls);
  return ([...new Set([...declared, ...aliasedUndeclared])] as AnyMember[]).flatMap((member) =>
    (stateOf(member).valueAliases ?? []).map((value): [unknown, AnyMember] => [value, member]),
  );
}

/** The integer as a `missing` hook expects it: a number, unless that is inexact or the enum has bigints. */
export function inOwnType(cls: EnumClass, integer: bigint): number | bigint {
  const number = Number(integer);
  return Number.isSafeInteger(number) && !usesBigints(registryOf(cls)) ? number : integer;
}

/** The member that a copy was made of. One that has been removed from its enum has none. */
function originalIn(cls: EnumClass, value: unknown): unknown {
  try {
    return value instanceof cls ? stateOf(value).member : undefined;
  } catch {
    // Neither a proxy that refuses to be read, nor a copy without a value, leads to one.
    return undefined;
  }
}

/** `fromJSON` for outside data: gives no ejected number, and takes no member of another enum. */
export function memberFromJSON<E extends AnyMember>(cls: EnumClass<E>, json: unknown): E {
  const owner = classOf(json);
  // A `fromJSON` that undoes the class's own `toJSON` would take a member for such JSON.
  if (owner === cls && hasOwnToJSON(registryOf(cls))) return json as E;
  const original = owner === undefined ? originalIn(cls, json) : undefined;
  if (original !== undefined) return original as E;
  if (owner === undefined || owner === cls) {
    const member = cls.fromJSON(json);
    if (classOf(member) === cls) return member;
  }
  throw new ValueError(invalidValueMessage(registryOf(cls), json));
}

/** As `memberFromJSON`, but undefined where that throws a `ValueError`. */
export function tryMemberFromJSON(cls: EnumClass, json: unknown): AnyMember | undefined {
  try {
    return memberFromJSON(cls, json);
  } catch (error) {
    if (isValueError(error)) return undefined;
    throw error;
  }
}

/**
 * For code that reads every row of a table: finds the member for a string or a number, where its
 * JSON can only be its value. What it does not find is for `memberFromJSON`.
 */
export function quickReaderOf(cls: EnumClass): (json: unknown) => AnyMember | undefined {
  const registry = registryOf(cls);
  const inherited = staticsOf(registry).fromJSON;
  return (json) => {
    if (typeof json !== 'string' && typeof json !== 'number') return undefined;
    if (cls.fromJSON !== inherited || hasOwnToJSON(registry)) return undefined;
    return findQuickly(registry, json) as AnyMember | undefined;
  };
}
