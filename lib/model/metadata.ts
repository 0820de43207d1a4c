import 'reflect-metadata';
import { quickReaderOf } from '../core/internal.js';
import type { AnyMember, EnumClass } from '../index.js';

export interface EnumFieldInfo {
  readonly cls: EnumClass;
  readonly list: boolean;
  readonly optional: boolean;
}

export interface MarkedField extends EnumFieldInfo {
  readonly key: string;
  readonly readQuickly: (json: unknown) => AnyMember | undefined;
}

const FIELDS = Symbol('pyenum fields');

// Standard decorators get a metadata object only where this symbol exists, and Node lacks it.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

/** A cache. Marking a field empties it, since that field may be on a base of any model. */
let fieldsByModel = new WeakMap<object, readonly MarkedField[]>();

/** `owner` is a class's prototype under legacy decorators, and its metadata under standard ones. */
export function recordField(owner: object, key: string, info: EnumFieldInfo): void {
  const fields: Map<string, EnumFieldInfo> = Reflect.getOwnMetadata(FIELDS, owner) ?? new Map();
  Reflect.defineMetadata(FIELDS, fields.set(key, info), owner);
  fieldsByModel = new WeakMap();
}

/** Each installed copy of the library has a symbol of its own, so this goes by the description. */
function marksOn(owner: object): [string, EnumFieldInfo][] {
  return Reflect.getOwnMetadataKeys(owner)
    .filter((key) => typeof key === 'symbol' && key.description === FIELDS.description)
    .flatMap((key) => [...Reflect.getOwnMetadata(key, owner)]);
}

/** A subclass's mark replaces its base's. */
function marksOf(model: unknown): Map<string, EnumFieldInfo> {
  if (typeof model !== 'function' || !model.prototype) return new Map();
  const owners = [model.prototype, Object.getOwnPropertyDescriptor(model, METADATA)?.value];
  const own = owners.flatMap((owner) => (owner ? marksOn(owner) : []));
  return new Map([...marksOf(Object.getPrototypeOf(model)), ...own]);
}

/** The marked fields of a class and its bases. */
export function fieldsOf(model: object): readonly MarkedField[] {
  let fields = fieldsByModel.get(model);
  if (fields === undefined) {
    fields = [...marksOf(model)].map(([key, { cls, list, optional }]) => ({
      key,
      cls,
      list,
      optional,
      readQuickly: quickReaderOf(cls),
    }));
    fieldsByModel.set(model, fields);
  }
  return fields;
}

/** The field's type, if the compiler recorded it. */
export function designType(prototype: object, key: string): unknown {
  return Reflect.getOwnMetadata('design:type', prototype, key);
}
