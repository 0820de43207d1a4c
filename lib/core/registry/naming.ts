import { nextValue } from './auto.js';
import { publish, store } from './construct.js';
import { fail, ValueError } from '../values/errors.js';
import type { Registry } from './registry.js';
import { repr } from '../values/repr.js';
import type { State } from '../values/member-link.js';
import type { AnyMember } from '../types/fields.js';

/** A static of the base, or one with underscores after it, which keeps `auto` and `auto_` apart. */
const isReserved = (base: object, name: string): boolean =>
  name in base || (name.endsWith('_') && isReserved(base, name.slice(0, -1)));

/** The static field for a member's name: a reserved name takes an underscore. */
export const fieldFor = (base: object, name: string): string =>
  isReserved(base, name) ? name + '_' : name;

/** Throws unless a new member, or a new alias, can take this name. */
export const checkName = (registry: Registry, name: string): void => {
  const { cls, base, byName } = registry;
  const fix = `; use another name in ${registry.name}`;
  if (typeof name !== 'string' || !name) {
    fail(`invalid enum member name(s) ${repr(name)}${fix}`, ValueError);
  }
  if (byName.has(name) || Object.hasOwn(cls, fieldFor(base, name))) {
    fail(
      `${repr(name)} already defined as ${repr(byName.get(name)?.value ?? cls[name as never])}${fix}`,
    );
  }
};

/** Gives a member a name. The first is its own, and any later one is an alias. */
export const bindName = (registry: Registry, name: string, member: AnyMember): void => {
  if (Object.hasOwn(member, 'name')) registry.rules.onAlias?.(registry, name, member);
  else publish(member, 'name', name);
  // A combination of flags becomes a member of its own when it gets a name.
  registry.declared.add(member);
  registry.byName.set(name, member);
  registry.lastValues.push(member.value);
};

/** Settles the value of an `auto()` member that waited for its name. It may prove an alias. */
const settle = (state: State, name: string): void => {
  const { registry } = state;
  const given = nextValue(registry, name);
  const value = registry.rules.accept?.(registry, given) ?? given;
  const member = registry.byValue.get(value)?.held ?? state.held!;
  if (member !== state.held) {
    registry.declared.delete(state.held!);
    state.held = member;
  } else {
    store(state, value);
    publish(member, 'value', value);
  }
  state.value = value;
};

/** Names members after the static fields that hold them so far. Safe to repeat. */
export const nameMembers = (registry: Registry): void => {
  const { cls, base, byName } = registry;
  for (const field of Object.getOwnPropertyNames(cls)) {
    // Reading the descriptor leaves static getters uncalled.
    const state = (Object.getOwnPropertyDescriptor(cls, field)!.value as AnyMember)?._state_;
    const name = isReserved(base, field) ? field.slice(0, -1) : field;
    if (state?.registry !== registry) continue;
    if (field in base) fail(`${registry.name}.${field} is reserved; use ${field}_`);
    if (byName.has(name)) continue;
    if (state.value === registry) settle(state, name);
    bindName(registry, name, (cls[field as never] = state.held as never));
  }
  registry.waiting = false;
};

/** Reads `name` or `value` from a member that does not have it yet. */
export const readEarly = (member: AnyMember, key: 'name' | 'value'): unknown => {
  // Inspectors read the getters of a prototype, which has no state.
  const state = member._state_ as State | undefined;
  if (!state) return;
  const { registry } = state;
  nameMembers(registry);
  if (!registry.sealed) member = state.held!;
  return Object.hasOwn(member, key)
    ? member[key]
    : fail(
        `a member of ${registry.name} has no ${key} until a static field holds it; use a getter`,
      );
};
