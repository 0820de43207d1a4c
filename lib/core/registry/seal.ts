import { fail } from '../values/errors.js';
import { lookupsOf } from './lookup.js';
import { bindName, checkName, fieldFor, nameMembers } from './naming.js';
import type { Registry } from './registry.js';
import { repr } from '../values/repr.js';
import type { State } from '../values/member-link.js';

/** Freezes a named member and its field. A setter throws in sloppy mode too, and can say why. */
const lockField = (registry: Registry, name: string): void => {
  const member = Object.freeze(registry.byName.get(name));
  Object.defineProperty(registry.cls, fieldFor(registry.base, name), {
    get: () => member,
    set: () => fail(`cannot reassign member ${repr(name)}; use another field in ${registry.name}`),
    enumerable: true,
    configurable: false,
  });
};

/** Before sealing, the alias waits until the fields have given their names. */
export const addAlias = (state: State, name: string): void => {
  const { registry } = state;
  const bind = (): void => {
    if (state.held && registry.byName.get(name) !== state.held) {
      checkName(registry, name);
      bindName(registry, name, state.held);
      if (registry.sealed) lockField(registry, name);
    }
  };
  if (registry.sealed) bind();
  else registry.queued.push(bind);
};

/** Names, checks and freezes the members. A class that is sealed already is only checked. */
export const seal = (registry: Registry, check?: (registry: Registry) => void): void => {
  const { cls, rules, name } = registry;
  // The tag keeps lodash from copying members, unless it is a built-in's, such as `Map`.
  Object.defineProperty(cls.prototype, Symbol.toStringTag, {
    value: name in globalThis ? name + '_' : name,
    configurable: true,
  });
  if (registry.sealed) return check?.(registry);
  nameMembers(registry);
  const members = [...registry.declared];
  if (!members.every((member) => Object.hasOwn(member, 'name'))) {
    fail(`a member of ${name} is in no field; declare each member in a static field of its class`);
  }
  for (const bind of registry.queued) bind();
  check?.(registry);
  registry.sealed = Object.freeze(rules.seal?.(registry) ?? members);

  // Own properties spare each call the inherited getter. A base must not pass its own on.
  for (const [key, value] of Object.entries(lookupsOf(registry))) {
    if (members.length && cls[key as never] === value) cls[key as never] = value as never;
  }
  for (const [key] of registry.byName) lockField(registry, key);
  // V8 stores a renamed class as a hash table, until it is used as a prototype.
  for (const _ in Object.create(cls)) break;
};
