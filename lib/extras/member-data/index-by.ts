import { isStorable, repr, ValueMap } from '../../core/internal.js';
import { ValueError, type AnyMember, type EnumClass } from '../../index.js';
import { derived, tracking } from '../derived.js';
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

function buildIndex(cls: EnumClass, field: string): Index {
  checkField(cls.members(), field);
  const index: Index = new ValueMap();
  for (const member of cls.members()) {
    const value: unknown = Reflect.get(member, field);
    if (!isStorable(value)) {
      throw new ValueError(
        `the ${field} of ${repr(member)} is cyclic or too large; index another field`,
      );
    }
    const others = index.get(value);
    if (others) others.push(member);
    else index.set(value, [member]);
  }
  return index;
}

function indexFor(cls: EnumClass, field: string): Index {
  const indexes = indexesOf(cls);
  if (!indexes.has(field)) indexes.set(field, buildIndex(cls, field));
  return indexes.get(field)!;
}

/** Looks members up by a field: `indexBy(Country, 'code').get('SE')`. The index is built once. */
export function indexBy<E extends AnyMember, K extends Field<E>>(
  cls: EnumClass<E>,
  field: K,
): MemberIndex<E, E[K & keyof E]> {
  const index = tracking(cls, () => indexFor(cls, field));
  const find = (value: unknown) => index().get(value) as E[] | undefined;
  return {
    get: (value) => find(value)?.[0],
    getAll: (value) => [...(find(value) ?? [])],
    has: (value) => find(value) !== undefined,
  };
}
