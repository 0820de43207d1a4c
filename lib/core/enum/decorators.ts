import type { Registry } from '../registry/records.js';
import { registryOf } from '../registry/registry.js';
import { seal, type Check } from '../registry/seal.js';
import type { Sealer } from '../types/self.js';
import { repr } from '../values/repr.js';
import { tagMembers } from './hooks.js';

/** Standard decorators pass a context object. Legacy ones pass nothing, or a property key. */
export function isStandard<T extends DecoratorContext>(context: T | unknown): context is T {
  return typeof (context as T | undefined)?.addInitializer === 'function';
}

/** What Next's compiler passes in place of the class, when it has no setting. */
function isDraftDescriptor(target: unknown): boolean {
  return typeof target === 'object' && target !== null && 'elements' in target;
}

/** Sets the name that the class shows in text and in messages. */
export function rename(cls: unknown, name: unknown): void {
  if (typeof name !== 'string') {
    throw new TypeError(`${repr(name)} is not a string; name the enum with one, such as 'Color'`);
  }
  Object.defineProperty(cls, 'name', { value: name });
  registryOf(cls).name = name;
}

export function sealClass(registry: Registry, check?: Check): void {
  tagMembers(registry);
  seal(registry, check);
}

/** A decorator that seals once the static fields have run: later in standard mode, else now. */
export function sealer(check?: Check, name?: string): Sealer {
  return (cls, context) => {
    if (isDraftDescriptor(cls)) {
      throw new TypeError('these decorators are of an old draft; set experimentalDecorators');
    }
    const finish = (): void => {
      const registry = registryOf(cls);
      if (name) rename(cls, name);
      sealClass(registry, check);
    };
    if (isStandard(context)) {
      // The static fields may use the name. To ask for the registry now would seal a table too soon.
      if (name) Object.defineProperty(cls, 'name', { value: name });
      context.addInitializer(finish);
    } else {
      finish();
    }
    return cls;
  };
}

/**
 * Seals an enum class: names the members after their static fields, builds the lookups and freezes
 * the members. Without decorators, end the class with `static { enumeration(this); }`.
 */
export function enumeration<C extends abstract new (...args: never) => object>(
  cls: C,
  context?: ClassDecoratorContext,
): C;
/** Without decorators, under a fixed name: `static { enumeration(this, { name: 'Color' }); }`. */
export function enumeration<C extends abstract new (...args: never) => object>(
  cls: C,
  options: { readonly name?: string },
): C;
/** Seals an enum class under a fixed name, which a minifier cannot change. */
export function enumeration(options: { readonly name?: string }): Sealer;
export function enumeration(target: { name?: string }, second?: { name?: string }): unknown {
  if (typeof target === 'object' && !isDraftDescriptor(target))
    return sealer(undefined, target?.name);
  if (isStandard<ClassDecoratorContext>(second)) return sealer()(target as never, second);
  return sealer(undefined, second?.name)(target as never);
}
