/* The short form: a base class that holds a table, and fills the class that extends it on first use. */
import { fieldFor } from '../registry/fields.js';
import type { Class, Registry } from '../registry/records.js';
import { defineBase, register, registryOf } from '../registry/registry.js';
import { kindOf } from '../values/kinds.js';
import { repr } from '../values/repr.js';
import { declareItem, itemsOf } from '../enum/create.js';
import { rename, sealClass } from '../enum/decorators.js';
import type { Definer } from './defined-class.js';

/**
 * Makes the base class for an enum from a table, with no decorator. The table is an object, a native
 * enum, or a list of names for `auto()`. An entry is a value, or a plain object of the member's
 * data, whose `value` is optional. The enum seals itself on first use. Until then, `Object.values(Plan)`
 * is empty and `Plan.length` is 0, so write `Plan.members()`.
 *
 * @example
 * ```ts
 * class Plan extends defineEnum<Plan>()(StrEnum, {
 *   FREE: { value: 'free', price: 0 },
 *   TEAM: { value: 'team', price: 12 },
 * }) {}
 * ```
 *
 * @typeParam Self - The class that is being declared.
 * @param name - A name for the enum, which a minifier cannot change.
 */
export function defineEnum<Self = never>(name?: string): Definer<Self> {
  if (name !== undefined && typeof name !== 'string') throw misuse(name);
  return ((base: Class, table: unknown) => tableClass(base, [...itemsOf(table)], name)) as never;
}

function misuse(given: unknown): TypeError {
  return new TypeError(
    `cannot use ${repr(given)} here; write class Color extends defineEnum<Color>()(Enum, { RED: 1 }) {}`,
  );
}

function tableClass(base: Class, items: unknown[], name: string | undefined): Class {
  const parent = registryOf(base);
  const { registries } = parent.rules;
  /** The fields that the constructor gives to the member that is being declared. */
  let fields: PropertyDescriptorMap | undefined;
  let failure: unknown;

  class Table extends (base as new (...args: unknown[]) => object) {
    constructor(...args: unknown[]) {
      super(...args);
      if (fields) Object.defineProperties(this, fields);
    }
  }

  function declareEntry(registry: Registry, item: unknown): void {
    const entry = (item as [string, { value?: unknown }])[1];
    if (kindOf(entry) !== 'Object') return declareItem(registry, item);
    const [key] = item as [string];
    const { value, ...others } = Object.getOwnPropertyDescriptors(entry);
    fields = others;
    declareItem(registry, value ? [key, entry.value] : key);
    fields = undefined;
  }

  /** Every use of an enum asks for its registry, so this is the one place that seals. */
  function registryFor(cls: Class): Registry | undefined {
    // The members belong to the class that extends `Table`. `Table` itself behaves as its base.
    if (cls === Table) return parent;
    if (failure) throw failure;
    const known = registries.get(cls);
    if (known || Object.getPrototypeOf(cls) !== Table) return known;
    try {
      const registry = register(cls);
      if (name) rename(cls, name);
      for (const item of items) declareEntry(registry, item);
      sealClass(registry);
      return registry;
    } catch (error) {
      registries.delete(cls);
      failure = error;
      throw error;
    }
  }

  defineBase(Table, {
    ...parent.rules,
    base,
    registries: {
      get: registryFor,
      set: (cls, registry) => registries.set(cls, registry),
      delete: (cls) => registries.delete(cls),
    },
  });
  for (const item of items) addField(Table, base, item);
  return Table as Class;
}

/** Stands in for a member's field until sealing gives the enum its own. */
function addField(table: object, base: Class, item: unknown): void {
  const name: unknown = Array.isArray(item) ? item[0] : item;
  if (typeof name !== 'string') throw misuse(item);
  const field = fieldFor(base, name);
  Object.defineProperty(table, field, {
    get() {
      if (this === table) throw misuse(this);
      return registryOf(this).byName.get(name);
    },
    set(value) {
      // Reading the field seals the class. The assignment then meets the sealed field, which throws.
      void this[field];
      this[field] = value;
    },
    // A name that is listed twice must not throw here, since sealing has a better message for it.
    configurable: true,
  });
}
