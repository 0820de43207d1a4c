/* A flag's values are all numbers or all bigints, as its first member's is. */
import { invalidValueMessage } from '../registry/lookup.js';
import type { Registry } from '../registry/records.js';
import { stateOf } from '../registry/registry.js';
import { ValueError } from '../values/errors.js';
import {
  countBits,
  exactNumber,
  expectInteger,
  unionOf,
  type Integer,
} from '../values/integers.js';
import { MAX_LENGTH } from '../values/limits.js';

export function isTooWide(value: Integer): boolean {
  return typeof value === 'bigint' && BigInt.asIntN(MAX_LENGTH, value) !== value;
}

/** The integer in the class's own type. Throws if it does not fit. */
export function toClassType(registry: Registry, value: Integer): Integer {
  // A first member that awaits its name has no value yet either.
  const [first] = registry.declared;
  const model = first && stateOf(first).value;
  const isBigint = typeof (model ?? value) === 'bigint';
  if (!isBigint) return exactNumber(value, registry.name);
  if (isTooWide(value)) throw new ValueError(invalidValueMessage(registry, value));
  return typeof value === 'bigint' ? value : BigInt(exactNumber(value, registry.name));
}

/** What `1 << 31` gives, alone or with lower bits. Other negative values are masks, as in CPython. */
export function looksWrapped(value: Integer): boolean {
  return typeof value === 'number' && value >= -(2 ** 31) && value <= -(2 ** 30);
}

/** Whether a negative number seems meant as `~bits`: the bits are few, or belong to earlier members. */
function looksInverted({ declared }: Registry, value: number): boolean {
  if (countBits(~value) < 16) return true;
  const known = unionOf([...declared]);
  return value !== -(2 ** 31) && known < 2 ** 31 && (BigInt(~value) & ~known) === 0n;
}

export function acceptFlagValue(registry: Registry, given: unknown): Integer {
  const value = expectInteger(given, registry.name);
  if (!looksWrapped(value) || looksInverted(registry, value as number)) {
    return toClassType(registry, value);
  }
  throw new ValueError(
    `${value} is negative because << and | wrap at 32 bits; in ${registry.name}, write 2 ** 31 for 1 << 31, and + for |`,
  );
}
