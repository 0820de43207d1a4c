/* The lookups as statics of a class. Each class has its own closures, so that they work detached. */
import {
  findKnown,
  fromName,
  fromValue,
  hasValue,
  tryFromName,
  tryUnknownValue,
} from './lookup.js';
import { createJSONReader } from './own-json.js';
import type { Registry } from './records.js';
import { assertSealed, membersOf, registryOf, stateOf } from './registry.js';

type Statics = Record<string, (input: unknown) => unknown>;

const staticsByRegistry = new WeakMap<Registry, Statics>();

function createStatics(registry: Registry): Statics {
  return {
    fromValue: (value) => fromValue(registry, value),
    tryFromValue: (value) => findKnown(registry, value) ?? tryUnknownValue(registry, value),
    fromName: (name) => fromName(registry, name),
    tryFromName: (name) => tryFromName(registry, name),
    fromJSON: createJSONReader(registry),
    has: (value) => hasValue(registry, value),
    hasName: (name) => tryFromName(registry, name) !== undefined,
    members: () => membersOf(registry),
    names: () => membersOf(registry).map((member) => member.name),
    values: () => membersOf(registry).map((member) => stateOf(member).value),
    entries() {
      assertSealed(registry);
      return [...registry.byName];
    },
  };
}

export function staticsOf(registry: Registry): Statics {
  if (!staticsByRegistry.has(registry)) staticsByRegistry.set(registry, createStatics(registry));
  return staticsByRegistry.get(registry)!;
}

/** Gives the root class accessors through which every subclass inherits lookups of its own. */
export function defineInheritedStatics(root: object): void {
  for (const key of Object.keys(staticsOf(registryOf(root)))) {
    Object.defineProperty(root, key, {
      get() {
        return staticsOf(registryOf(this))[key];
      },
      set(value) {
        Object.defineProperty(this, key, { value, writable: true, configurable: true });
      },
    });
  }
}

/**
 * Copies the lookups onto the class, which is faster than inheriting them. A user's override stays.
 * A class without members is skipped, since its subclasses would inherit its lookups.
 */
export function defineOwnStatics(registry: Registry): void {
  const { cls, declared } = registry;
  if (declared.size === 0) return;
  const statics = staticsOf(registry);
  for (const key of Object.keys(statics)) {
    if (Reflect.get(cls, key) === statics[key]) Reflect.set(cls, key, statics[key]);
  }
}
