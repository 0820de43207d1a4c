import type { Instance } from '../registry/records.js';
import { repr } from '../values/repr.js';

/** What a recent mysql2 tells `toSqlString` about the connection. */
export interface SqlMode {
  readonly noBackslashEscapes?: boolean;
}

/**
 * One backslash, whether or not the server takes backslashes for escapes. It is kept apart from the
 * text around it, since in GBK, SJIS and BIG5 a backslash can be the second byte of a character.
 */
const BACKSLASH = "left('\\\\', 1)";

/** A member's JSON as a MySQL expression, which the drivers put into the query as it is. */
export function sqlOf(member: Instance, mode?: SqlMode): string {
  const json = member.toJSON();
  const isInteger = typeof member.value === 'bigint' && json === String(member.value);
  if (isInteger || typeof json === 'number' || typeof json === 'boolean') return String(json);
  if (typeof json !== 'string') {
    throw new TypeError(`cannot write ${repr(member)} as SQL; pass its toJSON()`);
  }
  const literal = `'${json.replaceAll("'", "''")}'`;
  if (mode?.noBackslashEscapes || !json.includes('\\')) return literal;
  return `concat(${literal.replaceAll('\\', `', ${BACKSLASH}, '`)})`;
}
