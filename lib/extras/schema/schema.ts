import type { AnyMember, EnumClass } from '../../index.js';
import type { Narrowed } from '../subset/narrowed.js';
import { casesOf, type AnyVariant, type VariantClass } from '../variant/reflect.js';
import {
  schemaOfEnum,
  type EnumOptions,
  type EnumSchema,
  type IfEnabled,
  type TextOf,
} from './enum-schema.js';
import {
  schemaOfVariant,
  type PayloadSchemas,
  type VariantOptions,
  type VariantSchema,
} from './variant-schema.js';

/**
 * A Standard Schema from JSON to members. It admits what members write, their value aliases, a
 * flag's combinations and the members themselves. Only a flag's or an open enum's `missing` is asked.
 */
export function schema<
  E extends AnyMember,
  Coerce extends boolean = false,
  Optional extends boolean = false,
  Some extends E = never,
>(
  cls: EnumClass<E>,
  options: {
    /** Also admit a value's text, as URLs and forms send it: `'3'` for `3`. */
    readonly coerce?: Coerce;
    /** Also admit `undefined`. */
    readonly optional?: Optional;
    /** Admit only these, and no other combination of flags. Members from `asUnion` narrow the types. */
    readonly only?: readonly Some[];
    /** Write `x-enum-varnames` and `x-enum-descriptions` in JSON Schema, for OpenAPI generators. */
    readonly names?: boolean;
  },
): EnumSchema<
  [Some] extends [never] ? E : Narrowed<E, Some>,
  | IfEnabled<Coerce, TextOf<([Some] extends [never] ? E : Some)['value']>>
  | IfEnabled<Optional, undefined>,
  IfEnabled<Optional, undefined>
>;
// These two have one type parameter, and leave it open, so that `schema<Color>` keeps its meaning.
/**
 * A Standard Schema from the JSON of a `Variant`, `{ name, payload }`, to its values.
 * `payloads` has a Standard Schema, from any library, for each case that has a payload.
 */
export function schema<C>(
  cls: C & VariantClass,
  options: {
    readonly payloads: PayloadSchemas<Extract<C, VariantClass>>;
    readonly optional?: false;
  },
): VariantSchema<InstanceType<Extract<C, VariantClass>>>;
/** A Standard Schema of a `Variant` that also admits `undefined`. */
export function schema<C>(
  cls: C & VariantClass,
  options: {
    readonly payloads: PayloadSchemas<Extract<C, VariantClass>>;
    readonly optional: boolean;
  },
): VariantSchema<InstanceType<Extract<C, VariantClass>> | undefined>;
/** A Standard Schema from JSON to members. Only a flag's or an open enum's `missing` is asked. */
export function schema<E extends AnyMember>(cls: EnumClass<E>): EnumSchema<E>;
export function schema(
  cls: EnumClass | VariantClass,
  options: EnumOptions & VariantOptions = {},
): EnumSchema<AnyMember, unknown, undefined> | VariantSchema<AnyVariant | undefined> {
  const cases = casesOf(cls);
  if (cases) return schemaOfVariant(cls as VariantClass, cases, options);
  return schemaOfEnum(cls as EnumClass, options);
}
