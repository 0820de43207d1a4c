import type { Sibling } from '../enum/enum-class.js';
import { Enum } from '../enum/enum.js';
import { addFlagAdapters } from '../enum/adapters.js';
import { highestOf } from '../registry/auto.js';
import { reviveBigint } from '../registry/json.js';
import type { Registry } from '../registry/records.js';
import { assertSealed, defineBase, registryOf, stateOf } from '../registry/registry.js';
import type { Boundary, Ejected } from '../types/lookups.js';
import type { AnySelf, Identity } from '../types/self.js';
import { bitLength, bitsOf, countBits, type Integer } from '../values/integers.js';
import { assertValidBoundary, hideBoundary } from './boundary.js';
import { compose, orThrow } from './combinations.js';
import { readFlagJSON, readOwnFlagJSON } from './flag-json.js';
import { spaceOf } from './flag-space.js';
import { FlagLink, linkOf, partsOf } from './flag-state.js';
import { acceptFlagValue } from './flag-values.js';
import {
  areNarrow,
  combine,
  complementOf,
  flagFromHalves,
  operandBits,
  operandLink,
} from './operations.js';
import { teachTestRunner } from './test-runners.js';

/** The boundary is not checked before sealing, since its field may follow the members. */
function sealFlags(registry: Registry): void {
  assertValidBoundary(registry);
  hideBoundary(registry.cls);
  const space = spaceOf(registry);
  for (const member of registry.declared) {
    space.prepare(member);
    space.add(member);
  }
  teachTestRunner();
}

/**
 * An enum whose members are bits that combine. Each combination is a singleton too, so
 * `R.or(W) === W.or(R)`. Python: `enum.Flag`.
 *
 * @typeParam V - `bigint` if the first member is a bigint, for flags wider than 53 bits.
 */
export class Flag<Self = AnySelf, V extends number | bigint = number> extends Enum<
  Self,
  string | null,
  V
> {
  /** Repeated here, so that the compiler names it first when it refuses another flag. */
  declare readonly '~self': Identity<Self>;
  /** The member's name, `'R|W'` for a combination, or `null` if none of the bits has a name. */
  declare readonly name: string | null;
  /** The bits. */
  declare readonly value: V;
  /** Tells the compiler what the base declares and combines with. Absent at run time. */
  declare readonly '~base'?: { takes: V; auto: V; nameless: true };

  /** What to do with bits that no member has. Python: the `boundary` keyword. */
  static readonly boundary: Boundary = 'strict';

  /** Makes the combination for a value that no member has. An override should end in `super`. */
  static override missing(value: unknown): unknown {
    return orThrow(compose(registryOf(this), value));
  }

  /** Override to choose what `auto()` gives. By default: the bit above the highest so far. */
  static override generateNextValue(
    name: string,
    start: number,
    count: number,
    lastValues: readonly unknown[],
  ): unknown {
    if (count === 0) return start;
    const last = highestOf(lastValues) as Integer;
    const length = bitLength(BigInt(last));
    return typeof last === 'bigint' ? 1n << BigInt(length) : 2 ** length;
  }

  /** Whether no bit is set. Every object is truthy, so test this instead. Python: `not a`. */
  get isEmpty(): boolean {
    return !this.value;
  }

  /** How many bits are set. Python: `len(a)`. */
  get size(): number {
    return countBits(this.value);
  }

  /** The bits of this flag and of the others. Python: `a | b`. */
  or(other: this | Sibling<Self>, ...more: (this | Sibling<Self>)[]): this | Ejected<Self, V> {
    if (more.length > 0) return combine(this, '|', [other, ...more]) as this;
    const mine = linkOf(this);
    const theirs = operandLink(other);
    if (!areNarrow(mine, theirs)) return combine(this, '|', [other]) as this;
    return flagFromHalves(mine, mine.low | theirs.low, mine.high | theirs.high) as this;
  }

  /** The bits that both flags have. Python: `a & b`. */
  and(other: this | Sibling<Self>): this | Ejected<Self, V> {
    const mine = linkOf(this);
    const theirs = operandLink(other);
    if (!areNarrow(mine, theirs)) return combine(this, '&', [other]) as this;
    return flagFromHalves(mine, mine.low & theirs.low, mine.high & theirs.high) as this;
  }

  /** The bits that only one of the flags has. Python: `a ^ b`. */
  xor(other: this | Sibling<Self>): this | Ejected<Self, V> {
    const mine = linkOf(this);
    const theirs = operandLink(other);
    if (!areNarrow(mine, theirs)) return combine(this, '^', [other]) as this;
    return flagFromHalves(mine, mine.low ^ theirs.low, mine.high ^ theirs.high) as this;
  }

  /** The bits of this flag that the other lacks. */
  without(other: this | Sibling<Self>): this | Ejected<Self, V> {
    const mine = linkOf(this);
    const theirs = operandLink(other);
    if (!areNarrow(mine, theirs)) return combine(this, '&~', [other]) as this;
    return flagFromHalves(mine, mine.low & ~theirs.low, mine.high & ~theirs.high) as this;
  }

  /** The bits that this flag lacks. Python: `~a`. */
  not(): this | Ejected<Self, V> {
    return (linkOf(this).complement ?? complementOf(this)) as this;
  }

  /** Whether this flag has all the bits of the other. Python: `b in a`. */
  has(other: this | Sibling<Self>): boolean {
    const mine = linkOf(this);
    const theirs = operandLink(other);
    if (!areNarrow(mine, theirs)) return (operandBits(this, other, "'in'") & ~bitsOf(this)) === 0n;
    return ((theirs.low & ~mine.low) | (theirs.high & ~mine.high)) === 0;
  }

  /** Whether this flag has any bit of the other. Python: `bool(a & b)`. */
  hasAny(other: this | Sibling<Self>): boolean {
    const mine = linkOf(this);
    const theirs = operandLink(other);
    if (!areNarrow(mine, theirs)) return (operandBits(this, other, '&') & bitsOf(this)) !== 0n;
    return ((mine.low & theirs.low) | (mine.high & theirs.high)) !== 0;
  }

  /** The single-bit members that this flag has, in order of declaration. Python: `iter(a)`. */
  [Symbol.iterator](): IterableIterator<this> {
    const { registry, member } = stateOf(this);
    assertSealed(registry);
    return (partsOf(linkOf(member!), spaceOf(registry).masks.singleLinks) as this[]).values();
  }
}

defineBase(Flag, {
  ...Enum._rules_,
  isFlag: true,
  counter: Flag.generateNextValue,
  missing: Flag.missing,
  tryMissing(registry, value) {
    const outcome = compose(registry, value);
    return typeof outcome === 'function' ? undefined : outcome;
  },
  Link: FlagLink,
  accept: acceptFlagValue,
  onSeal: sealFlags,
  revive: reviveBigint,
  readOwnJSON: readOwnFlagJSON,
  readJSON: readFlagJSON,
  list: (registry) => spaceOf(registry).masks.singleLinks.map((link) => link.state.member!),
});
hideBoundary(Flag);
addFlagAdapters(Flag);
