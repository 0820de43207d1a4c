/* Native `<` needs a primitive. Where the value is none, or has another order, it gets a rank. */
import type { Instance, Ranking, Registry } from '../registry/records.js';
import { membersOf, stateOf } from '../registry/registry.js';
import { orderOf } from '../values/order.js';
import { compare, hasOwnOrder, type OrderedInstance } from './ordering.js';
import { ReentryGuard } from './reentry.js';

type Order = (a: Instance, b: Instance) => number;

const byValue: Order = (a, b) => compare(a, b, '>');
const byCompareTo: Order = (a, b) => (a as OrderedInstance).compareTo(b);

const rankGuard = /* @__PURE__ */ new ReentryGuard();

/** The primitive that orders a member of an `OrderedEnum` as `lt` does. */
export function sortKeyOf(member: Instance): unknown {
  const { registry } = stateOf(member);
  const own = hasOwnOrder(registry) ? ownRankOf(registry, member) : undefined;
  if (own !== undefined) return own;
  if (typeof member.value !== 'object') return member.value;
  registry.derived.valueRanking ??= rankingOf(registry, byValue);
  const ranking = registry.derived.valueRanking;
  if (!ranking.known.has(member)) ranking.known.set(member, rankOf(member, ranking, byValue));
  return ranking.known.get(member);
}

/** Undefined if `compareTo` agrees with the values, so that `Number` still gives them. */
function ownRankOf(registry: Registry, member: Instance): number | undefined {
  const { derived } = registry;
  const rank =
    derived.ownRanking?.known.get(member) ??
    rankGuard.ask(registry, () => {
      derived.ownRanking ??= rankingOf(registry, byCompareTo);
      const ranking = derived.ownRanking;
      // An order that leaves a member out gives no ranks, and the other members must stay usable.
      if (!ranking.isSorted || ranking.followsValues) return undefined;
      return rankOf(member, ranking, byCompareTo);
    });
  if (rank !== undefined) derived.ownRanking!.known.set(member, rank);
  return rank;
}

function rankingOf(registry: Registry, order: Order): Ranking {
  const ranking: Ranking = { members: [...membersOf(registry)], known: new WeakMap() };
  try {
    const members = ranking.members.sort(order);
    ranking.followsValues = members.slice(1).every((next, i) => {
      const previous = members[i]!;
      return order(previous, next) < 0 && orderOf(previous.value, next.value) === -1;
    });
    ranking.isSorted = true;
  } catch {
    // Some two members have no order, which is an error only where they meet.
  }
  return ranking;
}

/** The number of members before it, where a tie counts half. A pseudo-member lies between two. */
function rankOf(member: Instance, { members, isSorted }: Ranking, order: Order): number {
  const shareOf = (index: number): number => (Math.sign(order(member, members[index]!)) + 1) / 2;

  /** Counts by halves. If both ends of a sorted stretch compare alike, so does all between them. */
  function countBefore(start: number, end: number): number {
    const share = shareOf(start);
    if (end - start === 1 || (isSorted && share === shareOf(end - 1))) return share * (end - start);
    const middle = (start + end) >> 1;
    return countBefore(start, middle) + countBefore(middle, end);
  }

  return countBefore(0, members.length) - 0.5;
}
