import {
  classOf,
  factsOf,
  isEnumClass,
  isValueError,
  kindOf,
  refuseShorthand,
  registryOf,
  repr,
} from '../../core/internal.js';
import type { EnumClass } from '../../index.js';
import { listing } from '../listing.js';
import { casesOf, type VariantClass } from '../variant/reflect.js';
import { TAG, Trail } from './trail.js';

type Tagged = Record<string, unknown>;

const isPair = (item: unknown): boolean => Array.isArray(item) && item.length === 2;
const isByte = (item: unknown): boolean => typeof item === 'number' && item === (item & 255);

export function decode(
  classes: ReadonlyMap<unknown, EnumClass | VariantClass>,
  data: unknown,
): unknown {
  const trail = new Trail();

  function classNamed(name: unknown): EnumClass | VariantClass {
    const cls = classes.get(name);
    if (cls) return cls;
    throw trail.error(
      `unknown enum ${repr(name, 80)}; the codec knows ${listing([...classes.keys()], String)}`,
    );
  }

  function variant(item: Tagged): unknown {
    const cls = classNamed(item.enum);
    const found = casesOf(cls)?.get(item.name);
    if (!found) throw trail.error(`${repr(item.name, 80)} is not a case of ${cls.name}`);
    if (found.hasPayload !== Object.hasOwn(item, 'payload')) {
      const rule = found.hasPayload ? 'needs a payload' : 'takes no payload';
      throw trail.error(`${cls.name}.${found.name} ${rule}`);
    }
    return found.rebuild(trail.into('payload', item.payload, visit));
  }

  function member(item: Tagged): unknown {
    const cls = classNamed(item.enum);
    if (!isEnumClass(cls))
      throw trail.error(`${repr(item.enum, 80)} is a variant, and has no members`);
    // Containers count towards the limit on depth. A member directly inside a member must too.
    const isNested = (item.value as Tagged | undefined)?.[TAG] === 'member';
    const value = isNested ? trail.into('value', item.value, visit) : visit(item.value);
    let found: unknown;
    try {
      if (Object.hasOwn(item, 'name')) return cls.fromName(item.name as string);
      found = cls.fromValue(value);
      if (factsOf(cls).isFlag) refuseShorthand(registryOf(cls), value, found);
    } catch (error) {
      const isMiss = isValueError(error) || (error as Error | undefined)?.name === 'KeyError';
      throw isMiss ? trail.error((error as Error).message) : error;
    }
    if (classOf(found)) return found;
    throw trail.error(`${repr(value)} is not a valid ${cls.name}`);
  }

  function untag(item: Tagged): unknown {
    const { [TAG]: tag, value } = item;
    if (tag === 'member') return member(item);
    if (tag === 'variant') return variant(item);
    if (tag === 'undefined') return undefined;
    if (tag === 'Date' && value === null) return new Date(NaN);
    if (tag === 'Object' && kindOf(value) === 'Object') return trail.record(value as object, visit);
    if (typeof value === 'string') {
      if (tag === 'bigint' && /^-?\d+$/.test(value)) return BigInt(value);
      if (tag === 'number' && /^(NaN|-?Infinity|-0)$/.test(value)) return Number(value);
      if (tag === 'Date' && !Number.isNaN(Date.parse(value))) return new Date(value);
    }
    if (Array.isArray(value)) {
      if (tag === 'Set') return new Set(trail.list(value, visit));
      if (tag === 'Map' && value.every(isPair)) return new Map(trail.list(value, visit) as []);
      if (tag === 'Uint8Array' && value.every(isByte)) return Uint8Array.from(value);
    }
    throw trail.error(`${repr(item)} is not something that encode writes`);
  }

  function visit(item: unknown): unknown {
    const kind = kindOf(item);
    if (kind === 'Array') return trail.list(item as unknown[], visit);
    if (kind !== 'Object') return item;
    return Object.hasOwn(item as object, TAG)
      ? untag(item as Tagged)
      : trail.record(item as object, visit);
  }

  return visit(data);
}
