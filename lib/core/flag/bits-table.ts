/** Keys below this index an array directly, which covers every combination of ten flags. */
const SMALL = 1024;

interface Entry<T> {
  readonly low: number;
  readonly high: number;
  readonly item: T;
}

export function isSmall(low: number, high: number): boolean {
  return high === 0 && low >>> 0 < SMALL;
}

/** A hash table keyed by two 32-bit halves. A `Map` needs one key made of both, which allocates. */
export class BitsTable<T> {
  readonly #small: (T | undefined)[] = [];
  /** Its length is a power of two, and it is never more than a quarter full. */
  #entries = new Array<Entry<T> | undefined>(4);
  #count = 0;

  get(low: number, high: number): T | undefined {
    return isSmall(low, high) ? this.#small[low] : this.#entries[this.#slotOf(low, high)]?.item;
  }

  set(low: number, high: number, item: T): void {
    if (isSmall(low, high)) {
      this.#small[low] = item;
      return;
    }
    this.#count++;
    if (this.#count * 4 > this.#entries.length) this.#grow();
    this.#entries[this.#slotOf(low, high)] = { low, high, item };
  }

  /** Where the key is, or else the free slot where it would go. */
  #slotOf(low: number, high: number): number {
    const entries = this.#entries;
    const last = entries.length - 1;
    // Multiplying stirs the top bits most, so those choose the slot.
    let slot = Math.imul(low ^ Math.imul(high, 0x85ebca6b), 0x9e3779b1) >>> Math.clz32(last);
    for (let entry = entries[slot]; entry !== undefined; entry = entries[slot]) {
      if (entry.low === low && entry.high === high) break;
      slot = (slot + 1) & last;
    }
    return slot;
  }

  #grow(): void {
    const old = this.#entries;
    this.#entries = new Array(old.length * 2);
    for (const entry of old) {
      if (entry) this.#entries[this.#slotOf(entry.low, entry.high)] = entry;
    }
  }
}
