import { hasBaseHook } from '../registry/lookup.js';
import type { Instance, Registry, Undeclared } from '../registry/records.js';
import { comparable } from '../values/comparable.js';
import { isInteger, type Integer } from '../values/integers.js';
import { Interner } from '../values/interner.js';
import type { ValueMap } from '../values/value-map.js';
import { BitsTable, isSmall } from './bits-table.js';
import { highHalf, isNarrow, linkOf, lowHalf } from './flag-state.js';
import { computeMasks, type Masks } from './masks.js';

/** V8 hashes only the low 64 bits of a bigint, so a wider one goes by its text. */
function keyOf(value: Integer): Integer | string {
  const key = comparable(value) as Integer;
  return typeof key === 'bigint' ? key.toString(16) : key;
}

/** The flags of one class that exist so far, declared or combined. */
export class FlagSpace implements Undeclared {
  readonly #registry: Registry;
  readonly #table = new BitsTable<Instance>();
  readonly #combinations = new Interner<Instance>();
  #finalMasks: Masks | undefined;
  /** Every combination by what it writes, for a small class with its own `toJSON`. */
  byWritten: ValueMap<Instance[]> | undefined;

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  /** They change with each member until the class is sealed. */
  get masks(): Masks {
    if (this.#registry.draft) return computeMasks(this.#registry);
    this.#finalMasks ??= computeMasks(this.#registry);
    return this.#finalMasks;
  }

  find(value: unknown): Instance | undefined {
    return isInteger(value) ? this.#combinations.get(keyOf(value)) : undefined;
  }

  toJSON(value: unknown): unknown {
    return typeof value === 'bigint' ? String(value) : value;
  }

  /** Lets a flag's own operations take the fast path. */
  prepare(flag: Instance): void {
    const link = linkOf(flag);
    const value = link.state.value as Integer;
    if (!isNarrow(value)) return;
    link.low = lowHalf(value);
    link.high = highHalf(value);
    link.table = this.#table;
  }

  /** Makes a prepared flag the one for its bits. The faster caches hold only what is kept for good. */
  add(flag: Instance): void {
    const { state, table, low, high } = linkOf(flag);
    const isKept = state.isDeclared || this.#combinations.add(keyOf(state.value as Integer), flag);
    if (!isKept && !(table && isSmall(low, high))) return;
    table?.set(low, high, flag);
    // A user's hook is asked about every value that no member declares.
    if (hasBaseHook(this.#registry)) this.#registry.byValue.set(state.value, flag);
  }
}

export function spaceOf(registry: Registry): FlagSpace {
  registry.undeclared ??= new FlagSpace(registry);
  return registry.undeclared as FlagSpace;
}
