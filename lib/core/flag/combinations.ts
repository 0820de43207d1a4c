import { construct, publish, store } from '../registry/construct.js';
import { Enum } from '../enum/enum.js';
import { fail, ValueError } from '../values/errors.js';
import { exactNumber, isInteger } from '../values/integers.js';
import { invalidValue } from '../registry/lookup.js';
import { applyBoundary, bitsOf, masksOf } from './masks.js';
import { label, type Registry } from '../registry/registry.js';
import { MAX_LENGTH } from '../values/limits.js';
import { repr } from '../values/repr.js';
import { newState, rawValue } from '../values/member-link.js';
import { teachTestRunner } from '../enum/hooks.js';
import type { AnyMember } from '../types/fields.js';
import { weakCache } from '../values/interner.js';

/** The integer as the class's first member has it: number or bigint. Throws if it does not fit. */
export const toClassType = (registry: Registry, value: number | bigint): number | bigint => {
  const [first] = registry.declared;
  const model = isInteger(first?._state_.value) ? first.value : value;
  if (typeof model !== 'bigint') return exactNumber(registry, value);
  if (typeof value !== 'bigint') return BigInt(exactNumber(registry, value));
  return BigInt.asIntN(MAX_LENGTH, value) === value ? value : invalidValue(registry, value);
};

/** The names of the single bits, then of the wider members inside, then any bits left over. */
const nameOf = (registry: Registry, value: bigint): string | null => {
  const { singles, listed } = masksOf(registry);
  const parts = [
    ...new Set([...listed, ...(value & ~singles ? registry.byName.values() : [])]),
  ].filter((member) => member.value && !(bitsOf(member) & ~value));
  const rest = parts.reduce((bits, member) => bits & ~bitsOf(member), value);
  if (rest === value) return null;
  if (rest && registry.cls.boundary === 'strict')
    fail(`${label(registry)}: no members with value ${repr(rest)}`, ValueError);
  return parts.map((member) => member.name).join('|') + (rest ? `|${rest}` : '');
};

/** Lets the member take the fast paths, and freezes it. */
const finish = (member: AnyMember): AnyMember => {
  const { value, _state_: state } = member;
  if (typeof value === 'number' && value === (value & 0x7fffffff)) {
    state.bits = value | 0;
    if (value < 1024) state.registry.small[value] = member;
  }
  return Object.freeze(member);
};

/**
 * The one object for these bits. In the class body it stays unnamed and unfrozen, since `member`
 * may yet declare it and its name depends on the members to come.
 */
export const intern = (registry: Registry, bits: bigint): AnyMember => {
  const value = toClassType(registry, bits);
  const cache = (registry.undeclared ??= weakCache());
  // V8 hashes only the low 64 bits of a bigint.
  const key = typeof value === 'bigint' ? value.toString(16) : value;
  const known = registry.byValue.get(value)?.held ?? cache.get(key);
  if (known) return known;
  const member = construct(newState(registry, value), [], Enum);
  const complete = (): void => {
    if (registry.declared.has(member)) return;
    publish(member, 'name', nameOf(registry, bits));
    cache.set(key, finish(member));
  };
  if (registry.sealed) {
    complete();
  } else {
    store(member._state_, value);
    registry.queued.push(complete);
  }
  return member;
};

/** Checks the boundary, which a field may set last, completes the members, and returns those of a single bit. */
export const sealFlags = (registry: Registry): AnyMember[] => {
  const { boundary } = registry.cls;
  if (!/^(strict|conform|eject|keep)$/.test(boundary as string)) {
    fail(
      `${repr(boundary)} is not a valid boundary in ${registry.name}; use strict|conform|eject|keep`,
    );
  }
  teachTestRunner();
  registry.declared.forEach(finish);
  return (registry.masks = masksOf(registry)).listed;
};

/** The flag for any integer, or the integer itself if it is ejected. */
export const compose = (registry: Registry, given: unknown): AnyMember | number | bigint => {
  const known = typeof given === 'number' && registry.undeclared?.get(given);
  if (known) return known;
  const raw = rawValue(given);
  const value = isInteger(raw) ? toClassType(registry, raw) : invalidValue(registry, given);
  const bits = applyBoundary(registry, BigInt(value));
  return bits === undefined ? value : intern(registry, bits);
};
