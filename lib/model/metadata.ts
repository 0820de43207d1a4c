import 'reflect-metadata';
import type { EnumClass } from '../core/types/fields.js';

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

/** The marked fields of a class and its bases. A subclass's mark replaces its base's. */
export function fieldsOf(model: unknown): Map<string, EnumFieldInfo> {
  if (typeof model !== 'function' || !model.prototype) return new Map();
  const owners = [model.prototype, Object.getOwnPropertyDescriptor(model, METADATA)?.value];
  const own = owners.flatMap((owner) => [
    ...((owner && Reflect.getOwnMetadata(FIELDS, owner)) ?? []),
  ]);
  return new Map([...fieldsOf(Object.getPrototypeOf(model)), ...own]);
}

/** The field's type, if the compiler recorded it. */
export function designType(prototype: object, key: string): unknown {
  return Reflect.getOwnMetadata('design:type', prototype, key);
}
