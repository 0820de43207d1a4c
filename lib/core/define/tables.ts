/* Reads values and fields from the type of a table, for a base whose members are `E`. */
import type { IntFlag } from '../flag/int-flag.js';
import type { BaseFact, Stored, Takes } from '../types/declaring.js';
import type { Settled } from '../types/fields.js';

/** A list of names is a table whose entries have no value. */
export type AsTable<T> = T extends readonly string[] ? Record<T[number], Record<never, never>> : T;

/**
 * The entries that are plain objects, and so hold fields. Only a literal's type has an implicit index
 * signature. An interface cannot be told from a class, so it counts unless it looks like a value.
 */
export type Records<Entry> =
  Entry extends Record<string, unknown>
    ? Entry
    : Entry extends
          | CallableFunction
          | RegExp
          | Iterable<unknown>
          | { equals(other: never): unknown }
          | { toJSON(): unknown }
      ? never
      : Entry extends object
        ? // A mapped type drops private fields, which only a class has.
          Pick<Entry, keyof Entry> extends Entry
          ? Entry
          : never
        : never;

/** Each name with the value that its entry gives. A flag's values are widened later. */
export type TableValues<T, E, Auto, Base = 'hasAny' extends keyof E ? unknown : E> = {
  [K in keyof T]: [Records<T[K]>] extends [never]
    ? Stored<Base, T[K]>
    : T[K] extends { readonly value: infer V }
      ? Stored<Base, V>
      : Settled<Auto, K> | Exclude<T[K]['value' & keyof T[K]], undefined>;
};

/** The names of the fields that any of these entries has. */
export type FieldNames<Entry> = Entry extends unknown ? Exclude<keyof Entry, 'value'> : never;

/** The type of one field across these entries. */
export type FieldType<Entry, K> = Entry extends object
  ? K extends keyof Entry
    ? Entry[K]
    : undefined
  : undefined;

/**
 * A member's fields. Texts keep their literal types, and numbers are for arithmetic. A union of tuples
 * would take `never` in `includes`, so it is also a list.
 */
export type TableFields<T> = {
  readonly [K in FieldNames<Records<T[keyof T]>>]: FieldType<T[keyof T], K> extends infer F
    ? [F] extends [readonly (infer Item)[]]
      ? F & readonly Item[] & { includes(item: string | number): boolean }
      : F extends number
        ? number
        : F extends bigint
          ? bigint
          : F
    : never;
};

/** The fields that each entry needs: those that no entry's type lets be `undefined`. */
export type NeededFields<Entry, E> =
  BaseFact<E, 'nameless', false> extends true
    ? never
    : Exclude<
        FieldNames<Entry>,
        Entry extends unknown
          ? { [K in keyof Entry]-?: undefined extends Entry[K] ? K : never }[keyof Entry]
          : never
      >;

/** What the table `T` has to be. */
export type CheckedTable<T, E> = T extends readonly unknown[]
  ? readonly string[]
  : T[keyof T] extends Takes<E> & (string | number | bigint)
    ? unknown
    : {
        [K in keyof T]: [Records<T[K]> | NeededFields<Records<T[keyof T]>, E>] extends [never]
          ? Takes<E>
          : { readonly value?: Takes<E> } & Record<
              NeededFields<Records<T[keyof T]>, E>,
              unknown
            > & {
                [Field in keyof T[K]]?: Field extends keyof E & keyof IntFlag
                  ? Field extends 'value' | 'toString' | 'toJSON'
                    ? unknown
                    : { 'every member has this name already, so rename the field': never }
                  : unknown;
              };
      };
