/* The types that this entry's signatures are made of. */
export type { ColumnMethods, ColumnValue, EnumColumn } from './enum-column.js';
export type { FieldContext } from './enum-field.js';
export type { HydrationIssue } from './hydrate.js';
