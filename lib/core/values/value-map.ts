import { MAX_LENGTH } from './limits.js';
import { repr } from './repr.js';
import { unwrap } from './member-link.js';

interface Equatable {
  equals?(other: unknown): boolean;
}

/** A map whose keys compare as enum values do. */
export interface ValueMap<T> {
  /** Takes any value, never throws, and reads no more of it than the longest key holds. */
  get(key: unknown): T | undefined;
  /** Falsy, with nothing stored, if the key is cyclic or past the limits. */
  set(key: unknown, item: T): unknown;
}

/** A number is its own key. Anything else goes by a text that spells out its content. */
export const valueMap = <T>(): ValueMap<T> => {
  const items = new Map<unknown, T>();
  const opaque: Equatable[] = [];
  let longest = 0;
  const keyOf = (value: unknown, adding?: boolean): number | string =>
    typeof (value = unwrap(value)) === 'number'
      ? value
      : repr(value, adding ? MAX_LENGTH : longest, (item) => {
          const id = opaque.findIndex((known) => known === item || known.equals?.(item));
          return id < 0 && adding ? opaque.push(item) - 1 : id;
        });
  return {
    get: (value) => items.get(keyOf(value)),
    set(value, item) {
      const key = keyOf(value, true);
      if (String(key).endsWith('...')) return;
      longest = Math.max(longest, String(key).length);
      return items.set(key, item);
    },
  };
};
