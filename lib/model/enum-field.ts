import { isEnumClass, isStandard, repr } from '../core/internal.js';
import type { EnumClass } from '../index.js';
import { designType, recordField } from './metadata.js';

export type FieldContext = ClassFieldDecoratorContext | ClassAccessorDecoratorContext;

/** Why `design:type` did not give an enum. */
function explain(type: unknown): string {
  if (type === undefined)
    return 'there is no design:type, which needs experimentalDecorators and emitDecoratorMetadata';
  if (type === Array) return 'design:type does not say what a list holds';
  if (type === Object)
    return 'its design:type is Object, as for a union, an inferred type or an enum made by create';
  return `its design:type is ${(type as { name?: string }).name}, which is no enum`;
}

/**
 * Marks a field of a model as holding a member, for `hydrate`. Without `cls`, reads the enum from
 * the field's type, which needs legacy decorators with `emitDecoratorMetadata`.
 */
export function enumField(
  cls?: EnumClass,
  options: {
    /** The field is an array of members. */
    readonly list?: boolean;
    /** The field may be missing or `null`. */
    readonly optional?: boolean;
  } = {},
): (target: unknown, context: string | FieldContext) => void {
  if (cls !== undefined && !isEnumClass(cls)) {
    throw new TypeError(
      `${repr(cls)} is not an enum; write @enumField(Color), with { list: true } for an array`,
    );
  }
  return (target, context) => {
    const standard = isStandard<FieldContext>(context);
    const key = standard ? context.name : context;
    const allowed = standard
      ? ['field', 'accessor'].includes(context.kind) && !context.static && !context.private
      : typeof target === 'object';
    if (!allowed || typeof key !== 'string') {
      throw new TypeError(
        `@enumField cannot mark ${repr(key)}; use it on a public instance field with a string name`,
      );
    }
    const type = cls ?? (standard ? undefined : designType(target as object, key));
    if (!isEnumClass(type)) {
      throw new TypeError(
        `@enumField() cannot tell the enum of ${repr(key)}: ${explain(type)}; pass the enum`,
      );
    }
    const owner = standard ? context.metadata : target;
    if (!owner) {
      throw new TypeError(
        `@enumField got no metadata for ${repr(key)}; use a compiler with decorator metadata, such as TypeScript 5.2`,
      );
    }
    recordField(owner as object, key, {
      cls: type,
      list: !!options.list,
      optional: !!options.optional,
    });
  };
}
