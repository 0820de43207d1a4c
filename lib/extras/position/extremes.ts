import { classOf, expectMember, repr } from '../../core/internal.js';
import { ValueError, type AnyMember } from '../../index.js';

export type Comparable = AnyMember & { compareTo(other: never): number };

function extreme<E extends Comparable>(given: Iterable<E>, sign: number): E {
  const members = Symbol.iterator in Object(given) ? [...given] : [given as unknown as E];
  if (!members.length) throw new ValueError('there are no members to compare; pass at least one');
  const cls = classOf(members[0]);
  if (!cls || !members[0]!.compareTo || classOf(given)) {
    throw new TypeError(
      `cannot order ${repr(given)}; pass a list of OrderedEnum, IntEnum, StrEnum or IntFlag members`,
    );
  }
  return members.reduce((best, member) => {
    expectMember(cls!, member);
    return member.compareTo(best as never) * sign > 0 ? member : best;
  });
}

/** The member with the lowest value. Python: `min(members)`. */
export function min<E extends Comparable>(members: Iterable<E>): E {
  return extreme(members, -1);
}

/** The member with the highest value. Python: `max(members)`. */
export function max<E extends Comparable>(members: Iterable<E>): E {
  return extreme(members, 1);
}
