/** The kinds of object that compare by content. */
export type Kind = 'Array' | 'Object' | 'Date' | 'Set' | 'Map' | 'Uint8Array';

/** Goes by tag and prototype depth, not `instanceof`, so that objects of other realms count. */
export const kindOf = (value: unknown): Kind | undefined => {
  const kind = /t (Array|Object|Date|Set|Map|Uint8Array)]/.exec({}.toString.call(value))?.[1];
  return kind === 'Object' && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
    ? undefined
    : (kind as Kind | undefined);
};

/** Copies and freezes arrays and plain objects, at every depth. The value must have no cycle. */
export const frozenCopy = (value: unknown): unknown => {
  const kind = kindOf(value);
  if (kind === 'Array') return Object.freeze(Array.from(value as unknown[], frozenCopy));
  return kind === 'Object'
    ? Object.freeze(Object.fromEntries(frozenCopy(Object.entries(value as object)) as []))
    : value;
};
