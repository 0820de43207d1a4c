/* What other libraries look for on a member, each with the library that reads it. */
import type { Registry } from '../registry/records.js';
import { labelOf, ownerOf, registryOf } from '../registry/registry.js';
import { defineMethods } from './methods.js';

/** Node's `console.log`, and Vitest's messages. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export function addHooks(root: { prototype: object }): void {
  defineMethods(root, {
    [INSPECT]() {
      return labelOf(registryOf(this));
    },
  });
  defineMethods(root.prototype, {
    [INSPECT](this: { repr(): string }) {
      return this.repr();
    },
  });
}

/** lodash copies no object with a tag of its own. A built-in's tag, such as `Map`, would mislead it. */
export function tagMembers({ cls, name }: Registry): void {
  Object.defineProperty(cls.prototype, Symbol.toStringTag, {
    value: name in globalThis ? `${name}_` : name,
    configurable: true,
  });
}

function compareByIdentity(a: unknown, b: unknown): boolean | undefined {
  return ownerOf(a) && ownerOf(b) ? a === b : undefined;
}

/**
 * Jest and Vitest compare iterables item by item, and overflow the stack on one that yields itself,
 * as a single flag does. This adds to the list of testers that both keep. Elsewhere it does nothing.
 */
export function teachTestRunner(): void {
  const matchers = Reflect.get(globalThis, Symbol.for('$$jest-matchers-object'));
  const testers: unknown[] | undefined = matchers?.customEqualityTesters;
  if (testers && !testers.includes(compareByIdentity)) testers.push(compareByIdentity);
}
