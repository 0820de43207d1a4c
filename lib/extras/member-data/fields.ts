import { repr } from '../../core/internal.js';
import type { AnyMember } from '../../index.js';

/** The names of a member's data: its fields and getters, without its methods. */
export type Field<E> = {
  [K in keyof E]-?: K extends `~${string}`
    ? never
    : E[K] extends (...args: never) => unknown
      ? never
      : K;
}[keyof E] &
  string;

/** Throws if there are members and none has the field. */
export function checkField(members: readonly AnyMember[], field: string): void {
  const [first] = members;
  if (first && !members.some((member) => field in member)) {
    const own = Object.keys(first).join(', ');
    throw new TypeError(
      `${first.constructor.name} has no field ${repr(field)}; use a getter or one of ${own}`,
    );
  }
}
