import { registryOf, rename, type Registry } from '../registry/registry.js';
import { seal } from '../registry/seal.js';
import type { Sealer } from '../types/fields.js';

/** Standard decorators pass a context object. Legacy ones pass nothing, or a property key. */
export const isStandard = <T extends DecoratorContext>(context: T | unknown): context is T =>
  !!(context as T | undefined)?.addInitializer;

/** A decorator that seals once the static fields have run: later in standard mode, else now. */
export const sealer =
  (check?: (registry: Registry) => void, name?: string): Sealer =>
  (cls, context) => {
    if (name) rename(cls, name);
    const registry = registryOf(cls);
    if (isStandard(context)) context.addInitializer(() => seal(registry, check));
    else seal(registry, check);
    return cls;
  };

/**
 * Seals an enum class: names the members after their static fields, builds the lookups and freezes
 * the members. Without decorators, end the class with `static { enumeration(this); }`.
 */
export function enumeration<C extends abstract new (...args: never) => object>(
  cls: C,
  context?: ClassDecoratorContext,
): C;
/** Seals an enum class under a fixed name, which a minifier cannot change. */
export function enumeration(options: { readonly name?: string }): Sealer;
export function enumeration(target: { name?: string }, context?: ClassDecoratorContext): unknown {
  return typeof target === 'object'
    ? sealer(undefined, target?.name)
    : sealer()(target as never, context);
}
