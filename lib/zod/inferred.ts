/* The types that this entry's signatures are made of. */
export type { ZodOf } from './zod-schema.js';
