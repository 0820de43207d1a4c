import { kindOf } from './kinds.js';
import { fail } from './errors.js';
import { MAX_DEPTH, SHOWN_LENGTH } from './limits.js';
import { unwrap } from './member-link.js';
import type { AnyMember } from '../types/fields.js';

/** A string as CPython writes it. */
const quote = (text: string): string => {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escape = (char: string): string => {
    const hex = char.codePointAt(0)!.toString(16);
    if (char === "'") return char === mark ? "\\'" : char;
    if (/[\\\t\n\r]/.test(char)) return JSON.stringify(char).slice(1, -1);
    return (
      '\\' + (hex[4] ? 'U' : hex[2] ? 'u' : 'x') + hex.padStart(hex[4] ? 8 : hex[2] ? 4 : 2, '0')
    );
  };
  return mark + text.replace(/(?! )['\\\p{C}\p{Z}]/gu, escape) + mark;
};

/**
 * Any value as text: CPython's spelling for integers and strings, JavaScript's for the rest. Never
 * throws. Stops reading after `limit` characters, and then ends in three dots.
 *
 * With `idOf`, equal values and no others get the same text. It numbers the objects, functions
 * and symbols that have no content to compare.
 */
export const repr = (
  value: unknown,
  limit = SHOWN_LENGTH,
  idOf?: (value: object) => number,
): string => {
  let room = limit;
  const show = (item: unknown, depth: number): string => {
    if (idOf) item = unwrap(item);
    const kind = kindOf(item);
    const parts: string[] = [];
    // The decimal digits of a vast bigint would take minutes.
    if (
      depth > MAX_DEPTH ||
      (typeof item === 'bigint' && BigInt.asIntN(limit * 4, item) !== item)
    ) {
      fail('...');
    }
    if (!kind) {
      const opaque = Object(item) === item;
      const text =
        typeof item === 'string'
          ? quote(item.slice(0, limit))
          : idOf && (opaque || typeof item === 'symbol')
            ? `#${idOf(item as object)}`
            : opaque
              ? ((item as Partial<AnyMember>).repr?.() ??
                `[object ${(item as object).constructor.name}]`)
              : String(item);
      room -= text.length;
      return text;
    }
    if (kind === 'Date') return `new Date(${show((item as Date).toJSON(), depth)})`;
    for (const part of (kind === 'Object' ? Object.keys(item!) : item) as never[]) {
      if ((room -= 2) < 0) break;
      const text = show(part, depth + 1);
      parts.push(
        kind === 'Object'
          ? `${text.replace(/^'(\w+)'$/, '$1')}: ${show(item![part], depth + 1)}`
          : text,
      );
    }
    const list = (idOf && !kind.endsWith('Array') ? parts.sort() : parts).join(', ');
    return kind === 'Array'
      ? `[${list}]`
      : kind === 'Object'
        ? `{ ${list} }`
        : `new ${kind}([${list}])`;
  };
  try {
    const text = show(value, 0);
    return room < 0 ? text.slice(0, limit) + '...' : text;
  } catch {
    return '...';
  }
};
