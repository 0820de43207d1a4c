import { nextValue } from '../registry/auto.js';
import { declare } from '../registry/declare.js';
import { fail } from '../values/errors.js';
import { bindName, checkName } from '../registry/naming.js';
import { registryOf, rename, type Class } from '../registry/registry.js';
import { repr } from '../values/repr.js';
import { seal } from '../registry/seal.js';

/** Names and `[name, value]` pairs, in order. Any other source is one item, which is refused. */
const itemsOf = (source: unknown): Iterable<unknown> => {
  if (typeof source === 'string') return source.match(/[^\s,]+/g) ?? [];
  if (typeof source !== 'object' || !source) return [source];
  if (Symbol.iterator in source) return source as Iterable<unknown>;
  // A native TypeScript enum also maps each number back to its name.
  return Object.entries(source).filter(
    ([key, value]) => typeof value !== 'string' || source[value as never] !== +key,
  );
};

/** The functional API. */
export const create = (
  base: Class,
  name: string,
  source: unknown,
  { start, boundary }: { start?: unknown; boundary?: unknown } = {},
): Class => {
  const cls = class extends (base as new () => object) {} as Class;
  rename(cls, name);
  const registry = registryOf(cls);
  if (boundary) Object.defineProperty(cls, 'boundary', { value: boundary });
  for (const item of itemsOf(source)) {
    const [key, value] =
      typeof item === 'string'
        ? [item, nextValue(registry, item, start)]
        : Array.isArray(item) && item.length === 2
          ? item
          : fail(`cannot use ${repr(item)} in ${name}; use a name or [name, value]`);
    checkName(registry, key);
    bindName(registry, key, declare(registry, value, []));
  }
  seal(registry);
  return cls;
};
