import {
  classOf,
  factsOf,
  findWriter,
  hasOwnToJSON,
  isInteger,
  isValueError,
  memberFromJSON,
  registryOf,
  repr,
} from '../core/internal.js';
import { ValueError, type AnyMember, type EnumClass } from '../index.js';

/** What a database driver takes for a member whose value has the type `V`. */
export type ColumnValue<V> = [V] extends [string]
  ? string
  : [V] extends [number]
    ? number
    : [V] extends [bigint]
      ? string
      : unknown;

/**
 * Converts between `T` and what a column holds. The exact signature of each method is what Drizzle's
 * `customType` asks for. The wide one stands on both sides of it, since a call takes the first
 * signature that fits, and inference the last.
 */
export interface EnumColumn<T, Stored> {
  to(value: T | null | undefined): unknown;
  to(value: T): Stored;
  to(value: T | null | undefined): unknown;
  from(stored: unknown): T | null | undefined;
  from(stored: Stored): T;
  from(stored: unknown): T | null | undefined;
}

/** For an array column, or with `list: false` a plain one. */
export function enumColumn<E extends AnyMember, List extends boolean = false>(
  cls: EnumClass<E>,
  options: { readonly list?: List },
): List extends true
  ? EnumColumn<E[], ColumnValue<E['value']>[]>
  : EnumColumn<E, ColumnValue<E['value']>>;
/**
 * Converts between members and what a database column holds, which is their JSON. `null` and
 * `undefined` pass through. It has the shape of TypeORM's `transformer` option.
 */
export function enumColumn<E extends AnyMember>(
  cls: EnumClass<E>,
): EnumColumn<E, ColumnValue<E['value']>>;
export function enumColumn(
  cls: EnumClass,
  { list = false }: { list?: boolean } = {},
): { to(value: unknown): unknown; from(stored: unknown): unknown } {
  factsOf(cls);
  return {
    to(value) {
      if (value === null || value === undefined) return value;
      // An operator's argument arrives whole: a list for `Any`, and one member for some others.
      const isList = Array.isArray(value) && (list || isListOfMembers(cls, value));
      return isList ? value.map((item) => toCell(cls, item)) : toCell(cls, value);
    },
    from(stored) {
      if (stored === null || stored === undefined) return stored;
      if (!list) return fromCell(cls, stored);
      return itemsOf(cls, stored).map((item) => fromCell(cls, item));
    },
  };
}

/** Tells the list that an operator was given from the JSON of a member, which may be a list too. */
function isListOfMembers(cls: EnumClass, list: unknown[]): boolean {
  if (list.length > 0 && list.every((item) => classOf(item) === cls)) return true;
  const { isFlag, isOpen } = factsOf(cls);
  const registry = registryOf(cls);
  if (isOpen || (isFlag && hasOwnToJSON(registry))) return false;
  return !findWriter(registry, list) && !cls.has(list);
}

/** A stored value is accepted too, since an ORM may convert the same query twice. */
function toCell(cls: EnumClass, value: unknown): unknown {
  const json = memberFromJSON(cls, value).toJSON();
  if (json !== null && json !== undefined) return json;
  throw new ValueError(
    `${repr(value)} would be stored as NULL and not read back; give it another value`,
  );
}

function fromCell(cls: EnumClass, stored: unknown): AnyMember {
  try {
    return memberFromJSON(cls, isIntegerText(cls, stored) ? BigInt(stored) : stored);
  } catch (error) {
    if (!isValueError(error) || !isQuotedMember(cls, stored)) throw error;
    throw new ValueError(
      `${repr(stored)} is not a valid ${cls.name}: it was stored with JSON quotes. ` +
        "Remove them, and give a column's default as member.toJSON()",
    );
  }
}

function isQuotedMember(cls: EnumClass, stored: unknown): boolean {
  if (typeof stored !== 'string' || !stored.startsWith('"') || !stored.endsWith('"')) return false;
  return findWriter(registryOf(cls), stored.slice(1, -1)) !== undefined;
}

/** Drivers give a 64-bit integer column, and the labels of a database's own enum, as text. */
function isIntegerText(cls: EnumClass, stored: unknown): stored is string {
  if (typeof stored !== 'string' || !/^-?\d{1,100}$/.test(stored)) return false;
  if (cls.has(stored) || findWriter(registryOf(cls), stored)) return false;
  // An integer enum's hook may make a member for an unknown number.
  const { isRaw } = registryOf(cls).rules;
  return cls.has(BigInt(stored)) || (isRaw === true && isInteger(cls.members()[0]?.value));
}

function itemsOf(cls: EnumClass, stored: unknown): unknown[] {
  if (Array.isArray(stored)) return stored;
  throw new ValueError(
    `${repr(stored)} is not a list of ${cls.name}; use an array column, which the driver must parse`,
  );
}
