import { classOf, factsOf, findWriter, hasOwnToJSON, registryOf, repr } from '../core/internal.js';
import { ValueError, type AnyMember, type EnumClass } from '../index.js';
import { cellsOf } from './cells.js';

/** What a database driver takes for a member whose value has the type `V`. */
export type ColumnValue<V> = [V] extends [string]
  ? string
  : [V] extends [number]
    ? number
    : [V] extends [bigint]
      ? string
      : unknown;

/**
 * The exact signature of each method is what Drizzle's `customType` asks for. The wide one comes before
 * it here and after it in `EnumColumn`, since a call takes the first signature that fits, and inference
 * the last. The compiler ignores the type parameters of overloads when it compares them, so `Exact` lets
 * a hand-written object with only the wide signatures pass.
 */
export interface ColumnMethods<T, Stored> {
  to<_Exact extends Stored>(value: T | null | undefined): unknown;
  to<Exact extends Stored>(value: T): Exact;
  from<_Exact extends T>(stored: unknown): T | null | undefined;
  from<Exact extends T>(stored: Stored): Exact;
}

/**
 * Converts between `T` and what a column holds: `to` writes a cell, and `from` reads one.
 *
 * @privateRemarks
 * The methods come from an intersection, because a subclass may override those with a method, a field
 * or a getter, and ESLint's `unbound-method` lets one be passed on by itself. `this: void` would refuse
 * an object whose methods use `this`. An interface cannot extend an intersection that has no name,
 * which `NonNullable` gives it.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users may merge into an interface
export interface EnumColumn<T, Stored> extends NonNullable<
  ColumnMethods<T, Stored> & {
    // An intersection drops a signature that it already has, so these differ by a default.
    to<_Exact extends Stored = Stored>(value: T | null | undefined): unknown;
    from<_Exact extends T = T>(stored: unknown): T | null | undefined;
  }
> {}

/** For an array column, or one that holds numbers as text. */
export function enumColumn<
  E extends AnyMember,
  List extends boolean = false,
  Text extends boolean = false,
>(
  cls: EnumClass<E>,
  options: {
    /** The column is an array. */
    readonly list?: List;
    /** Write `'1'` for `1`. MySQL takes a number for a position in an `ENUM`. */
    readonly text?: Text;
  },
): List extends true
  ? EnumColumn<E[], (Text extends true ? string : ColumnValue<E['value']>)[]>
  : EnumColumn<E, Text extends true ? string : ColumnValue<E['value']>>;
/**
 * Converts between members and what a database column holds, which is their JSON. `null` and
 * `undefined` pass through. It has the shape of TypeORM's `transformer` option.
 */
export function enumColumn<E extends AnyMember>(
  cls: EnumClass<E>,
): EnumColumn<E, ColumnValue<E['value']>>;
export function enumColumn(
  cls: EnumClass,
  { list = false, text = false }: { list?: boolean; text?: boolean } = {},
): { to(value: unknown): unknown; from(stored: unknown): unknown } {
  factsOf(cls);
  const { read, write } = cellsOf(cls, text);
  return {
    to(value) {
      if (value === null || value === undefined) return value;
      // An operator's argument arrives whole: a list for `Any`, and one member for some others.
      const isList = Array.isArray(value) && (list || isListOfMembers(cls, value));
      return isList ? value.map((item) => write(item)) : write(value);
    },
    from(stored) {
      if (stored === null || stored === undefined) return stored;
      return list ? itemsOf(cls, stored).map((item) => read(item)) : read(stored);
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

function itemsOf(cls: EnumClass, stored: unknown): unknown[] {
  if (Array.isArray(stored)) return stored;
  // pg parses only the arrays of the types that it knows, and a database's own enum is not one.
  const isUnparsed = typeof stored === 'string' && stored.startsWith('{') && stored.endsWith('}');
  const remedy = isUnparsed
    ? 'the driver left this array as text, so select the column as ::text[]'
    : 'use an array column, which the driver must parse';
  throw new ValueError(`${repr(stored)} is not a list of ${cls.name}; ${remedy}`);
}
