/* Changes to a sealed enum. Only `OpenEnum` makes them, so no other bundle holds this file. */
import { construct, publish, store } from '../../core/registry/construct.js';
import { declare } from '../../core/registry/declare.js';
import { Enum } from '../../core/enum/enum.js';
import { fail } from '../../core/values/errors.js';
import { MAX_UNKNOWN_LENGTH } from '../../core/values/limits.js';
import { lookupsOf } from '../../core/registry/lookup.js';
import { bindName, checkName, fieldFor } from '../../core/registry/naming.js';
import { registryOf, type Registry, type Rules } from '../../core/registry/registry.js';
import { repr } from '../../core/values/repr.js';
import { newState, ownerOf, unwrap } from '../../core/values/member-link.js';
import type { AnyMember } from '../../core/types/fields.js';
import { valueMap } from '../../core/values/value-map.js';
import { weakCache } from '../../core/values/interner.js';

export const openRules = (): Rules => ({ ...Enum._rules_, open: true });

const reopened = (cls: unknown): Registry => {
  const registry = registryOf(cls);
  if (!registry.sealed || Object.hasOwn(registry.cls, '_rules_')) {
    fail(`${registry.name} is not a sealed subclass of OpenEnum; add @enumeration to your class`);
  }
  return registry;
};

/** Replaces the list of members and empties every cache. */
const refresh = (registry: Registry): void => {
  registry.sealed = Object.freeze([...registry.declared]);
  registry.byJSON = undefined;
  registry.slots.length = 0;
  for (const cache of [registry.textCache, registry.nameCache]) {
    for (const key in cache) delete cache[key];
  }
};

export const register = (
  cls: unknown,
  name: string,
  value: unknown,
  args: unknown[],
): AnyMember => {
  const registry = reopened(cls);
  checkName(registry, name);
  const member = declare(registry, value, args);
  bindName(registry, name, member);
  Object.defineProperty(cls, fieldFor(registry.base, name), {
    value: Object.freeze(member),
    enumerable: true,
    configurable: true,
  });
  refresh(registry);
  return member;
};

export const unregister = (cls: unknown, name: string): void => {
  const registry = reopened(cls);
  const member = lookupsOf(registry).fromName(name);
  const names = member.name === name ? [name, ...member.aliases] : [name];
  const fields = names.map((each) => fieldFor(registry.base, each));
  const fixed = fields.find((field) => !Object.getOwnPropertyDescriptor(cls, field)!.configurable);
  if (fixed)
    fail(`${registry.name}.${fixed} is declared for good; remove only what register added`);
  for (const each of names) registry.byName.delete(each);
  for (const field of fields) Reflect.deleteProperty(registry.cls, field);
  if (member.name === name) {
    member._state_.held = undefined;
    registry.declared.delete(member);
    // A new map, so that values which come and go leave nothing behind.
    const old = registry.byValue;
    registry.byValue = valueMap();
    registry.valueAliases = registry.valueAliases.filter((value) => old.get(value)?.held);
    for (const kept of registry.declared) store(kept._state_, kept.value);
    for (const value of registry.valueAliases) store(old.get(value)!, value);
  }
  // Only `auto()` reads these, and a sealed enum has no use for it.
  registry.lastValues.length = registry.highest.length = 0;
  refresh(registry);
};

/** The one nameless member for a value. None for what a service could not have sent as a value. */
export const keepUnknown = (cls: unknown, given: unknown): AnyMember | undefined => {
  const registry = reopened(cls);
  const value = unwrap(given);
  const text = repr(value, MAX_UNKNOWN_LENGTH, () => fail('no content to compare'));
  if (ownerOf(given) || text.endsWith('...') || /^(null|undefined|NaN|-?Infinity)$/.test(text)) {
    return undefined;
  }
  const cache = (registry.undeclared ??= weakCache());
  // The prefix keeps the text apart from the raw values that `addValueAlias` looks for here.
  const key = typeof value === 'number' ? value : `\0${text}`;
  let member = cache.get(key);
  if (!member) {
    member = construct(newState(registry, given), [], Enum);
    publish(member, 'name', null);
    cache.set(key, Object.freeze(member));
  }
  return member;
};
