import { expectMember, repr } from '../../core/internal.js';
import { ValueError, type AnyMember, type EnumClass, type NameOf } from '../../index.js';
import { listing } from '../listing.js';
import { toMermaid } from './mermaid.js';
import { buildGraph, checkAction, notAState, type Action, type Transition } from './transitions.js';

/** The allowed moves between the members of an enum. */
export interface StateMachine<E, Context = void> {
  /** Whether the move is allowed. */
  can(from: E, to: E): boolean;
  /** Where one can go from a state, in the order of the transitions. */
  targets(from: E): E[];
  /** Something that is in `state` and can move. No entry action runs for that first state. */
  start(state: E, context: Context): RunningMachine<E>;
  /** The graph as a Mermaid state diagram. */
  toMermaid(): string;
}

/** A current state, which changes only by allowed moves. */
export interface RunningMachine<E> {
  readonly state: E;
  /**
   * Runs the exit action and the transition's, changes the state, then runs the entry action. An
   * illegal move throws a `ValueError`. What an action throws passes through and stops the rest.
   */
  moveTo(to: E): void;
}

/** An enum made from data has no fields that the compiler knows, so any name will do. */
export type Unlisted<C> = [NameOf<C>] extends [never] ? string : never;

export type ActionsByName<C extends EnumClass, Context> = {
  readonly [Name in NameOf<C> | Unlisted<C>]?: Action<InstanceType<C>, Context>;
};

/** Declares a state machine. Guards, timers and asynchronous work are XState's job. */
export function stateMachine<C extends EnumClass, Context = void>(
  cls: C,
  transitions: readonly Transition<InstanceType<C>, Context>[],
  actions: {
    readonly exit?: ActionsByName<C, Context>;
    readonly entry?: ActionsByName<C, Context>;
  } = {},
): StateMachine<InstanceType<C>, Context> {
  type E = InstanceType<C>;
  const graph = buildGraph(cls as unknown as EnumClass<E>, transitions);
  const movesOf = (state: unknown) =>
    graph.get(expectMember(cls, state) as E) ?? notAState(cls, state);

  const [exit, entry] = [actions.exit, actions.entry].map((byName = {}) => {
    const byState = new Map<AnyMember, Action<E, Context> | undefined>();
    for (const [name, action] of Object.entries<Action<E, Context> | undefined>(byName)) {
      const state = cls.fromName(name);
      movesOf(state);
      checkAction(cls, action);
      byState.set(state, action);
    }
    return byState;
  });

  function start(state: E, context: Context): RunningMachine<E> {
    movesOf(state);
    let leaving = false;
    return {
      get state() {
        return state;
      },
      moveTo(to) {
        const from = state;
        if (leaving) {
          throw new TypeError(
            `${cls.name} is still leaving ${from.name}; move again in an entry action`,
          );
        }
        const steps = movesOf(from).get(expectMember(cls, to) as E);
        if (!steps) {
          throw new ValueError(
            `${cls.name} cannot move from ${repr(from.name)} to ${repr(to.name ?? to.value)}; ` +
              `it can move to ${listing([...movesOf(from).keys()], (target) => target.name)}`,
          );
        }
        leaving = true;
        try {
          for (const step of [exit!.get(from), ...steps]) step?.(from, to, context);
        } finally {
          leaving = false;
        }
        state = to;
        entry!.get(to)?.(from, to, context);
      },
    };
  }

  return {
    can: (from, to) => movesOf(from).has(expectMember(cls, to) as E),
    targets: (from) => [...movesOf(from).keys()],
    start,
    toMermaid: () => toMermaid(graph),
  };
}
