import { propertyAccess, propertyKey, stringLiteral } from '../model/syntax.js';
import { typeOf } from '../model/types.js';
import { itemsOf, type Value } from '../model/values.js';

export const renderValues = (values: Value[]): string => values.map(renderValue).join(', ');

/** As a key in an object literal, where a bare `__proto__` would set the prototype. */
export const objectKey = (name: string): string =>
  name === '__proto__' ? `['${name}']` : propertyKey(name);

export function renderValue(value: Value): string {
  switch (value.kind) {
    case 'spelled':
      return value.source;
    case 'string':
      return stringLiteral(value.text);
    case 'bigint':
      return `${value.text}n`;
    case 'symbol':
      return `Symbol(${stringLiteral(value.description)})`;
    case 'bytes':
      return `new Uint8Array([${value.bytes.join(', ')}])`;
    case 'array':
      return `[${renderValues(value.items)}]`;
    case 'set':
      return `new Set<${typeOf(value.items).source}>([${renderValues(value.items)}])`;
    case 'object': {
      const pairs = value.properties.map(
        ([key, item]) => `${objectKey(key)}: ${renderValue(item)}`,
      );
      return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
    }
    case 'map': {
      const types = [value.entries.map(([key]) => key), itemsOf(value)].map(typeOf);
      const pairs = value.entries.map((entry) => `[${renderValues(entry)}]`);
      return `new Map<${types.map(({ source }) => source).join(', ')}>([${pairs.join(', ')}])`;
    }
    case 'member':
      return propertyAccess(value.owner, value.field);
    case 'combination':
      return `${value.owner}.fromValue(${renderValue(value.bits)})${value.needsCast ? ` as ${value.owner}` : ''}`;
    default:
      return value.text;
  }
}
