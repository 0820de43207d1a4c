import { kindOf } from '../core/values/kinds.js';
import { fail, ValueError } from '../core/values/errors.js';
import { repr } from '../core/values/repr.js';
import { valueMap } from '../core/values/value-map.js';

/** The equality of enum values, without their limit on the size of arrays, objects and strings. */
export function sameContent(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === 'string' && typeof b === 'string') return false;
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  if (kind === 'Array' || kind === 'Object' || kind === 'Uint8Array') {
    const [left, right] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
    const keys = Object.keys(left);
    return (
      keys.length === Object.keys(right).length &&
      keys.every((key) => Object.hasOwn(right, key) && sameContent(left[key], right[key]))
    );
  }
  const map = valueMap<true>();
  if (!map.set(a, true))
    fail(`${repr(a)} is cyclic or too large to compare; use an array`, ValueError);
  return !!map.get(b);
}
