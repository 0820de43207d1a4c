import { fail, KeyError, ValueError } from '../values/errors.js';
import { findByJSON } from './json.js';
import { label, membersOf, type Registry } from './registry.js';
import { repr } from '../values/repr.js';
import { isNumeric, ownerOf } from '../values/member-link.js';
import type { AnyMember } from '../types/fields.js';

export type Lookups = ReturnType<typeof makeLookups>;

/** Where a number is cached. The integers from 0 to 1023 have a slot each. */
export const slotOf = (value: number): number => (value ^ (value >> 10) ^ (value >> 20)) & 1023;

export const invalidValue = (registry: Registry, value: unknown): never =>
  fail(`${repr(value)} is not a valid ${registry.name}`, ValueError);

/** Closures, so that they work detached and reach their caches without a lookup on the class. */
const makeLookups = (registry: Registry) => {
  const { cls, rules, slots, byName, textCache, nameCache } = registry;
  const members = (): readonly AnyMember[] => membersOf(registry);

  /** A member of this enum, or the declared member with this value. */
  const find = (value: unknown): AnyMember | undefined =>
    members() &&
    (ownerOf(value) === registry ? (value as AnyMember) : registry.byValue.get(value)?.held);

  /** Asks the hook. An `'eject'` flag may give a number. */
  const missing = (value: unknown): AnyMember | undefined => {
    if (!byName.size && !rules.open) fail(`${label(registry)} has no members defined`);
    const member = cls.missing(value) ?? undefined;
    return member === undefined ||
      ownerOf(member) === registry ||
      (cls.boundary === 'eject' && isNumeric(member))
      ? (member as AnyMember | undefined)
      : fail(
          `error in ${registry.name}.missing: returned ${repr(member)} instead of undefined or a valid member`,
        );
  };

  /** What a hook makes of some other value may change, so only a member's own value is cached. */
  const resolve = (value: unknown): AnyMember | undefined => {
    const member = find(value) ?? missing(value);
    if (member?.value === value) {
      if (typeof value === 'number') slots[slotOf(value)] = member!._state_;
      if (typeof value === 'string' && member!.name) textCache[value] = member!;
    }
    return member;
  };

  const lookUp = (value: unknown): AnyMember | undefined => {
    if (typeof value === 'string') return textCache[value] ?? resolve(value);
    const state = typeof value === 'number' ? slots[slotOf(value)] : undefined;
    return state && state.value === value ? state.held : resolve(value);
  };

  const fromValue = (value: unknown): AnyMember => lookUp(value) ?? invalidValue(registry, value);

  const tryFromValue = (value: unknown): AnyMember | undefined => {
    try {
      return lookUp(value);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
    }
  };

  const tryFromName = (name: string): AnyMember | undefined =>
    (typeof name === 'string' ? nameCache[name] : undefined) ??
    (members() && byName.get(name) && (nameCache[name] = byName.get(name)!));

  return {
    fromValue,
    tryFromValue,
    tryFromName,
    members,
    fromName: (name: string) =>
      tryFromName(name) ?? fail(`${repr(name)} is not a member of ${registry.name}`, KeyError),
    fromJSON: (json: unknown) =>
      findByJSON(registry, json) ?? fromValue(rules.revive?.(registry, json) ?? json),
    has: (value: unknown) =>
      !!(find(value) ?? (rules.flag && byName.size && ownerOf(tryFromValue(value)))),
    hasName: (name: string) => !!tryFromName(name),
    names: () => members().map((member) => member.name),
    values: () => members().map((member) => member.value),
    entries: () => members() && [...byName],
  };
};

export const lookupsOf = (registry: Registry): Lookups =>
  (registry.lookups ??= makeLookups(registry));
