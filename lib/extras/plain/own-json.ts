import type { PlainObject } from '../../core/internal.js';

export interface Writer {
  toJSON(): unknown;
}

export function hasToJSON(object: object): object is Writer {
  return typeof (object as Partial<Writer>).toJSON === 'function';
}

/** What `toJSON` gives. One that spreads `this` copies itself too, and must not be asked again. */
export function ownJSONOf(writer: Writer): unknown {
  const json = writer.toJSON();
  if (typeof json !== 'object' || json === null || json === writer) return json;
  if (!Object.hasOwn(json, 'toJSON') || (json as Writer).toJSON !== writer.toJSON) return json;
  const { toJSON: _itself, ...fields } = json as PlainObject;
  return fields;
}
