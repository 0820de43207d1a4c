/* What the other entries may know of an enum. They never read a registry's fields themselves. */
import { fail } from '../values/errors.js';
import { invalidValue } from './lookup.js';
import { membersOf, registryOf, type Rules } from './registry.js';
import { repr } from '../values/repr.js';
import { ownerOf } from '../values/member-link.js';
import type { AnyMember, EnumClass } from '../types/fields.js';

export interface Facts {
  readonly name: string;
  readonly isFlag: boolean;
  readonly isOpen: boolean;
  readonly members: readonly AnyMember[];
  /** Grows with each alias, so that a derived table can tell when it is stale. */
  readonly aliasCount: number;
}

/** Throws unless `cls` is an enum class, and a sealed one if it has members. */
export const factsOf = (cls: unknown): Facts => {
  const registry = registryOf(cls);
  return {
    name: registry.name,
    isFlag: !!registry.rules.flag,
    isOpen: !!registry.rules.open,
    members: membersOf(registry),
    aliasCount: registry.byName.size + registry.valueAliases.length,
  };
};

export const isEnumClass = (cls: unknown): cls is EnumClass =>
  typeof cls === 'function' && '_rules_' in cls && 'fromValue' in cls;

/** The class of a real member. */
export const classOf = (value: unknown): EnumClass | undefined =>
  ownerOf(value)?.cls as unknown as EnumClass | undefined;

/** Throws unless `value` is a member of `cls`. */
export const expectMember = <E extends AnyMember>(cls: EnumClass<E>, value: unknown): E =>
  classOf(value) === cls
    ? (value as E)
    : fail(
        `${repr(value)} is not a member of ${cls.name}; use one, such as from ${cls.name}.fromValue`,
      );

/** Each value alias with its member. */
export const valueAliasesOf = (cls: unknown): [unknown, AnyMember][] => {
  const { valueAliases, byValue } = registryOf(cls);
  return valueAliases.flatMap((value) => {
    const member = byValue.get(value)?.held;
    return member ? [[value, member]] : [];
  });
};

/** `fromJSON` for outside data: gives no ejected number, and takes no member of another enum. */
export const memberFromJSON = <E extends AnyMember>(cls: EnumClass<E>, json: unknown): E => {
  const registry = registryOf(cls);
  const owner = ownerOf(json) ?? registry;
  const member = owner === registry ? cls.fromJSON(json) : undefined;
  return ownerOf(member) === registry ? member! : invalidValue(registry, json);
};

/** The rules of a base that is no enum, but that `enumeration` seals by calling `onSeal`. */
export const sealingRules = (onSeal: (cls: unknown) => void): Rules => ({
  seal(registry) {
    onSeal(registry.cls);
    return [];
  },
});
