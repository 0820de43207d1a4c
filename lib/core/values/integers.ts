import { fail, ValueError } from './errors.js';
import type { Registry } from '../registry/registry.js';
import { repr } from './repr.js';
import { rawValue } from './member-link.js';

export const isInteger = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' || Number.isInteger(value);

/** The integer as a number. Throws if a number cannot hold it exactly. */
export const exactNumber = (registry: Registry, value: number | bigint): number =>
  Number.isSafeInteger(Number(value))
    ? Number(value) + 0
    : fail(`${repr(value)} is past 53 bits; use bigint values in ${registry.name}`, ValueError);

/** Throws unless the value is a bigint or an exact integer. */
export const acceptInteger = (registry: Registry, given: unknown): number | bigint => {
  const value = rawValue(given);
  if (typeof value === 'bigint') return value;
  return isInteger(value)
    ? exactNumber(registry, value)
    : fail(`${repr(value)} is not an integer; use another value in ${registry.name}`);
};

/** Python: `int.bit_length`, which ignores the sign. */
export const bitLength = (value: bigint): number => value.toString(2).replace(/^[-0]/, '').length;

export const isSingleBit = (value: bigint): boolean => value > 0n && !(value & (value - 1n));
