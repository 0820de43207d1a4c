import { keysOf, kindOf } from '../../core/internal.js';
import { Trail } from '../codec/trail.js';
import { MemberSearch } from './member-search.js';
import { hasToJSON, ownJSONOf } from './own-json.js';
import type { Plain } from './plain.js';

/**
 * Copies nested data with each member replaced by its JSON, for code that knows nothing of members.
 *
 * Arrays, plain objects, maps and sets are copied, and a variant becomes `{ name, payload }`. An
 * instance of a class that holds a member becomes what its `toJSON` gives, or else a plain object of
 * its fields, without getters and methods. Dates, byte arrays and all other values stay as they are.
 * A member in a `#private` field is found only in a class that has a `toJSON`. A cycle is a `ValueError`.
 *
 * @example
 * ```ts
 * toPlain(['orders', { status: Status.NEW }]); // ['orders', { status: 'new' }]
 * ```
 */
export function toPlain<T>(data: T): Plain<T> {
  const trail = new Trail();
  const search = new MemberSearch();

  function visit(item: unknown): unknown {
    if (typeof item !== 'object' || item === null) return item;
    const kind = kindOf(item);
    if (kind === 'Array') return trail.list(item as unknown[], visit);
    if (kind === 'Map' || kind === 'Set') return copyCollection(item as Set<unknown>, kind);
    const isRecord = kind === 'Object' && !hasToJSON(item);
    if (!isRecord && !search.finds(item)) return item;
    const json = hasToJSON(item) ? ownJSONOf(item) : item;
    if (json === item) return trail.record(item, visit, fieldsOf(item));
    return trail.into('toJSON', json, visit);
  }

  function copyCollection(collection: Set<unknown>, kind: 'Map' | 'Set'): unknown {
    const items = trail.list(collection, visit);
    const copy = kind === 'Map' ? new Map(items as [unknown, unknown][]) : new Set(items);
    if (copy.size === items.length) return copy;
    throw trail.error(`two keys of this ${kind} have the same JSON; pass a list of its entries`);
  }

  return visit(data) as Plain<T>;
}

/** An error's own message is not enumerable. */
function fieldsOf(object: object): (string | symbol)[] {
  const isError = Object.prototype.toString.call(object) === '[object Error]';
  const hidden = isError
    ? ['name', 'message', 'stack', 'cause'].filter((key) => key in object)
    : [];
  return [...new Set([...hidden, ...keysOf(object)])];
}
