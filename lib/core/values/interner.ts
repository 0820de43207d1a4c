import { KEPT } from './limits.js';

/** Interns objects without growing for ever: past a fixed count, entries live only while in use. */
export interface WeakCache<T> {
  get(key: unknown): T | undefined;
  set(key: unknown, item: T): void;
}

export const weakCache = <T extends object>(): WeakCache<T> => {
  const items = new Map<unknown, { deref(): T | undefined }>();
  const get = (key: unknown): T | undefined => items.get(key)?.deref();
  // By the time this runs, the key may have a new object.
  const cleaner = new FinalizationRegistry((key) => get(key) ?? items.delete(key));
  return {
    get,
    set(key, item) {
      items.set(key, items.size < KEPT ? { deref: () => item } : new WeakRef(item));
      cleaner.register(item, key);
    },
  };
};
