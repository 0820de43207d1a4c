import { repr } from '../values/repr.js';

/** Calls the handler that is named after `subject` with `argument`, or else `_` with `whole`. */
export function dispatch(
  subject: { readonly name: string | null },
  handlers: Record<string, unknown>,
  argument: unknown,
  whole: unknown = subject,
): unknown {
  const { name } = subject;
  const own = name !== null && Object.hasOwn(handlers, name) ? handlers[name] : undefined;
  if (typeof own === 'function') return own(argument);
  const fallback = handlers._;
  if (!own && typeof fallback === 'function') return fallback(whole);
  throw new TypeError(`cannot match ${repr(subject)}; use a function for its name or _`);
}
