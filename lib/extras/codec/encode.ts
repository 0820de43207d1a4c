import { classOf, isSubclassed, kindOf, repr, stateOf } from '../../core/internal.js';
import { ValueError, type AnyMember, type EnumClass } from '../../index.js';
import { variantClassOf, type AnyVariant, type VariantClass } from '../variant/reflect.js';
import { TAG, Trail } from './trail.js';

const SIMPLE_TYPES = ['string', 'number', 'bigint', 'boolean'];

/** A subclass would come back as its base. Node's `Buffer` may, as it does from `structuredClone`. */
function encodableKindOf(item: object): ReturnType<typeof kindOf> {
  const kind = kindOf(item);
  if (kind === 'Uint8Array' && item.constructor.name === 'Buffer') return kind;
  return kind && isSubclassed(item, kind) ? undefined : kind;
}

/** By its content, a subclass would look like plain data. */
function describe(item: object): string {
  return kindOf(item) ? `[object ${item.constructor.name}]` : repr(item);
}

export function encode(names: ReadonlyMap<object, string>, data: unknown): unknown {
  const trail = new Trail();
  const tagged = (tag: string, value: unknown): object => ({ [TAG]: tag, value });

  function headOf(tag: string, item: unknown, cls: EnumClass | VariantClass): object {
    if (names.has(cls)) return { [TAG]: tag, enum: names.get(cls) };
    throw trail.error(
      `the codec does not know the enum of ${repr(item)}; pass ${cls.name} to codec()`,
      tag === 'member' ? ValueError : TypeError,
    );
  }

  function variant(item: AnyVariant, cls: VariantClass): object {
    const head = { ...headOf('variant', item, cls), name: item.name };
    if (!Object.hasOwn(item, 'payload')) return head;
    return { ...head, payload: trail.into('payload', item.payload, visit) };
  }

  /** Writes a member by its value, as pickle does. One declared with an object goes by name. */
  function member(item: AnyMember, cls: EnumClass): object {
    const head = headOf('member', item, cls);
    const { value, isDeclared } = stateOf(item);
    if (isDeclared && !SIMPLE_TYPES.includes(typeof value)) return { ...head, name: item.name };
    return { ...head, value: visit(value) };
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
    const kind = encodableKindOf(item);
    const variantClass = kind ? undefined : variantClassOf(item);
    if (variantClass) return variant(item as AnyVariant, variantClass);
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
        throw trail.error(
          `cannot encode ${describe(item)}; turn it into plain data first`,
          TypeError,
        );
    }
  }

  return visit(data);
}
