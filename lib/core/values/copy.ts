import { isSubclassed, keysOf, kindOf, type Kind, type PlainObject } from './kinds.js';

type Copy = (item: unknown) => unknown;

/**
 * A copy that later changes to `value` do not reach, frozen where JavaScript allows it. Instances
 * of classes are kept, and are what `replaceSingle` is given, with the primitives. The value must
 * have no cycle.
 */
export function deepCopy(value: unknown, replaceSingle: Copy = (item) => item): unknown {
  const copy: Copy = (item) => {
    const kind = kindOf(item);
    return kind === undefined ? replaceSingle(item) : copyObject(item as object, kind, copy);
  };
  return copy(value);
}

/** Copies one level, and leaves the items to `copy`. */
export function copyObject(object: object, kind: Kind, copy: Copy): unknown {
  if (kind === 'Array') return Object.freeze(Array.from(object as unknown[], (item) => copy(item)));
  if (kind === 'Object') {
    const entries = keysOf(object).map((key) => [key, copy((object as PlainObject)[key])]);
    return Object.freeze(Object.fromEntries(entries));
  }
  // Unlike a `Buffer`'s own `slice`, this one copies. It keeps the class.
  if (kind === 'Uint8Array') return Uint8Array.prototype.slice.call(object);
  // There is no telling what a subclass's constructor needs.
  if (isSubclassed(object, kind)) return object;
  if (kind === 'Date') return new Date((object as Date).getTime());
  const items = Array.from(object as Iterable<unknown>, (item) => copy(item));
  return kind === 'Set' ? new Set(items) : new Map(items as [unknown, unknown][]);
}
