import { fail, ValueError } from '../values/errors.js';
import { bitLength, isSingleBit } from '../values/integers.js';
import { SHOWN_LENGTH } from '../values/limits.js';
import { label, type Registry } from '../registry/registry.js';
import { repr } from '../values/repr.js';
import type { AnyMember } from '../types/fields.js';

/** The bits of a flag class. Bigints keep all arithmetic exact, whatever the class's own type. */
export interface Masks {
  /** Every bit that some member has. */
  readonly known: bigint;
  /** The bits that have a member to themselves. */
  readonly singles: bigint;
  /** The members of those bits, in order of declaration. */
  readonly listed: AnyMember[];
}

export const bitsOf = (member: AnyMember): bigint => BigInt(member.value as number | bigint);

const union = (members: AnyMember[]): bigint =>
  members.reduce((bits, member) => bits | bitsOf(member), 0n);

/** The masks of the members so far, which are final once the class is sealed. */
export const masksOf = (registry: Registry): Masks => {
  if (registry.masks) return registry.masks;
  const members = [...registry.declared];
  const listed = members.filter((member) => isSingleBit(bitsOf(member)));
  return { listed, known: union(members), singles: union(listed) };
};

/** Two's complement with the sign set apart, as in CPython's message. */
const binary = (value: bigint, width: number): string => {
  const digits = BigInt.asUintN(width, value).toString(2).padStart(width, '0');
  return `0b${+(value < 0n)} ${width > SHOWN_LENGTH ? '...' : digits}`;
};

/** The bits that `value` stands for under the class's boundary. Undefined if it is ejected. */
export const applyBoundary = (registry: Registry, value: bigint): bigint | undefined => {
  const { known } = masksOf(registry);
  const { boundary } = registry.cls;
  const width = bitLength(known);
  const range = 1n << BigInt(width);
  if (value < -range || value >= range || value & ((range - 1n) ^ known)) {
    const wider = Math.max(width, bitLength(value));
    if (boundary === 'eject') return undefined;
    if (boundary === 'keep') return value < 0n ? value + (1n << BigInt(wider)) : value;
    if (boundary !== 'conform') {
      fail(
        `${label(registry)} invalid value ${repr(value)}\n` +
          `    given ${binary(value, wider)}\n  allowed ${binary(known, wider)}`,
        ValueError,
      );
    }
    value &= known;
  }
  return value < 0n ? value + range : value;
};
