export { zodSchema } from './zod-schema.js';

// For the compiler to name in users' declaration files.
export type * from './inferred.js';
