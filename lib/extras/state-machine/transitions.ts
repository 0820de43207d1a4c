/* Expands a list of transitions into the graph of a state machine. */
import { expectMember, factsOf, repr } from '../../core/internal.js';
import { ValueError, type AnyMember, type EnumClass } from '../../index.js';

/** Runs during a move. `context` is what `start` was given. */
export type Action<E, Context> = (from: E, to: E, context: Context) => void;

export interface Transition<E, Context> {
  /** A state, a list, a mask of flags, or `'*'` for every state but the target itself. */
  readonly from: E | readonly E[] | '*';
  /** A state, a list, or a mask of flags. */
  readonly to: E | readonly E[];
  readonly action?: Action<E, Context>;
}

/** For each state, its targets, each with the actions of that move. */
export type Graph<E, Context> = Map<E, Map<E, Action<E, Context>[]>>;

export function notAState(cls: EnumClass, member: unknown): never {
  throw new ValueError(`${repr(member)} is no state; use one of ${cls.name}.members()`);
}

export function checkAction(cls: EnumClass, action: unknown): void {
  if (action !== undefined && typeof action !== 'function') {
    throw new TypeError(`${repr(action)} is not an action for ${cls.name}; use a function`);
  }
}

export function buildGraph<E extends AnyMember, Context>(
  cls: EnumClass<E>,
  transitions: readonly Transition<E, Context>[],
): Graph<E, Context> {
  const { isFlag } = factsOf(cls);
  // A flag's named zero is a state too, though `members()` leaves it out.
  const zero = isFlag ? cls.entries().find(([, member]) => !member.value) : undefined;
  const states = [...(zero ? [zero[1]] : []), ...cls.members()];
  const graph: Graph<E, Context> = new Map(states.map((state) => [state, new Map()]));

  function expand(given: unknown): E[] {
    const found = (Array.isArray(given) ? given : [given]).flatMap((item) => {
      const member = expectMember(cls, item);
      if (graph.has(member)) return [member];
      const parts = isFlag ? [...(member as unknown as Iterable<E>)] : [];
      return parts.length ? parts : notAState(cls, member);
    });
    return [...new Set(found)];
  }

  if (!Array.isArray(transitions)) {
    throw new TypeError(
      `${repr(transitions)} is no list of transitions for ${cls.name}; use [{ from, to }]`,
    );
  }
  for (const { from, to, action } of transitions) {
    checkAction(cls, action);
    const targets = expand(to);
    const named = from === '*' ? undefined : expand(from);
    for (const target of targets) {
      for (const source of named ?? states.filter((state) => state !== target)) {
        const moves = graph.get(source)!;
        moves.set(target, [...(moves.get(target) ?? []), ...(action ? [action] : [])]);
      }
    }
  }
  return graph;
}
