import { KEPT_BYTES } from './limits.js';

/** What a member takes, with its records and its entry here. */
const ITEM_BYTES = 512;
/** V8 hashes a longer text by its length alone, so a `Map` of such keys takes quadratic time. */
const LONGEST_HASHED = 16_383;

/** An object that lives only while it is in use, and the others whose keys have the same hash. */
interface Entry<T extends object> {
  readonly key: unknown;
  readonly ref: WeakRef<T>;
  next: Entry<T> | undefined;
}

/**
 * One object for each key, without growing for ever: past a fixed size in bytes, an entry lives only
 * while its object is in use. A runtime without weak references keeps them all.
 */
export class Interner<T extends object> {
  readonly #kept = new Map<unknown, T>();
  readonly #weak = new Map<unknown, Entry<T>>();
  /** Random, so that outside input cannot be made to collide. */
  readonly #seed = Math.random() * 2 ** 32;
  #room = KEPT_BYTES;
  #cleaner: FinalizationRegistry<unknown> | undefined;

  get(key: unknown): T | undefined {
    const kept = this.#kept.get(key);
    if (kept) return kept;
    let entry = this.#weak.get(this.#hashOf(key));
    while (entry && entry.key !== key) entry = entry.next;
    return entry?.ref.deref();
  }

  /** `bytes` is what the item holds besides a copy of the key. Returns whether it is kept for good. */
  add(key: unknown, item: T, bytes = 0): boolean {
    const size = ITEM_BYTES + bytes + (typeof key === 'string' ? key.length * 4 : 0);
    const canLetGo = typeof WeakRef === 'function' && typeof FinalizationRegistry === 'function';
    if (size <= this.#room || !canLetGo) {
      this.#room -= size;
      this.#kept.set(key, item);
      return true;
    }
    const hash = this.#hashOf(key);
    this.#cleaner ??= new FinalizationRegistry((collected) => this.#forget(collected));
    this.#cleaner.register(item, hash);
    this.#weak.set(hash, { key, ref: new WeakRef(item), next: this.#weak.get(hash) });
    return false;
  }

  /** Drops the entries whose objects were collected. The same key may have a new object by now. */
  #forget(hash: unknown): void {
    const alive = withoutDead(this.#weak.get(hash));
    if (alive) this.#weak.set(hash, alive);
    else this.#weak.delete(hash);
  }

  #hashOf(key: unknown): unknown {
    if (typeof key !== 'string' || key.length <= LONGEST_HASHED) return key;
    let hash = this.#seed;
    for (let i = 0; i < key.length; i++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ key.charCodeAt(i), 0x9e3779b1);
    }
    return hash;
  }
}

function withoutDead<T extends object>(entry: Entry<T> | undefined): Entry<T> | undefined {
  if (entry === undefined) return undefined;
  entry.next = withoutDead(entry.next);
  return entry.ref.deref() ? entry : entry.next;
}
