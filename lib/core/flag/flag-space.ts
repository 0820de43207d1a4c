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

  /** Only a bigint gets here, as a number is its own JSON. */
  toJSON(value: unknown): unknown {
    return String(value);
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

  /**
   * Makes a prepared flag the one for its bits. The interner only keeps it unique. The table and
   * `byValue` answer without asking `missing`, so they take a combination on one condition: the
   * class has no hook of its own, which might refuse it.
   */
  add(flag: Instance): void {
    const { state, table, low, high } = linkOf(flag);
    if (!state.isDeclared) {
      const key = keyOf(state.value as Integer);
      const isKept = this.#combinations.add(key, flag, (flag.name?.length ?? 0) * 2);
      const isForGood = isKept || (table !== undefined && isSmall(low, high));
      if (!isForGood || !hasBaseHook(this.#registry)) return;
      this.#registry.byValue.set(state.value, flag);
    }
    table?.set(low, high, flag);
  }
}

export function spaceOf(registry: Registry): FlagSpace {
  registry.undeclared ??= new FlagSpace(registry);
  return registry.undeclared as FlagSpace;
}
