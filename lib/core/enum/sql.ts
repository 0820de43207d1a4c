import type { Instance } from '../registry/records.js';
import { repr } from '../values/repr.js';

/**
 * A member's JSON as a MySQL literal, which the drivers put into the query as it is. A quote is
 * doubled, since a backslash before it would end the text under `NO_BACKSLASH_ESCAPES`.
 */
export function sqlLiteralOf(member: Instance): string {
  const json = member.toJSON();
  const isInteger = typeof member.value === 'bigint' && json === String(member.value);
  if (isInteger || typeof json === 'number' || typeof json === 'boolean') return String(json);
  if (typeof json !== 'string') {
    throw new TypeError(`cannot write ${repr(member)} as SQL; pass its toJSON()`);
  }
  return `'${json.replace(/['\\]/g, '$&$&')}'`;
}
