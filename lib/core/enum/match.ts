import { fail } from '../values/errors.js';
import { repr } from '../values/repr.js';

/** Calls the handler that is named after `subject`, or else the default. */
export const dispatch = (
  subject: { readonly name: string | null },
  handlers: Record<string, unknown>,
  argument: unknown,
): unknown => {
  const { name } = subject;
  const own = name && Object.hasOwn(handlers, name) && handlers[name];
  const handler = own || handlers._;
  return typeof handler === 'function'
    ? handler(own ? argument : subject)
    : fail(`cannot match ${repr(subject)}; use a function for its name or _`);
};
