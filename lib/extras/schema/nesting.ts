/*
 * A recursive variant goes as deep as its input does. To catch the overflow would be too late: a
 * payload's schema may catch it first, as Zod does, and go on with a promise.
 */

/** Up to this depth, the stack is not tested. */
const SAFE_DEPTH = 50;
/** The calls that a payload's schema is left room for. */
const RESERVED_CALLS = 1000;

let depth = 0;

export function validateNested<Result>(
  standard: { validate(value: unknown, options: unknown): Result },
  value: unknown,
  options: unknown,
): Result | 'too deep' {
  if (depth >= SAFE_DEPTH && !hasRoom()) return 'too deep';
  depth++;
  try {
    return standard.validate(value, options);
  } finally {
    depth--;
  }
}

function hasRoom(): boolean {
  try {
    return descend(RESERVED_CALLS) > 0;
  } catch {
    return false;
  }
}

function descend(calls: number): number {
  return calls === 0 ? 0 : 1 + descend(calls - 1);
}
