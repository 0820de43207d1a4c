import { ValueError } from './errors.js';
import { rawValue } from './member-link.js';
import { repr } from './repr.js';

export type Integer = number | bigint;

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function isInteger(value: unknown): value is Integer {
  return typeof value === 'bigint' || Number.isInteger(value);
}

export function pastSafeMessage(value: Integer, enumName: string): string {
  return `${repr(value)} is past 53 bits; use bigint values in ${enumName}`;
}

/** The integer as a number. Throws if a number cannot hold it exactly. */
export function exactNumber(value: Integer, enumName: string): number {
  const number = Number(value);
  if (!Number.isSafeInteger(number)) throw new ValueError(pastSafeMessage(value, enumName));
  // `| 0` turns -0 into 0, and has the engine store a small integer as one.
  return number === (number | 0) ? number | 0 : number;
}

/** Throws unless the value is a bigint, an exact integer, or a member that stands for one. */
export function expectInteger(given: unknown, enumName: string): Integer {
  const value = rawValue(given);
  if (!isInteger(value)) {
    throw new TypeError(
      `${repr(value)} is not an integer; use integers in ${enumName}, or make it a plain Enum`,
    );
  }
  return typeof value === 'bigint' ? value : exactNumber(value, enumName);
}

/** Python: `int.bit_length`, which ignores the sign. */
export function bitLength(value: bigint): number {
  if (value === 0n) return 0;
  return (value < 0n ? -value : value).toString(2).length;
}

export function isSingleBit(value: bigint): boolean {
  return value > 0n && (value & (value - 1n)) === 0n;
}

/** The bits of a flag, or of any member with an integer value. */
export function bitsOf(member: { readonly value: unknown }): bigint {
  return BigInt(member.value as Integer);
}

export function unionOf(members: readonly { readonly value: unknown }[]): bigint {
  return members.reduce((bits, member) => bits | bitsOf(member), 0n);
}

/** Python: `int.bit_count`, which ignores the sign. */
export function countBits(value: Integer): number {
  if (typeof value === 'bigint' || value !== value >>> 0) {
    return value.toString(2).split('1').length - 1;
  }
  let count = 0;
  for (let rest = value; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The union of each subset of the bits. */
export function subsetsOf(bits: readonly bigint[]): bigint[] {
  const subsets = [0n];
  for (const bit of bits) subsets.push(...subsets.map((subset) => subset | bit));
  return subsets;
}
