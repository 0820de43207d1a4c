import { KEPT } from './limits.js';

/**
 * One object for each key, without growing for ever: past a fixed count, an entry lives only while
 * its object is in use. A runtime without weak references keeps them all.
 */
export class Interner<T extends object> {
  readonly #kept = new Map<unknown, T>();
  readonly #weak = new Map<unknown, WeakRef<T>>();
  #cleaner: FinalizationRegistry<unknown> | undefined;

  get(key: unknown): T | undefined {
    return this.#kept.get(key) ?? this.#weak.get(key)?.deref();
  }

  /** Returns whether the item is kept for good. */
  add(key: unknown, item: T): boolean {
    const canLetGo = typeof WeakRef === 'function' && typeof FinalizationRegistry === 'function';
    if (this.#kept.size < KEPT || !canLetGo) {
      this.#kept.set(key, item);
      return true;
    }
    this.#cleaner ??= new FinalizationRegistry((collected) => this.#forget(collected));
    this.#cleaner.register(item, key);
    this.#weak.set(key, new WeakRef(item));
    return false;
  }

  /** By the time this runs, the key may have a new object. */
  #forget(key: unknown): void {
    if (this.get(key) === undefined) this.#weak.delete(key);
  }
}
