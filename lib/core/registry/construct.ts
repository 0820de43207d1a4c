/* Makes the objects that are members. */
import { MAX_DEPTH } from '../values/limits.js';
import type { Instance, Registry, State } from './records.js';
import { registryOf, stateOf } from './registry.js';

/** A member with neither a name nor a value yet. No constructor has run. */
export function newBlankMember(registry: Registry, value?: unknown): Instance {
  const { cls, rules } = registry;
  const member: Instance = Object.create(cls.prototype);
  const state: State = {
    registry,
    member,
    value,
    isRaw: rules.isRaw === true,
    isDeclared: false,
    isUnderConstruction: false,
    awaitsName: false,
    aliases: undefined,
    valueAliases: undefined,
  };
  return Object.defineProperty(member, '_state_', { value: new rules.Link(state) });
}

/** A member with a value, and no name yet. No constructor has run. */
export function newMember(registry: Registry, value: unknown): Instance {
  const member = newBlankMember(registry, value);
  publish(member, 'value', value);
  return member;
}

/** Sets `name` or `value` as an enumerable field, by which test frameworks tell members apart. */
export function publish(member: Instance, key: 'name' | 'value', value: unknown): void {
  Object.defineProperty(member, key, { value, enumerable: true });
}

/** How many constructors are running. One may declare a member, but not without end. */
let depth = 0;

/** Runs the class's constructors with `member` as their `this`. */
export function runConstructor(registry: Registry, member: Instance, args: unknown[]): void {
  if (depth > MAX_DEPTH) {
    throw new TypeError(
      `each ${registry.name} declares another; add static to each member's field`,
    );
  }
  const state = stateOf(member);
  const outer = registry.underConstruction;
  registry.underConstruction = member;
  state.isUnderConstruction = true;
  depth++;
  try {
    new registry.cls(...args);
  } finally {
    depth--;
    state.isUnderConstruction = false;
    registry.underConstruction = outer;
  }
  const hasOwnValue = state.awaitsName && Object.hasOwn(member, 'value');
  if (Object.hasOwn(member, 'name') || hasOwnValue) {
    throw new TypeError(
      `${registry.name} members cannot set name or value, which the enum gives them; rename the field`,
    );
  }
}

/** The base constructor's work. What it returns becomes `this` in the subclasses. */
export function claimMember(cls: unknown): Instance {
  const registry = registryOf(cls);
  const { name, underConstruction } = registry;
  if (!underConstruction) {
    throw new TypeError(`cannot use new ${name}(); use ${name}.fromValue(value)`);
  }
  registry.underConstruction = undefined;
  return underConstruction;
}
