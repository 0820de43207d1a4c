import type { Instance, Registry } from '../registry/records.js';
import { usesBigints } from '../registry/registry.js';
import { bitLength, bitsOf, isSingleBit, unionOf } from '../values/integers.js';
import { linkOf, highHalf, lowHalf, type FlagLink } from './flag-state.js';

/** The bits of a flag class. Bigints keep all arithmetic exact, whatever the class's own type. */
export interface Masks {
  /** Every bit that some member has. */
  readonly known: bigint;
  readonly knownLow: number;
  readonly knownHigh: number;
  /** How many bits `known` spans. */
  readonly width: number;
  /** The bits that have a member to themselves. */
  readonly singles: bigint;
  /** The members of those bits, in order of declaration. */
  readonly singleLinks: readonly FlagLink[];
  /** The members that have several bits, in order of declaration. */
  readonly widerLinks: readonly FlagLink[];
  /** The class's values are bigints. */
  readonly isBigint: boolean;
}

function isWider(member: Instance): boolean {
  const bits = bitsOf(member);
  return bits !== 0n && !isSingleBit(bits);
}

/** The masks of the members so far. */
export function computeMasks(registry: Registry): Masks {
  const members = [...registry.declared];
  const singleMembers = members.filter((member) => isSingleBit(bitsOf(member)));
  const known = unionOf(members);
  return {
    known,
    knownLow: lowHalf(known),
    knownHigh: highHalf(known),
    width: bitLength(known),
    singles: unionOf(singleMembers),
    singleLinks: singleMembers.map(linkOf),
    widerLinks: members.filter(isWider).map(linkOf),
    isBigint: usesBigints(registry),
  };
}
