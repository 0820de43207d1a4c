/* Reads values and fields from the type of a table, for a base whose members are `E`. */
import type { BaseFact, Stored, Takes } from '../types/declaring.js';
import type { Settled } from '../types/fields.js';

/** A list of names is a table whose entries have no value. */
export type AsTable<T> = T extends readonly string[] ? Record<T[number], Record<never, never>> : T;

/**
 * The entries that are plain objects, and so hold fields. Only a literal's type has an implicit index
 * signature, so any other object counts as plain if it has no method.
 */
export type Records<Entry> =
  Entry extends Record<string, unknown>
    ? Entry
    : Entry extends CallableFunction
      ? never
      : Entry extends object
        ? [Extract<Entry[keyof Entry], CallableFunction>] extends [never]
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

/** A member's fields. A union of tuples would take `never` in `includes`, so it is also a list. */
export type TableFields<T> = {
  readonly [K in FieldNames<Records<T[keyof T]>>]: FieldType<T[keyof T], K> extends infer F
    ? [F] extends [readonly (infer Item)[]]
      ? F & readonly Item[]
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
          : { readonly value?: Takes<E>; readonly name?: never } & Record<
              NeededFields<Records<T[keyof T]>, E>,
              unknown
            > &
              Partial<Record<keyof T[K], unknown>>;
      };
