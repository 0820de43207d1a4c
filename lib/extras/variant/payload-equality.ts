/* The equality of enum values, without their limits on size and depth. */
import {
  comparable,
  isEnumerable,
  isStorable,
  keysOf,
  kindOf,
  repr,
  type PlainObject,
} from '../../core/internal.js';
import { ValueError, type AnyMember } from '../../index.js';
import { sameContent } from '../same-content.js';

export type Comparison = [unknown, unknown];

/** Adds the parts of two instances of one class to `pending`. Undefined to ask `equals` instead. */
export type TakeApart = (a: object, b: object, pending: Comparison[]) => boolean | undefined;

/** Compares without recursion, so that a long chain of variants cannot overflow the stack. */
export function equalPayloads(first: unknown, second: unknown, takeApart: TakeApart): boolean {
  const pending: Comparison[] = [[first, second]];
  const compared = new Map<object, object>();
  while (pending.length > 0) {
    const [a, b] = pending.pop()!.map(comparable);
    if (a === b || Object.is(a, b)) continue;
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
    // A branch that is shared is compared once.
    if (compared.get(a) === b) continue;
    compared.set(a, b);
    if (!compareObjects(a, b, pending, takeApart)) return false;
  }
  return true;
}

function compareObjects(
  a: object,
  b: object,
  pending: Comparison[],
  takeApart: TakeApart,
): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  switch (kind) {
    case 'Array':
    case 'Uint8Array':
      return compareLists(a as unknown[], b as unknown[], pending);
    case 'Object':
      return compareRecords(a as PlainObject, b as PlainObject, pending);
    case undefined:
      if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
      return takeApart(a, b, pending) ?? Boolean((a as Partial<AnyMember>).equals?.(b));
    default:
      if (isStorable(a)) return sameContent(a, b);
      throw new ValueError(`${repr(a)} is cyclic or too large to compare; use an array`);
  }
}

function compareLists(a: unknown[], b: unknown[], pending: Comparison[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (a[i] !== b[i]) pending.push([a[i], b[i]]);
  }
  return true;
}

function compareRecords(a: PlainObject, b: PlainObject, pending: Comparison[]): boolean {
  const keys = keysOf(a);
  if (keys.length !== keysOf(b).length) return false;
  for (const key of keys) {
    if (!isEnumerable(b, key)) return false;
    pending.push([a[key], b[key]]);
  }
  return true;
}
