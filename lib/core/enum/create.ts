/* The functional API. */
import { nextValue } from '../registry/auto.js';
import { declareMember } from '../registry/declare.js';
import { assertNameIsFree } from '../registry/fields.js';
import { bindName } from '../registry/naming.js';
import type { Class, Registry } from '../registry/records.js';
import { registryOf } from '../registry/registry.js';
import { repr } from '../values/repr.js';
import { rename, sealClass } from './decorators.js';

interface Options {
  readonly start?: unknown;
  readonly boundary?: unknown;
}

export function create(base: Class, name: string, source: unknown, options: Options = {}): Class {
  if (source === undefined) {
    throw new TypeError(`create needs a name and then the members, as in create('Color', 'RED')`);
  }
  const cls = class extends (base as new () => object) {} as Class;
  rename(cls, name);
  const { start, boundary } = options;
  if (boundary) Object.defineProperty(cls, 'boundary', { value: boundary });
  const registry = registryOf(cls);
  for (const item of itemsOf(source)) declareItem(registry, item, start);
  sealClass(registry);
  return cls;
}

/** Names and `[name, value, ...args]` items, in order. Any other source is one item, which is refused. */
export function itemsOf(source: unknown): Iterable<unknown> {
  if (typeof source === 'string') return source.match(/[^\s,]+/g) ?? [];
  if (typeof source !== 'object' || source === null) return [source];
  if (Symbol.iterator in source) return source as Iterable<unknown>;
  // A native TypeScript enum also maps each number back to its name.
  const isReverse = (key: string, value: unknown): boolean =>
    typeof value === 'string' && Reflect.get(source, value) === Number(key);
  return Object.entries(source).filter((pair) => !isReverse(pair[0], pair[1]));
}

export function declareItem(registry: Registry, item: unknown, start?: unknown): void {
  const pair = typeof item === 'string' ? [item, nextValue(registry, item, start)] : item;
  if (!Array.isArray(pair) || pair.length < 2) {
    throw new TypeError(
      `cannot use ${repr(item)} in ${registry.name}; use a name or [name, value]`,
    );
  }
  const name: unknown = pair[0];
  assertNameIsFree(registry, name);
  bindName(registry, name, declareMember(registry, pair[1], pair.slice(2)));
}
