import { rawValue } from './member-link.js';

/** What a value counts as in a comparison: a raw member is its value, and `1n` is `1`. */
export function comparable(given: unknown): unknown {
  const value = rawValue(given);
  if (typeof value !== 'bigint') return value;
  const number = Number(value);
  return Number.isFinite(number) && BigInt(number) === value ? number : value;
}
