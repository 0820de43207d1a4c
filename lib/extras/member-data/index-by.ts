import { fail, ValueError } from '../../core/values/errors.js';
import { classOf } from '../../core/registry/reflect.js';
import { repr } from '../../core/values/repr.js';
import { rawValue } from '../../core/values/member-link.js';
import type { AnyMember, EnumClass } from '../../core/types/fields.js';
import { valueMap, type ValueMap } from '../../core/values/value-map.js';
import { derived } from '../derived.js';
import { checkField, type Field } from './fields.js';

/** Members by the value of one field. Values compare as enum values do. */
export interface MemberIndex<E, V> {
  /** The first member that has this value. */
  get(value: V): E | undefined;
  /** Every member that has this value, in order. */
  getAll(value: V): E[];
  /** Whether any member has this value. */
  has(value: V): boolean;
}

type Index = ValueMap<AnyMember[]>;

const indexesOf = /* @__PURE__ */ derived(() => new Map<string, Index>());

/** A `valueMap` scans for members of plain enums, so a field that points at one goes by identity. */
function newIndex(): Index {
  const byMember = new Map<unknown, AnyMember[]>();
  const byValue = valueMap<AnyMember[]>();
  const mapFor = (value: unknown): Index => (classOf(rawValue(value)) ? byMember : byValue);
  return {
    get: (value) => mapFor(value).get(value),
    set: (value, members) => mapFor(value).set(value, members),
  };
}

function indexFor(cls: EnumClass, field: string): Index {
  let index = indexesOf(cls).get(field);
  if (index) return index;
  checkField(cls.members(), field);
  index = newIndex();
  for (const member of cls.members()) {
    const value: unknown = member[field as never];
    if (!index.get(value)?.push(member) && !index.set(value, [member])) {
      fail(
        `the ${field} of ${repr(member)} is cyclic or too large; index another field`,
        ValueError,
      );
    }
  }
  indexesOf(cls).set(field, index);
  return index;
}

/** Looks members up by a field: `indexBy(Country, 'code').get('SE')`. The index is built once. */
export function indexBy<E extends AnyMember, K extends Field<E>>(
  cls: EnumClass<E>,
  field: K,
): MemberIndex<E, E[K & keyof E]> {
  indexFor(cls, field);
  const find = (value: unknown) => indexFor(cls, field).get(value) as E[] | undefined;
  return {
    get: (value) => find(value)?.[0],
    getAll: (value) => [...(find(value) ?? [])],
    has: (value) => !!find(value),
  };
}
