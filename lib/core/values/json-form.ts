import { kindOf } from './kinds.js';

/** A value as JSON data: bigints as decimal text, collections as arrays. Undefined if it has none. */
export function jsonFormOf(value: unknown): unknown {
  if (typeof value === 'string' || Number.isFinite(value) || value === null) return value;
  const text = JSON.stringify(value, replace) as string | undefined;
  // `NaN` and an invalid date are written as `null`, which is another value's form.
  return text === undefined || text === 'null' ? undefined : JSON.parse(text);
}

function replace(_key: string, item: unknown): unknown {
  if (typeof item === 'bigint') return String(item);
  const kind = kindOf(item);
  const isCollection = kind === 'Set' || kind === 'Map' || kind === 'Uint8Array';
  return isCollection ? [...(item as Iterable<unknown>)] : item;
}
