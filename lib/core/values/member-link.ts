import type { Registry } from '../registry/registry.js';
import type { AnyMember } from '../types/fields.js';

/**
 * The hidden record of one member. Every record has the same shape, so code that all enums share
 * reads it at full speed, which it cannot do with the members themselves.
 */
export interface State {
  readonly registry: Registry;
  /** The registry itself stands in for a value that waits for the member's name. */
  value: unknown;
  /** Unset until construction and after a failed one; the earlier member if this one repeats it. */
  held: AnyMember | undefined;
  /** A sealed flag's value if it is from 0 to 2^31 - 1, else -1. */
  bits: number;
}

export const newState = (registry: Registry, value: unknown): State => ({
  registry,
  value,
  held: undefined,
  bits: -1,
});

/** The registry of a real member. A copy of a member, or any other value, has none. */
export const ownerOf = (value: unknown): Registry | undefined => {
  try {
    const state = (value as AnyMember | undefined)?._state_;
    return state?.held === value ? state?.registry : undefined;
  } catch {
    // A proxy that refuses to be read is no member.
  }
};

/** The value of an `IntEnum`, `IntFlag` or `StrEnum` member. Anything else is returned as it is. */
export const rawValue = (value: unknown): unknown =>
  ownerOf(value)?.rules.raw ? (value as AnyMember).value : value;

/** What a value counts as in a comparison: `rawValue`, and `1n` is `1`. */
export const unwrap = (value: unknown): unknown =>
  typeof (value = rawValue(value)) === 'bigint' && Number(value) == (value as unknown)
    ? Number(value)
    : value;

export const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';
