/** The kinds of object that compare by content. */
export type Kind = 'Array' | 'Object' | 'Date' | 'Set' | 'Map' | 'Uint8Array';

export type PlainObject = Record<PropertyKey, unknown>;

const KINDS_BY_TAG: Record<string, Kind> = {
  '[object Date]': 'Date',
  '[object Set]': 'Set',
  '[object Map]': 'Map',
  '[object Uint8Array]': 'Uint8Array',
};

/** Goes by tag and prototype depth, not `instanceof`, so that objects of other realms count. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return 'Array';
  const tag = Object.prototype.toString.call(value);
  return tag === '[object Object]' && prototypeCount(value) <= 1 ? 'Object' : KINDS_BY_TAG[tag];
}

/** Whether an object of this kind is an instance of a class that extends the built-in one. */
export function isSubclassed(value: object, kind: Kind): boolean {
  // `Uint8Array` has `TypedArray` above it.
  return prototypeCount(value) > (kind === 'Uint8Array' ? 3 : 2);
}

function prototypeCount(value: object): number {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null ? 0 : 1 + prototypeCount(prototype);
}

/** The keys that make up a plain object's content: the enumerable ones, symbols too. */
export function keysOf(object: object): (string | symbol)[] {
  return Reflect.ownKeys(object).filter((key) => isEnumerable(object, key));
}

export function isEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}
