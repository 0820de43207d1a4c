/* The static fields that hold members. */
import { ValueError } from '../values/errors.js';
import { repr } from '../values/repr.js';
import type { Registry } from './records.js';

/** A static of the base, or one with underscores after it, which keeps `auto` and `auto_` apart. */
function isReserved(base: object, name: string): boolean {
  return name in base || (name.endsWith('_') && isReserved(base, name.slice(0, -1)));
}

/** The static field for a member's name, in a class that extends `base`. */
export function fieldFor(base: object, name: string): string {
  return isReserved(base, name) ? `${name}_` : name;
}

/** The inverse of `fieldFor`. */
export function nameFor(base: object, field: string): string {
  return isReserved(base, field) ? field.slice(0, -1) : field;
}

export function baseOf(registry: Registry): object {
  return registry.rules.base ?? Object.getPrototypeOf(registry.cls);
}

/** Throws unless a new member, or a new alias, can take this name. */
export function assertNameIsFree(registry: Registry, name: unknown): asserts name is string {
  const { cls, byName } = registry;
  if (typeof name !== 'string' || name === '') {
    throw new ValueError(
      `invalid enum member name(s) ${repr(name)}; a name in ${registry.name} is text, and not empty`,
    );
  }
  const field = fieldFor(baseOf(registry), name);
  if (byName.has(name) || Object.hasOwn(cls, field)) {
    const holder = byName.has(name) ? byName.get(name)!.value : Reflect.get(cls, field);
    throw new TypeError(
      `${repr(name)} already defined as ${repr(holder)}; use another name in ${registry.name}`,
    );
  }
}

/** Freezes a named member and its field. A setter throws in sloppy mode too, and can say why. */
export function lockField(registry: Registry, name: string): void {
  const member = Object.freeze(registry.byName.get(name));
  Object.defineProperty(registry.cls, fieldFor(baseOf(registry), name), {
    get: () => member,
    set() {
      throw new TypeError(
        `cannot reassign member ${repr(name)}; ${registry.name} is sealed, so use a variable`,
      );
    },
    enumerable: true,
    configurable: false,
  });
}
