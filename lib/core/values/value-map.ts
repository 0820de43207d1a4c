import { comparable } from './comparable.js';
import { contentKey, tryContentKey } from './content-key.js';
import { MAX_LENGTH } from './limits.js';
import { findState } from './member-link.js';

interface Equatable {
  equals(other: unknown): boolean;
}

/** Whether the value is within the limits, and so can be a key. */
export function isStorable(value: unknown): boolean {
  return typeof value === 'number' || contentKey(value, MAX_LENGTH, () => 0) !== undefined;
}

/** A member's `equals` does not count, since members are singletons and compare by identity. */
function hasEqualsMethod(value: unknown): value is Equatable {
  return typeof (value as Partial<Equatable>).equals === 'function' && !findState(value);
}

/** A map whose keys compare as enum values do. */
export class ValueMap<T> {
  readonly #texts = new Map<string, T>();
  /** Under the number itself, or else under the content key. */
  readonly #others = new Map<number | string | undefined, T>();
  /** A date or a set cannot be frozen, so an object that was added keeps the key that it had then. */
  readonly #keys = new Map<unknown, string>();
  readonly #ids = new Map<unknown, number>();
  readonly #equatables: Equatable[] = [];
  #longest = 0;

  /** Takes any value, and reads no more of it than the longest key holds. */
  get(key: unknown): T | undefined {
    if (typeof key === 'string') return this.#texts.get(key);
    if (typeof key === 'number') return this.#others.get(key);
    const value = comparable(key);
    if (typeof value === 'string' || typeof value === 'number') return this.get(value);
    return this.#others.get(this.#existingKey(value));
  }

  /** The key must be storable. */
  set(key: unknown, item: T): void {
    const value = comparable(key);
    if (typeof value === 'string') this.#texts.set(value, item);
    else this.#others.set(typeof value === 'number' ? value : this.#newKey(value), item);
  }

  delete(key: unknown): void {
    const value = comparable(key);
    if (typeof value === 'string') this.#texts.delete(value);
    else this.#others.delete(typeof value === 'number' ? value : this.#existingKey(value));
    this.#keys.delete(value);
  }

  #newKey(value: unknown): string {
    const key = contentKey(value, 2 * MAX_LENGTH, (part) => this.#idOf(part) ?? this.#newId(part))!;
    this.#longest = Math.max(this.#longest, key.length);
    if (typeof value === 'object') this.#keys.set(value, key);
    return key;
  }

  #existingKey(value: unknown): string | undefined {
    if (this.#longest === 0) return undefined;
    const known = this.#keys.get(value);
    if (known !== undefined) return known;
    let hasOpaqueParts = false;
    const draft = tryContentKey(value, this.#longest, () => {
      hasOpaqueParts = true;
      return 0;
    });
    if (draft === undefined || !hasOpaqueParts) return draft;
    // This pass is not guarded, so that what an `equals` method throws is passed on.
    return contentKey(value, this.#longest, (part) => this.#idOf(part));
  }

  /** An `equals` method is written for its own class, and may misjudge or choke on another. */
  #idOf(part: unknown): number | undefined {
    const isEqual = (known: Equatable): boolean =>
      Object.getPrototypeOf(known) === Object.getPrototypeOf(part) && known.equals(part);
    return this.#ids.get(part) ?? this.#ids.get(this.#equatables.find(isEqual));
  }

  #newId(part: unknown): number {
    const id = this.#ids.size;
    this.#ids.set(part, id);
    if (hasEqualsMethod(part)) this.#equatables.push(part);
    return id;
  }
}
