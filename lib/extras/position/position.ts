import { classOf, expectMember, repr } from '../../core/internal.js';
import { ValueError, type AnyMember, type EnumClass } from '../../index.js';
import type { PartOf } from '../subset/narrowed.js';
import { positionsOf } from './member-positions.js';

function locate(member: AnyMember): [cls: EnumClass, index: number] {
  const cls = classOf(member);
  if (!cls) throw new TypeError(`${repr(member)} is not a member; pass one, not its value`);
  const index = positionsOf(cls).get(member);
  if (index === undefined) {
    throw new ValueError(`${repr(member)} has no position; use one of ${cls.name}.members()`);
  }
  return [cls, index];
}

/** The next member in order of declaration, or `undefined` after the last. */
export function successor<E extends AnyMember>(member: E & PartOf<E>): E | undefined {
  const [cls, index] = locate(member);
  return cls.members()[index + 1] as E | undefined;
}

/** The previous member in order of declaration, or `undefined` before the first. */
export function predecessor<E extends AnyMember>(member: E & PartOf<E>): E | undefined {
  const [cls, index] = locate(member);
  return cls.members()[index - 1] as E | undefined;
}

/** The members from `first` to `last`, both included. Throws if `last` is declared before `first`. */
export function range<E extends AnyMember>(first: E & PartOf<E>, last: NoInfer<E>): E[] {
  const [cls, start] = locate(first);
  const [, end] = locate(expectMember(cls, last));
  if (end < start) throw new ValueError(`${repr(last)} comes before ${repr(first)}; swap them`);
  // V8 slices a frozen array slowly.
  const members = cls.members();
  const between: AnyMember[] = [];
  for (let i = start; i <= end; i++) between.push(members[i]!);
  return between as E[];
}
