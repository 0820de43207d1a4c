/* Finds members by value and by name. */
import { isValueError, KeyError, ValueError } from '../values/errors.js';
import { isNumeric } from '../values/integers.js';
import { repr } from '../values/repr.js';
import type { Instance, Registry } from './records.js';
import { assertSealed, labelOf, ownerOf, stateOf } from './registry.js';

/** A flag whose boundary is `'eject'` may give an integer. */
export type Lookup = Instance | number | bigint;

export function invalidValueMessage(registry: Registry, value: unknown): string {
  const shown = repr(value);
  return `${shown} is not a valid ${registry.name}${twinHint(registry, shown)}`;
}

/** The end of a message that refuses a value, if its `repr` is that of a member of the enum. */
export function twinHint(registry: Registry, shown: string): string {
  const isTwin = ['.', ':'].some((mark) => shown.startsWith(`<${registry.name}${mark}`));
  return isTwin ? '; it is a copy, or its class was loaded twice' : '';
}

/** For a class that has nothing to find, as when its fields hold plain values. */
export function noMembersMessage(registry: Registry): string | undefined {
  if (registry.declared.size > 0 || registry.rules.isOpen) return undefined;
  return `${labelOf(registry)} has no members defined; declare each as in static readonly A = ${registry.name}.member(...)`;
}

/** The declared member with this value, or the value itself if it is a member of the enum. */
export function findKnown(registry: Registry, value: unknown): Instance | undefined {
  assertSealed(registry);
  const member = registry.byValue.get(value);
  if (member !== undefined) return member;
  return ownerOf(value) === registry ? (value as Instance) : undefined;
}

export function fromValue(registry: Registry, value: unknown): Lookup {
  return findQuickly(registry, value) ?? fromUnknownValue(registry, value);
}

/** As `findKnown`, for a value that is likely to be there. */
export function findQuickly(registry: Registry, value: unknown): Instance | undefined {
  return findCached(registry, value) ?? findAndCache(registry, value);
}

/** The integers from 0 to 1023 have a slot each. */
function slotOf(value: number): number {
  return (value ^ (value >> 10) ^ (value >> 20)) & 1023;
}

function findCached(registry: Registry, value: unknown): Instance | undefined {
  if (typeof value === 'string') return registry.foundByText[value];
  const state = typeof value === 'number' ? registry.foundByNumber[slotOf(value)] : undefined;
  return state !== undefined && state.value === value ? state.member : undefined;
}

function findAndCache(registry: Registry, value: unknown): Instance | undefined {
  const member = findKnown(registry, value);
  if (member === undefined) return undefined;
  if (typeof value === 'string') registry.foundByText[value] = member;
  if (typeof value === 'number') registry.foundByNumber[slotOf(value)] = stateOf(member);
  return member;
}

/** For a value that no declared member has. */
function fromUnknownValue(registry: Registry, value: unknown): Lookup {
  const member = tryBaseHook(registry, value) ?? askHook(registry, value);
  if (member === undefined) throw new ValueError(invalidValueMessage(registry, value));
  return member;
}

/** As `fromUnknownValue`. No error is built unless a user's hook throws one. */
export function tryUnknownValue(registry: Registry, value: unknown): Lookup | undefined {
  if (hasBaseHook(registry)) return tryBaseHook(registry, value);
  try {
    return askHook(registry, value);
  } catch (error) {
    if (isValueError(error)) return undefined;
    throw error;
  }
}

export function hasBaseHook({ cls, rules }: Registry): boolean {
  return cls.missing === rules.missing;
}

function tryBaseHook(registry: Registry, value: unknown): Lookup | undefined {
  assertHasMembers(registry);
  if (!hasBaseHook(registry)) return undefined;
  return registry.rules.tryMissing?.(registry, value) as Lookup | undefined;
}

function askHook(registry: Registry, value: unknown): Lookup | undefined {
  assertHasMembers(registry);
  const { cls } = registry;
  const found = cls.missing(value) ?? undefined;
  const isEjected = cls.boundary === 'eject' && isNumeric(found);
  if (found === undefined || isEjected || ownerOf(found) === registry) return found as Lookup;
  throw new TypeError(
    `error in ${registry.name}.missing: returned ${repr(found)} instead of undefined or a valid member`,
  );
}

function assertHasMembers(registry: Registry): void {
  const message = noMembersMessage(registry);
  if (message) throw new TypeError(message);
}

/** Calls no `missing` hook, except a flag's, which is what makes its combinations. */
export function hasValue(registry: Registry, value: unknown): boolean {
  assertSealed(registry);
  if (registry.byValue.get(value) !== undefined) return true;
  const { isFlag, isOpen } = registry.rules;
  if (ownerOf(value) === registry) {
    // A pseudo-member is an instance of the class, but does not count as one of its members.
    return isFlag === true || isOpen === true || stateOf(value as Instance).isDeclared;
  }
  if (!isFlag || registry.declared.size === 0) return false;
  return typeof tryUnknownValue(registry, value) === 'object';
}

export function tryFromName(registry: Registry, name: unknown): Instance | undefined {
  assertSealed(registry);
  return registry.byName.get(name as string);
}

export function fromName(registry: Registry, name: unknown): Instance {
  const found = typeof name === 'string' ? registry.foundByName[name] : undefined;
  if (found !== undefined) return found;
  const member = tryFromName(registry, name);
  if (member === undefined) {
    throw new KeyError(
      noMembersMessage(registry) ?? `${repr(name)} is not a member of ${registry.name}`,
    );
  }
  registry.foundByName[name as string] = member;
  return member;
}
