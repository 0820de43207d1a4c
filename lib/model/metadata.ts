import 'reflect-metadata';
import type { EnumClass } from '../index.js';

export interface EnumFieldInfo {
  readonly cls: EnumClass;
  readonly list: boolean;
  readonly optional: boolean;
}

const FIELDS = Symbol('pyenum fields');

// Standard decorators get a metadata object only where this symbol exists, and Node lacks it.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

/** `owner` is a class's prototype under legacy decorators, and its metadata under standard ones. */
export function recordField(owner: object, key: string, info: EnumFieldInfo): void {
  const fields: Map<string, EnumFieldInfo> = Reflect.getOwnMetadata(FIELDS, owner) ?? new Map();
  Reflect.defineMetadata(FIELDS, fields.set(key, info), owner);
}

/** Each installed copy of the library has a symbol of its own, so this goes by the description. */
function marksOn(owner: object): [string, EnumFieldInfo][] {
  return Reflect.getOwnMetadataKeys(owner)
    .filter((key) => typeof key === 'symbol' && key.description === FIELDS.description)
    .flatMap((key) => [...Reflect.getOwnMetadata(key, owner)]);
}

/** The marked fields of a class and its bases. A subclass's mark replaces its base's. */
export function fieldsOf(model: unknown): Map<string, EnumFieldInfo> {
  if (typeof model !== 'function' || !model.prototype) return new Map();
  const owners = [model.prototype, Object.getOwnPropertyDescriptor(model, METADATA)?.value];
  const own = owners.flatMap((owner) => (owner ? marksOn(owner) : []));
  return new Map([...fieldsOf(Object.getPrototypeOf(model)), ...own]);
}

/** The field's type, if the compiler recorded it. */
export function designType(prototype: object, key: string): unknown {
  return Reflect.getOwnMetadata('design:type', prototype, key);
}
