export { enumColumn } from './enum-column.js';
export { enumField } from './enum-field.js';
export { hydrate, HydrationError } from './hydrate.js';

// For the compiler to name in users' declaration files.
export type * from './inferred.js';
