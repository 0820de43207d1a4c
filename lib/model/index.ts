export { enumColumn } from './enum-column.js';
export { enumField } from './enum-field.js';
export { hydrate, HydrationError } from './hydrate.js';
