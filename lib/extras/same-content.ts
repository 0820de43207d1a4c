import { isStorable, ValueMap } from '../core/internal.js';

/** Whether two values are equal as enum values. False if the first is past their limits. */
export function sameContent(a: unknown, b: unknown): boolean {
  if (!isStorable(a)) return false;
  const map = new ValueMap<true>();
  map.set(a, true);
  return map.get(b) === true;
}
