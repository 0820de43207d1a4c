/* Values as text: CPython's spelling for integers and strings, JavaScript's for the rest. */
import { kindOf, type PlainObject } from './kinds.js';
import { MAX_DEPTH, SHOWN_LENGTH } from './limits.js';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** How many more characters a text has room for. */
interface Room {
  left: number;
}

/** For messages, which must be able to show anything. Ends in three dots after `limit` characters. */
export function repr(value: unknown, limit = SHOWN_LENGTH): string {
  try {
    return spellOut(value, limit);
  } catch {
    return '[unreadable]';
  }
}

/** As `repr`, but what a getter or a `repr` method of the value throws is passed on. */
export function spellOut(value: unknown, limit: number): string {
  const room = { left: limit };
  const text = show(value, room, 0);
  return room.left < 0 ? `${text.slice(0, limit)}...` : text;
}

function show(value: unknown, room: Room, depth: number): string {
  const kind = kindOf(value);
  if (kind === undefined) return showSingle(value, room);
  if (kind === 'Date') return `new Date(${showSingle((value as Date).toJSON(), room)})`;
  if (depth > MAX_DEPTH) room.left = -1;

  const parts: string[] = [];
  const items = kind === 'Object' ? Object.keys(value as object) : (value as Iterable<unknown>);
  for (const item of items) {
    room.left -= ', '.length;
    if (room.left < 0) break;
    let part = show(item, room, depth + 1);
    if (kind === 'Object') {
      const key = part.replace(/^'(\w+)'$/, '$1');
      part = `${key}: ${show((value as PlainObject)[item as string], room, depth + 1)}`;
    }
    parts.push(part);
  }

  const list = parts.join(', ');
  if (kind === 'Array') return `[${list}]`;
  return kind === 'Object' ? `{ ${list} }` : `new ${kind}([${list}])`;
}

function showSingle(value: unknown, room: Room): string {
  const left = Math.max(room.left, 0);
  let text: string;
  if (typeof value === 'string') {
    text = quote(value.slice(0, left));
  } else if (typeof value === 'bigint' && BigInt.asIntN(left * 4, value) !== value) {
    // The decimal digits of a vast bigint would take minutes.
    room.left = -1;
    return '';
  } else if (Object(value) === value) {
    const object = value as { repr?(): string };
    text = object.repr?.() ?? `[object ${object.constructor?.name}]`;
  } else {
    text = String(value);
  }
  room.left -= text.length;
  return text;
}

/** A string as CPython writes it. */
function quote(text: string): string {
  if (/^[\w -]*$/.test(text)) return `'${text}'`;
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/(?! )[\\\p{C}\p{Z}]/gu, escapeCharacter);
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}

function escapeCharacter(character: string): string {
  const hex = character.codePointAt(0)!.toString(16);
  if (hex.length <= 2) return ESCAPES[character] ?? `\\x${hex.padStart(2, '0')}`;
  return hex.length <= 4 ? `\\u${hex.padStart(4, '0')}` : `\\U${hex.padStart(8, '0')}`;
}
