/* Tables that are built from an enum once, and again only after its members or aliases change. */
import { factsOf, registryOf, type Facts } from '../core/internal.js';
import type { EnumClass } from '../index.js';

type Build<T> = (cls: EnumClass, facts: Facts) => T;

/** For a function that takes any enum. */
export function derived<T>(build: Build<T>): (cls: EnumClass) => T {
  const tables = new WeakMap<object, T>();
  return (cls) => {
    const version = registryOf(cls).derived;
    let table = tables.get(version);
    if (table === undefined) {
      table = build(cls, factsOf(cls));
      tables.set(version, table);
    }
    return table;
  };
}

/** For an object that serves one enum: builds the table now, and gives it with no lookup. */
export function tracking<T>(cls: EnumClass, build: (cls: EnumClass) => T): () => T {
  const registry = registryOf(cls);
  let table = build(cls);
  let version = registry.derived;
  return () => {
    if (version !== registry.derived) {
      table = build(cls);
      version = registry.derived;
    }
    return table;
  };
}
