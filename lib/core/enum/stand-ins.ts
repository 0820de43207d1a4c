/* What the prototype answers for a member that lacks its own `name` or `value` so far. */
import { readEarly } from '../registry/naming.js';
import type { Instance } from '../registry/records.js';

/** Inspectors read the getters of a prototype, which is no member. */
function isPrototype(object: object): boolean {
  return Object.hasOwn(object, 'constructor');
}

export function addStandIns(prototype: object): void {
  for (const key of ['name', 'value'] as const) {
    Object.defineProperty(prototype, key, {
      get(this: Instance) {
        return isPrototype(this) ? undefined : readEarly(this, key);
      },
    });
  }
}
