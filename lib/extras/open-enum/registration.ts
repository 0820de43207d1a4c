/* Changes to a sealed enum's members. */
import {
  assertNameIsFree,
  baseOf,
  bindName,
  declareMember,
  dropMember,
  fieldFor,
  fromName,
  isLibraryBase,
  markChanged,
  registryOf,
  stateOf,
  type Instance,
  type Registry,
} from '../../core/internal.js';

export function openRegistryOf(cls: unknown): Registry {
  const registry = registryOf(cls);
  if (!registry.draft && !isLibraryBase(registry.cls)) return registry;
  throw new TypeError(
    `${registry.name} is not a sealed subclass of OpenEnum; add @enumeration to your class`,
  );
}

export function register(cls: unknown, name: string, value: unknown, args: unknown[]): Instance {
  const registry = openRegistryOf(cls);
  assertNameIsFree(registry, name);
  const member = declareMember(registry, value, args);
  bindName(registry, name, member);
  Object.defineProperty(cls, fieldFor(baseOf(registry), name), {
    value: Object.freeze(member),
    enumerable: true,
    configurable: true,
  });
  return member;
}

export function unregister(cls: unknown, name: string): void {
  const registry = openRegistryOf(cls);
  const member = fromName(registry, name);
  const state = stateOf(member);
  const isOwnName = member.name === name;
  const names = isOwnName ? [name, ...(state.aliases ?? [])] : [name];
  const fields = names.map((each) => fieldFor(baseOf(registry), each));
  const fixed = fields.find((field) => !Object.getOwnPropertyDescriptor(cls, field)!.configurable);
  if (fixed !== undefined) {
    throw new TypeError(
      `${registry.name}.${fixed} is declared for good; remove only what register added`,
    );
  }

  for (const each of names) {
    registry.byName.delete(each);
    delete registry.foundByName[each];
    state.aliases?.delete(each);
  }
  for (const field of fields) Reflect.deleteProperty(registry.cls, field);
  if (isOwnName) dropMember(state);
  markChanged(registry);
}
