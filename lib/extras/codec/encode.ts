import { kindOf } from '../../core/values/kinds.js';
import { classOf } from '../../core/registry/reflect.js';
import { repr } from '../../core/values/repr.js';
import type { AnyMember, EnumClass } from '../../core/types/fields.js';
import { TAG, Trail } from './trail.js';

export function encode(names: ReadonlyMap<EnumClass, string>, data: unknown): unknown {
  const trail: Trail = new Trail();
  const tagged = (tag: string, value: unknown): object => ({ [TAG]: tag, value });

  /** By value, as pickle does, unless the value is an object or the like and there is a name. */
  function member(item: AnyMember, cls: EnumClass): object {
    const head = { [TAG]: 'member', enum: names.get(cls) };
    if (head.enum === undefined) {
      trail.fail(`the codec does not know the enum of ${repr(item)}; pass ${cls.name} to codec()`);
    }
    const simple = /string|number|bigint|boolean/.test(typeof item.value);
    return simple || item.name === null
      ? { ...head, value: visit(item.value) }
      : { ...head, name: item.name };
  }

  function visit(item: unknown): unknown {
    if (item === null || typeof item === 'string' || typeof item === 'boolean') return item;
    if (item === undefined) return { [TAG]: 'undefined' };
    if (typeof item === 'bigint') return tagged('bigint', String(item));
    if (typeof item === 'number') {
      if (Object.is(item, -0)) return tagged('number', '-0');
      return Number.isFinite(item) ? item : tagged('number', String(item));
    }
    const cls = classOf(item);
    if (cls) return member(item as AnyMember, cls);
    const kind = kindOf(item);
    switch (kind) {
      case 'Array':
        return trail.list(item as unknown[], visit);
      case 'Object':
        return Object.hasOwn(item, TAG)
          ? tagged(kind, trail.record(item, visit))
          : trail.record(item, visit);
      case 'Date':
        return tagged(kind, (item as Date).toJSON());
      case 'Set':
      case 'Map':
      case 'Uint8Array':
        return tagged(kind, trail.list(item as Iterable<unknown>, visit));
      default:
        return trail.fail(`cannot encode ${repr(item)}; turn it into plain data first`, TypeError);
    }
  }

  return visit(data);
}
