import { highestOf } from '../registry/auto.js';
import { compose, sealFlags, toClassType } from './combinations.js';
import { Enum } from '../enum/enum.js';
import { combine, operand, result } from './operations.js';
import { acceptInteger, bitLength } from '../values/integers.js';
import { bitsOf, masksOf } from './masks.js';
import { membersOf, registryOf, type Rules } from '../registry/registry.js';
import { ownerOf, type State } from '../values/member-link.js';
import type { AnyMember, AnySelf, Boundary, Ejected, Identity, Sibling } from '../types/fields.js';

/** The other operand's bits if both fit 31 bits and share a class, else -1. */
function fastBits(state: State, other: unknown): number {
  const theirs = (other as AnyMember | undefined)?._state_;
  return theirs !== undefined && theirs.registry === state.registry && state.bits >= 0
    ? theirs.bits
    : -1;
}

/** The flag for bits that fit 31 bits. Allocates nothing if it exists already. */
function fastResult({ registry }: State, bits: number): never {
  return (registry.small[bits] ?? result(registry, bits)) as never;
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
    return compose(registryOf(this), value);
  }

  /** Override to choose what `auto()` gives. By default: the bit above the highest so far. */
  static override generateNextValue(
    name: string,
    start: number,
    count: number,
    lastValues: readonly unknown[],
  ): unknown {
    if (!count) return start;
    const last = highestOf(lastValues) as number | bigint;
    const length = bitLength(BigInt(last));
    return typeof last === 'bigint' ? 1n << BigInt(length) : 2 ** length;
  }

  /** @internal */
  static override readonly _rules_: Rules = {
    flag: true,
    counter: this.generateNextValue,
    accept(registry, value) {
      if (ownerOf(value) === registry) value = (value as AnyMember).value;
      return toClassType(registry, acceptInteger(registry, value));
    },
    seal: sealFlags,
    revive: (registry, json) =>
      typeof json === 'string' && toClassType(registry, 0) === 0n && /^-?\d{1,302000}$/.test(json)
        ? BigInt(json)
        : json,
  };

  /** Whether no bit is set. Every object is truthy, so test this instead. Python: `not a`. */
  get isEmpty(): boolean {
    return !this.value;
  }

  /** How many bits are set. Python: `len(a)`. */
  get size(): number {
    return this.value.toString(2).replace(/[-0]/g, '').length;
  }

  /** The bits of this flag and of the others. Python: `a | b`. */
  or(other: this | Sibling<Self>, ...more: (this | Sibling<Self>)[]): this | Ejected<Self, V> {
    const state = this._state_;
    let bits = fastBits(state, other);
    if (more.length) for (const flag of more) bits |= fastBits(state, flag);
    return bits < 0 ? combine(this, '|', other, ...more) : fastResult(state, state.bits | bits);
  }

  /** The bits that both flags have. Python: `a & b`. */
  and(other: this | Sibling<Self>): this | Ejected<Self, V> {
    const state = this._state_;
    const bits = fastBits(state, other);
    return bits < 0 ? combine(this, '&', other) : fastResult(state, state.bits & bits);
  }

  /** The bits that only one of the flags has. Python: `a ^ b`. */
  xor(other: this | Sibling<Self>): this | Ejected<Self, V> {
    const state = this._state_;
    const bits = fastBits(state, other);
    return bits < 0 ? combine(this, '^', other) : fastResult(state, state.bits ^ bits);
  }

  /** The bits of this flag that the other lacks. */
  without(other: this | Sibling<Self>): this | Ejected<Self, V> {
    const state = this._state_;
    const bits = fastBits(state, other);
    return bits < 0 ? combine(this, '&~', other) : fastResult(state, state.bits & ~bits);
  }

  /** The bits that this flag lacks. Python: `~a`. */
  not(): this | Ejected<Self, V> {
    const { registry } = this._state_;
    const wide = registry.sealed && /keep|eject/.test(registry.cls.boundary as string);
    const within = wide ? -1n : masksOf(registry).singles;
    return result(registry, within & ~bitsOf(this)) as never;
  }

  /** Whether this flag has all the bits of the other. Python: `b in a`. */
  has(other: this | Sibling<Self>): boolean {
    const state = this._state_;
    const bits = fastBits(state, other);
    return bits < 0
      ? !(operand(this, other, "'in'") & ~bitsOf(this))
      : (state.bits & bits) === bits;
  }

  /** Whether this flag has any bit of the other. Python: `bool(a & b)`. */
  hasAny(other: this | Sibling<Self>): boolean {
    const state = this._state_;
    const bits = fastBits(state, other);
    return !!(bits < 0 ? operand(this, other, '&') & bitsOf(this) : state.bits & bits);
  }

  /** The single-bit members that this flag has, in order of declaration. Python: `iter(a)`. */
  [Symbol.iterator](): IterableIterator<this> {
    const members = membersOf(this._state_.registry) as readonly this[];
    return members.filter((member) => this.has(member)).values();
  }
}
