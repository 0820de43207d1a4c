import { fail, ValueError } from '../../core/values/errors.js';
import { classOf, expectMember } from '../../core/registry/reflect.js';
import { repr } from '../../core/values/repr.js';
import type { AnyMember, EnumClass } from '../../core/types/fields.js';
import { positionsOf } from './member-positions.js';

function locate(member: AnyMember): [cls: EnumClass, index: number] {
  const cls = classOf(member) ?? fail(`${repr(member)} is not a member; pass one, not its value`);
  const index =
    positionsOf(cls).get(member) ??
    fail(`${repr(member)} has no position; use one of ${cls.name}.members()`, ValueError);
  return [cls, index];
}

/** The next member in order of declaration, or `undefined` after the last. */
export function successor<E extends AnyMember>(member: E): E | undefined {
  const [cls, index] = locate(member);
  return cls.members()[index + 1] as E | undefined;
}

/** The previous member in order of declaration, or `undefined` before the first. */
export function predecessor<E extends AnyMember>(member: E): E | undefined {
  const [cls, index] = locate(member);
  return cls.members()[index - 1] as E | undefined;
}

/** The members from `first` to `last`, both included. Throws if `last` is declared before `first`. */
export function range<E extends AnyMember>(first: E, last: NoInfer<E>): E[] {
  const [cls, start] = locate(first);
  const [, end] = locate(expectMember(cls, last));
  if (end < start) fail(`${repr(last)} comes before ${repr(first)}; swap them`, ValueError);
  return cls.members().slice(start, end + 1) as E[];
}
