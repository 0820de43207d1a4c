import { findState, Link } from '../values/member-link.js';
import { repr } from '../values/repr.js';
import { ValueMap } from '../values/value-map.js';
import type { Class, Derived, Instance, Registry, Rules, State } from './records.js';

/** What the rules of every base start from. */
export const COMMON_RULES: Rules = { registries: new WeakMap(), Link };

/** The registry of an enum class, made on first use. */
export function registryOf(target: unknown): Registry {
  const cls = target as Class;
  return COMMON_RULES.registries.get(cls) ?? cls?._rules_?.registries?.get(cls) ?? register(cls);
}

export function register(cls: Class): Registry {
  const rules = cls?._rules_;
  if (!rules) throw new TypeError(`${repr(cls)} is not an enum; use a class that extends Enum`);
  if (!rules.registries) {
    throw new TypeError(
      `${cls.name} comes from another installed version of pyenum; keep one, as with npm dedupe`,
    );
  }
  const isBase = isLibraryBase(cls);
  if (!isBase) assertExtensible(registryOf(Object.getPrototypeOf(cls)), cls);
  const registry: Registry = {
    cls,
    rules,
    name: cls.name,
    declared: new Set(),
    byName: new Map(),
    byValue: new ValueMap(),
    foundByText: Object.create(null),
    foundByName: Object.create(null),
    foundByNumber: [],
    // The library's own bases never take members, so they start sealed.
    draft: isBase
      ? undefined
      : { lastValues: [], highestValues: [], generator: undefined, isWaiting: false, deferred: [] },
    underConstruction: undefined,
    derived: nothingDerived(),
    undeclared: undefined,
  };
  rules.registries.set(cls, registry);
  if (!isBase) defineLength(registry);
  return registry;
}

/** Python: `len(Color)`. It replaces the constructor's count of parameters, but no user's static. */
function defineLength(registry: Registry): void {
  const own = Object.getOwnPropertyDescriptor(registry.cls, 'length');
  if (own?.writable !== false) return;
  Reflect.defineProperty(registry.cls, 'length', { get: () => lengthOf(registryOf(registry.cls)) });
}

/** `bind` and the like read it in the class body too, where it counts the members so far. */
function lengthOf(registry: Registry): number {
  const { draft, rules, declared } = registry;
  if (!draft) return membersOf(registry).length;
  return rules.list && !draft.isWaiting ? rules.list(registry).length : declared.size;
}

/** Makes a class one of the library's bases. The property is hidden from `for...in`. */
export function defineBase(cls: object, rules: Rules): void {
  Object.defineProperty(cls, '_rules_', { value: rules });
}

export function isLibraryBase(cls: Class): boolean {
  return Object.hasOwn(cls, '_rules_');
}

function assertExtensible(base: Registry, cls: Class): void {
  if (base.declared.size === 0) return;
  if (cls.name === '' && base.draft) throw memberWithBodyError(base);
  throw new TypeError(
    `<enum ${repr(cls.name)}> cannot extend ${labelOf(base)}; use a class with no members`,
  );
}

/** The error for a subclass that is meant to give one member its own methods, as Java allows. */
export function memberWithBodyError({ name }: Registry): TypeError {
  return new TypeError(
    `a subclass cannot declare a member of ${name}; for a method of its own, pass a function ` +
      `to the constructor: ${name}.member(value, () => ...)`,
  );
}

/** The state of a member, or of the member that it is a copy of. */
export function stateOf(member: { readonly _state_: Instance['_state_'] }): State {
  return member._state_.state ?? originalOf(member as Instance)._state_.state;
}

/** A copy that some library made has the fields but not the state, so it borrows the original's. */
export function originalOf(copy: Instance): Instance {
  const cls = copy.constructor as unknown as {
    name: string;
    tryFromValue(value: unknown): Instance;
  };
  const original = Object.hasOwn(copy, 'value') ? cls.tryFromValue(copy.value) : undefined;
  if (original) return original;
  throw new TypeError(`this copy of a ${cls.name} has lost its value; pass members on uncopied`);
}

/** The registry of a real member. A copy of a member, or any other value, has none. */
export function ownerOf(value: unknown): Registry | undefined {
  return findState<State>(value)?.registry;
}

/** CPython's `repr` of the class. */
export function labelOf(registry: Registry): string {
  return `<${registry.rules.isFlag ? 'flag' : 'enum'} ${repr(registry.name)}>`;
}

/** Throws if the class has members but is not sealed. A base without members need not be. */
export function assertSealed(registry: Registry): void {
  if (registry.draft === undefined || registry.declared.size === 0) return;
  throw new TypeError(
    `${registry.name} is not sealed; add @enumeration to its class (in a static field, use a getter)`,
  );
}

/** What `members()` gives. */
export function membersOf(registry: Registry): readonly Instance[] {
  assertSealed(registry);
  registry.derived.listed ??= Object.freeze(
    registry.rules.list?.(registry) ?? [...registry.declared],
  );
  return registry.derived.listed;
}

/** Call after any change to the members or their aliases. */
export function markChanged(registry: Registry): void {
  registry.derived = nothingDerived();
}

function nothingDerived(): Derived {
  return {
    listed: undefined,
    byWritten: undefined,
    byValueForm: undefined,
    byAliasWritten: undefined,
    fieldNames: undefined,
    hasOwnJSON: undefined,
    hasOwnOrder: undefined,
    getsValues: undefined,
    ownRanking: undefined,
    valueRanking: undefined,
  };
}

/**
 * As `markChanged`, where the members are the same, so that what is known of them still holds. The
 * extras rebuild their tables when `derived` is another object, so a copy tells them of the alias.
 */
export function markAliased(registry: Registry): void {
  registry.derived = { ...registry.derived };
}

/** Whether any member has a field of this name. */
export function hasField({ derived, declared }: Registry, name: string): boolean {
  derived.fieldNames ??= new Set([...declared].flatMap(Object.getOwnPropertyNames));
  return derived.fieldNames.has(name);
}

/** Whether the class has replaced a method of its base, by a method or by a field. */
export function overrides(registry: Registry, name: string, inherited: unknown): boolean {
  return Reflect.get(registry.cls.prototype, name) !== inherited || hasField(registry, name);
}

/** Whether the enum's integers are bigints, which its first member decides. */
export function usesBigints(registry: Registry): boolean {
  const [first] = registry.declared;
  return first !== undefined && typeof stateOf(first).value === 'bigint';
}
