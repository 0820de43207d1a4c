/* Equality of values, as a text that equal values share and no others do. */
import { comparable } from './comparable.js';
import { keysOf, kindOf, type PlainObject } from './kinds.js';
import { MAX_DEPTH } from './limits.js';

/** Numbers what has no content to compare: functions, symbols and instances of classes. */
export type Identify = (opaque: unknown) => number | undefined;

/**
 * Undefined if the value is too deep or spells out to more than `limit` characters, as a cyclic one
 * does, or if `identify` has no number for some part. It reads no more than fits the limit.
 */
export function contentKey(value: unknown, limit: number, identify: Identify): string | undefined {
  let room = limit;

  function spell(given: unknown, depth: number): string | undefined {
    if (depth > MAX_DEPTH || room < 0) return undefined;
    const item = comparable(given);
    const kind = kindOf(item);
    if (kind === undefined) return spend(spellSingle(item, room, identify));
    if (kind === 'Date') return spend(`D${(item as Date).getTime()}`);

    const parts: string[] = [];
    for (const each of kind === 'Object' ? keysOf(item as object) : (item as Iterable<unknown>)) {
      const part = spell(each, depth + 1);
      const held = kind === 'Object' ? spell((item as PlainObject)[each as string], depth + 1) : '';
      if (part === undefined || held === undefined) return undefined;
      parts.push(`${part}:${held}`);
    }
    if (kind !== 'Array' && kind !== 'Uint8Array') parts.sort();
    return spend('()') && `${kind}(${parts.join()})`;
  }

  function spend(text: string | undefined): string | undefined {
    room -= text?.length ?? 0;
    return room < 0 ? undefined : text;
  }

  return spell(value, 0);
}

/** For outside input, which equals nothing if a getter or a proxy in it refuses to be read. */
export function tryContentKey(
  value: unknown,
  limit: number,
  identify: Identify,
): string | undefined {
  try {
    return contentKey(value, limit, identify);
  } catch {
    return undefined;
  }
}

function spellSingle(value: unknown, room: number, identify: Identify): string | undefined {
  // The length comes first, so no text can pass for a separator.
  if (typeof value === 'string')
    return value.length < room ? `${value.length}'${value}` : undefined;
  if (typeof value === 'bigint') {
    return BigInt.asIntN(room * 4, value) === value ? `0x${value.toString(16)}` : undefined;
  }
  if (typeof value !== 'symbol' && Object(value) !== value) return String(value);
  const id = identify(value);
  return id === undefined ? undefined : `#${id}`;
}
