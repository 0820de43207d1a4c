import { dispatch, repr } from '../../core/internal.js';
import type { Result } from '../../index.js';
import { readTag } from './read-tag.js';
import type { AllNames, Complete, OneKey, TagHandlers, WithTag } from './tagged.js';

// `Keys` is inferred before any handler needs the type of its parameter, which `H` is not. `Seen` has
// the fields of the value even where `T` is generic, as it is for `this`.
/**
 * Calls the handler for the name of the member in the field `key`, or else `_`, with the narrowed
 * value. The compiler checks that none is missing. Python: `match payment.kind`.
 *
 * @example
 * ```ts
 * matchTag(payment, 'kind', { CARD: (card) => card.last4, _: () => '' });
 * ```
 */
export function matchTag<
  T extends WithTag<K>,
  K extends keyof T,
  Keys extends string | number,
  R,
  H extends TagHandlers<T, K, `${Keys}`, AllNames<Seen[K & keyof Seen]>, R>,
  Seen,
>(
  value: T | (T & { [Key in keyof Seen]: Seen[Key] }),
  key: K & OneKey<K>,
  handlers: H &
    Record<Keys, unknown> &
    NoInfer<Complete<T, K, `${Keys}`, AllNames<Seen[K & keyof Seen]>>>,
): R & Result<H>;
export function matchTag(
  value: unknown,
  key: PropertyKey,
  handlers: Record<string, unknown>,
): unknown {
  const tag = readTag(value, key);
  if (tag) return dispatch(tag, handlers, value, value);
  if (typeof handlers._ === 'function') return handlers._(value);
  throw new TypeError(`the field ${repr(key)} has no member; give it one, or use a function for _`);
}
