/* What other libraries look for on a member, each with the library that reads it. */
import type { Instance, Registry } from '../registry/records.js';
import { labelOf, ownerOf, registryOf } from '../registry/registry.js';
import { repr } from '../values/repr.js';
import { defineMethods } from './methods.js';

/** Node's `console.log`, and Vitest's messages. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export function addHooks(root: { prototype: object }): void {
  defineMethods(root, {
    [INSPECT]() {
      return labelOf(registryOf(this));
    },
  });
  defineMethods(root.prototype, MEMBER_HOOKS);
}

const MEMBER_HOOKS: ThisType<Instance & { repr(): string }> = {
  [INSPECT]() {
    return this.repr();
  },

  /** pg, which would send a string with its JSON quotes. */
  toPostgres() {
    const json = this.toJSON();
    return typeof json === 'object' ? JSON.stringify(json) : json;
  },

  /** bson and the MongoDB driver, which would store `{ name, value }`. */
  toBSON() {
    return this.toJSON();
  },

  /** Mongoose, whose `String` and `Number` paths take this in place of `String(member)`. */
  get _id() {
    const { value } = this;
    return value === undefined || typeof value === 'object' ? undefined : String(this.toJSON());
  },

  /**
   * mysql2 and mysql, which put the result into the query as it is. Only the driver can escape a
   * string, and it does that with `String(member)` if there is no such hook.
   */
  get toSqlString() {
    if (typeof this.value === 'string' && String(this) === this.toJSON()) return undefined;
    return () => {
      const json = this.toJSON();
      const isInteger = typeof this.value === 'bigint' && json === String(this.value);
      if (isInteger || typeof json === 'number' || typeof json === 'boolean') return String(json);
      throw new TypeError(`cannot write ${repr(this)} as SQL; pass its toJSON()`);
    };
  },

  /** MikroORM, which copies entities and queries. A singleton is its own copy. */
  clone() {
    return this;
  },

  /** ts-pattern, which would take any object with the same fields for a match. */
  [Symbol.for('@ts-pattern/matcher')]() {
    return { match: (value: unknown) => ({ matched: value === this }) };
  },
};

/** lodash copies no object with a tag of its own. A built-in's tag, such as `Map`, would mislead it. */
export function tagMembers({ cls, name }: Registry): void {
  Object.defineProperty(cls.prototype, Symbol.toStringTag, {
    value: name in globalThis ? `${name}_` : name,
    configurable: true,
  });
}

/**
 * React takes an iterable for a list of children, and would never get to the end of a single flag,
 * which yields itself. It looks for a lazy node first, and renders what that gives.
 */
const FLAG_HOOKS = {
  $$typeof: /* @__PURE__ */ Symbol.for('react.lazy'),
  _init: String,
  get _payload() {
    return this;
  },
};

export function addFlagHooks(flag: { prototype: object }): void {
  defineMethods(flag.prototype, FLAG_HOOKS);
}

/** A member's own field may have such a name. */
export function isHook(name: string): boolean {
  return Object.hasOwn(MEMBER_HOOKS, name) || Object.hasOwn(FLAG_HOOKS, name);
}

/**
 * Jest and Vitest compare iterables item by item, and overflow the stack on a single flag. This adds
 * to the list of testers that both keep. Elsewhere it does nothing.
 */
export function teachTestRunner(): void {
  if (addTester() || !globalThis.process?.env?.JEST_WORKER_ID || 'expect' in globalThis) return;
  // Jest's `setupFiles` run before it makes the list. By the time it sets `expect`, it has.
  Object.defineProperty(globalThis, 'expect', {
    configurable: true,
    set(value) {
      Object.defineProperty(globalThis, 'expect', { value, writable: true, enumerable: true });
      addTester();
    },
  });
}

function addTester(): boolean {
  const matchers = Reflect.get(globalThis, Symbol.for('$$jest-matchers-object'));
  const testers: unknown[] | undefined = matchers?.customEqualityTesters;
  if (testers && !testers.includes(compareByIdentity)) testers.push(compareByIdentity);
  return testers !== undefined;
}

function compareByIdentity(a: unknown, b: unknown): boolean | undefined {
  return ownerOf(a) && ownerOf(b) ? a === b : undefined;
}
