import { factsOf, type Facts } from '../core/registry/reflect.js';
import type { EnumClass } from '../core/types/fields.js';

/** Builds something from an enum once, and again only after its members or aliases change. */
export function derived<T>(build: (cls: EnumClass, facts: Facts) => T): (cls: EnumClass) => T {
  const cache = new WeakMap<object, { aliasCount: number; built: T }>();
  return (cls) => {
    const facts = factsOf(cls);
    let entry = cache.get(facts.members);
    if (entry?.aliasCount !== facts.aliasCount) {
      entry = { aliasCount: facts.aliasCount, built: build(cls, facts) };
      cache.set(facts.members, entry);
    }
    return entry.built;
  };
}
