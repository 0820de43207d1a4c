import { nextValue } from './auto.js';
import { construct, store } from './construct.js';
import { fail, ValueError } from '../values/errors.js';
import { nameMembers } from './naming.js';
import { registryOf, type Registry } from './registry.js';
import { repr } from '../values/repr.js';
import { isNumeric, newState, type State } from '../values/member-link.js';
import type { AnyMember } from '../types/fields.js';
import { valueMap } from '../values/value-map.js';

/** The registry of a class that still takes members. */
export const unsealed = (cls: unknown): Registry => {
  const registry = registryOf(cls);
  return registry.sealed
    ? fail(`${registry.name} is sealed; declare each member in a static field of its class`)
    : registry;
};

/** The member with this value: the earlier one if there is one, else a new one. */
export const declare = (registry: Registry, given: unknown, args: unknown[]): AnyMember => {
  if (registry.waiting) nameMembers(registry);
  const value = registry.rules.accept?.(registry, given) ?? given;
  const state = registry.byValue.get(value)?.held?._state_ ?? newState(registry, value);
  if (!registry.declared.has(state.held!)) {
    store(state, value);
    registry.declared.add(construct(state, args));
  }
  const { highest } = registry;
  if (!isNumeric(value) || !isNumeric(highest[0])) highest.push(value);
  else if (value > highest[0]) highest[0] = value;
  return state.held!;
};

/** A member with the next automatic value. A hook that may read the name has to wait for it. */
export const declareAuto = (registry: Registry, args: unknown[]): AnyMember => {
  if (registry.cls.generateNextValue === registry.rules.counter) {
    return declare(registry, nextValue(registry, ''), args);
  }
  const member = construct(newState(registry, registry), args);
  registry.declared.add(member);
  registry.waiting = true;
  return member;
};

/** Adds all of the values or, if one is refused, none. */
export const declareValueAliases = (state: State, values: unknown[]): void => {
  const { registry } = state;
  if (registry.waiting) nameMembers(registry);
  for (const value of values) {
    const member =
      registry.byValue.get(value)?.held ?? registry.undeclared?.get(value) ?? state.held;
    if (member !== state.held) {
      fail(`${repr(value)} is already bound: ${repr(member)}; use another value`, ValueError);
    }
    store(state, value, valueMap());
  }
  for (const value of values) {
    store(state, value);
    registry.valueAliases.push(value);
  }
};
