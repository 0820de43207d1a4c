/* What other libraries look for on a member, each with the library that reads it. */
import type { Instance, Registry } from '../registry/records.js';
import { hasField, labelOf, registryOf, stateOf } from '../registry/registry.js';
import { defineMethods } from './methods.js';
import { sqlOf, type SqlMode } from './sql.js';

/** Node's `console.log`, and Vitest's messages. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Each gives what a member has under its name. The names are released, and no more are added. */
type Adapters = Record<string, (member: Instance) => unknown>;

const MEMBER_ADAPTERS: Adapters = {
  /** pg, which would send a string with its JSON quotes. */
  toPostgres: () => toPostgres,
  /** bson and the MongoDB driver, which would store `{ name, value }`. */
  toBSON: () => toBSON,
  /** Mongoose, whose `String` and `Number` paths take this in place of `String(member)`. */
  _id(member) {
    const { value } = member;
    return value === undefined || typeof value === 'object' ? undefined : String(member.toJSON());
  },
  /** mysql2 and mysql, which would write each of a member's fields as an assignment. */
  toSqlString: () => toSqlString,
  /** MikroORM, which copies entities and queries. A singleton is its own copy. */
  clone: () => clone,
};

/**
 * React takes an iterable for a list of children, and would never get to the end of a single flag,
 * which yields itself. It looks for a lazy node first, and renders what that gives.
 */
const FLAG_ADAPTERS: Adapters = {
  $$typeof: () => Symbol.for('react.lazy'),
  _init: () => String,
  _payload: (flag) => flag,
};

function toPostgres(this: Instance): unknown {
  const json = this.toJSON();
  return typeof json === 'object' ? JSON.stringify(json) : json;
}

function toBSON(this: Instance): unknown {
  return this.toJSON();
}

function toSqlString(this: Instance, mode?: SqlMode): string {
  return sqlOf(this, mode);
}

function clone(this: Instance): Instance {
  return this;
}

/** An adapter is hidden from a constructor, and from every member of a class that uses its name. */
function defineAdapters(prototype: object, adapters: Adapters): void {
  for (const [name, adapter] of Object.entries(adapters)) {
    defineMethods(prototype, {
      get [name](): unknown {
        const member = this as unknown as Instance;
        try {
          // An override may call the adapter through `super`, or through a base's prototype.
          if (Object.hasOwn(member, 'constructor')) return adapter(member);
          const { registry, isUnderConstruction } = stateOf(member);
          const isShadowed = hasField(registry, name) && !Object.hasOwn(member, name);
          return isUnderConstruction || isShadowed ? undefined : adapter(member);
        } catch {
          // Libraries probe any object for such names, and expect no error.
          return undefined;
        }
      },
    });
  }
}

export function addAdapters(root: { prototype: object }): void {
  defineMethods(root, {
    [INSPECT]() {
      return labelOf(registryOf(this));
    },
  });
  defineMethods(root.prototype, {
    [INSPECT](this: { repr(): string }) {
      return this.repr();
    },
    /** ts-pattern, which would take any object with the same fields for a match. */
    [Symbol.for('@ts-pattern/matcher')]() {
      return { match: (value: unknown) => ({ matched: value === this }) };
    },
  });
  defineAdapters(root.prototype, MEMBER_ADAPTERS);
}

export function addFlagAdapters(flag: { prototype: object }): void {
  defineAdapters(flag.prototype, FLAG_ADAPTERS);
}

/** A member's own field may have such a name. */
export function isAdapter(name: string): boolean {
  return Object.hasOwn(MEMBER_ADAPTERS, name) || Object.hasOwn(FLAG_ADAPTERS, name);
}

/** lodash copies no object with a tag of its own. A built-in's tag, such as `Map`, would mislead it. */
export function tagMembers({ cls, name }: Registry): void {
  Object.defineProperty(cls.prototype, Symbol.toStringTag, {
    value: name in globalThis ? `${name}_` : name,
    configurable: true,
  });
}
