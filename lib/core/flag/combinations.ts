/* Makes the one flag for an integer. */
import { newMember, publish } from '../registry/construct.js';
import { invalidValueMessage, type Lookup } from '../registry/lookup.js';
import type { Instance, Registry } from '../registry/records.js';
import { labelOf } from '../registry/registry.js';
import { ValueError } from '../values/errors.js';
import { bitsOf, isInteger, pastSafeMessage, unionOf, type Integer } from '../values/integers.js';
import { rawValue } from '../values/member-link.js';
import { repr } from '../values/repr.js';
import { applyBoundary, outOfBoundsMessage } from './boundary.js';
import { spaceOf } from './flag-space.js';
import { highHalf, linkOf, lowHalf, partsOf } from './flag-state.js';
import { isTooWide, toClassType } from './flag-values.js';
import type { Masks } from './masks.js';

/** Gives the message for a value that has no flag. `tryFromValue` saves time by not calling it. */
export type Refusal = () => string;

export function orThrow<T extends Lookup>(outcome: T | Refusal): T {
  if (typeof outcome === 'function') throw new ValueError(outcome());
  return outcome;
}

/** The flag for any value under the class's boundary, or the integer itself if it is ejected. */
export function compose(registry: Registry, given: unknown): Lookup | Refusal {
  const value = rawValue(given);
  if (!isInteger(value) || isTooWide(value)) return () => invalidValueMessage(registry, given);
  const { masks } = spaceOf(registry);
  const { boundary } = registry.cls;
  // As in two's complement, 53 bits reach one further below zero than above it.
  const isExact = value >= -(2 ** 53) && value < 2 ** 53;
  if (!isExact && (typeof value === 'number' || !masks.isBigint)) {
    return () => pastSafeMessage(value, registry.name);
  }
  const refusal = (): string => outOfBoundsMessage(registry, masks, BigInt(value));
  if (typeof value === 'number' && value >= 0 && masks.known >= 0n) {
    if (isWithinKnown(masks, value) || boundary === 'keep') return intern(registry, value);
    if (boundary === 'strict') return refusal;
  }

  const bits = applyBoundary(boundary, masks, BigInt(value));
  if (bits === 'refused') return refusal;
  if (bits === 'ejected') return masks.isBigint ? BigInt(value) : Number(value);
  return intern(registry, bits);
}

function isWithinKnown({ knownLow, knownHigh }: Masks, value: number): boolean {
  return ((lowHalf(value) & ~knownLow) | (highHalf(value) & ~knownHigh)) === 0;
}

/**
 * The one object for these bits. In the class body it stays unnamed and unfrozen, since `member`
 * may yet declare it and its name depends on the members to come.
 */
export function intern(registry: Registry, bits: Integer): Instance | Refusal {
  const { byValue, draft } = registry;
  const existing = byValue.get(bits) ?? spaceOf(registry).find(bits);
  if (existing) return existing;
  const flag = newMember(registry, toClassType(registry, bits));
  if (!draft) return finishCombination(flag);
  byValue.set(bits, flag);
  draft.deferred.push(() => {
    if (Object.hasOwn(flag, 'name')) return;
    // No field declared this combination, so it is cached as one that is made after sealing.
    byValue.delete(bits);
    orThrow(finishCombination(flag));
  });
  return flag;
}

/** Names it after the single bits, then the wider members inside it, then any bits left over. */
function finishCombination(flag: Instance): Instance | Refusal {
  const link = linkOf(flag);
  const { registry } = link.state;
  const space = spaceOf(registry);
  const { singles, singleLinks, widerLinks } = space.masks;
  space.prepare(flag);

  const parts = partsOf(link, singleLinks);
  let rest = bitsOf(link.state) & ~singles;
  if (rest !== 0n) {
    const wider = partsOf(link, widerLinks);
    parts.push(...wider);
    rest &= ~unionOf(wider);
  }
  const names = parts.map((part) => part.name);
  if (names.length > 0 && rest !== 0n) {
    const isStrict = registry.cls.boundary === 'strict';
    if (isStrict) return () => `${labelOf(registry)}: no members with value ${repr(rest)}`;
    names.push(String(rest));
  }
  publish(flag, 'name', names.length > 0 ? names.join('|') : null);
  space.add(Object.freeze(flag));
  return flag;
}
