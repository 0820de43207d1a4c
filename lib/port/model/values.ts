/* The values that a ported file holds: a member's own, its attributes, and its methods' results. */

/** A member, or the `fromValue` of a flag, as the name of its class and its static field. */
export type Reference = [owner: string, field: string];

/** A value in an existing file, spelled as a formatter or the owner left it. */
export interface Spelled {
  readonly kind: 'spelled';
  readonly source: string;
  /** In the notation of `meaningOf`. */
  readonly meaning: string;
  readonly references: Reference[];
}

export type Value =
  // `text` is the string itself, the digits, or a word such as `true` or `NaN`.
  | { kind: 'string' | 'number' | 'bigint' | 'boolean' | 'null' | 'undefined'; text: string }
  // Stands in for a value that JavaScript does not have.
  | { kind: 'symbol'; description: string }
  | { kind: 'bytes'; bytes: number[] }
  | { kind: 'array' | 'set'; items: Value[] }
  | { kind: 'object'; properties: [string, Value][] }
  | { kind: 'map'; entries: [Value, Value][] }
  | { kind: 'member'; owner: string; field: string }
  // Flags that have no name together. `fromValue` needs a cast if it may return a bare number.
  | { kind: 'combination'; owner: string; bits: Value; needsCast: boolean }
  | Spelled;

export const stringValue = (text: string): Value => ({ kind: 'string', text });

/** The items of an array or a set, and the values of an object or a map. */
export function itemsOf(value: Value): Value[] {
  if ('items' in value) return value.items;
  if (value.kind === 'object') return value.properties.map(([, item]) => item);
  return value.kind === 'map' ? value.entries.map(([, item]) => item) : [];
}

/**
 * The value as a text that does not depend on layout. Values are compared and shown by it. The
 * reader gives the same text for the value's source: see `meaningOf` in ../read/expressions.ts.
 */
export function meaningOf(value: Value): string {
  const list = (items: Value[]): string => `[${items.map(meaningOf).join(', ')}]`;
  switch (value.kind) {
    case 'spelled':
      return value.meaning;
    case 'string':
      return JSON.stringify(value.text);
    case 'number':
      // Python's `1.0` is `1`. The sign stays, since `-0` is not `0`.
      return value.text.replace(/[^-].*/, (digits) => String(Number(digits)));
    case 'bigint':
      return `${value.text}n`;
    case 'symbol':
      return `Symbol(${JSON.stringify(value.description)})`;
    case 'bytes':
      return `new Uint8Array([${value.bytes.join(', ')}])`;
    case 'array':
      return list(value.items);
    case 'set':
      return `new Set(${list(value.items)})`;
    case 'object':
      return `{ ${value.properties.map(([key, item]) => `${JSON.stringify(key)}: ${meaningOf(item)}`).join(', ')} }`;
    case 'map':
      return `new Map([${value.entries.map(list).join(', ')}])`;
    case 'member':
      return `${value.owner}.${value.field}`;
    case 'combination':
      return `${value.owner}.fromValue(${meaningOf(value.bits)})`;
    default:
      return value.text;
  }
}
