/* The types that this entry's signatures are made of. */
export type { Field } from './member-data/fields.js';
export type { ValuesByName } from './member-data/to-object.js';
export type {
  HasMemberField,
  HoldsMember,
  MethodsOf,
  PlainInstance,
  ValueJson,
} from './plain/plain.js';
export type { Comparable } from './position/extremes.js';
export type { Converter, IfEnabled, Json, TextOf } from './schema/enum-schema.js';
export type { PayloadSchema, PayloadSchemas, SchemaResult } from './schema/variant-schema.js';
export type { ActionsByName, Unlisted } from './state-machine/state-machine.js';
export type { Action, Transition } from './state-machine/transitions.js';
export type {
  EachExact,
  IsFromUnion,
  IsPart,
  IsUnion,
  KnownMembers,
  Narrowed,
  PartOf,
  Widened,
} from './subset/narrowed.js';
export type { Exact, ValuesNamed } from './subset/only.js';
export type {
  FixedList,
  MemberKey,
  MemberUnion,
  OneMember,
  OwnFields,
  UnionClass,
  UnionMember,
  UnionMembers,
  UnionStatic,
} from './subset/union.js';
export type {
  AllNames,
  Complete,
  IfGeneric,
  OneKey,
  OwnTypes,
  Tagged,
  TagHandlers,
  TagNames,
  TagsNamed,
  UnionOf,
  WithTag,
} from './tag/tagged.js';
export type {
  CaseOf,
  CasesLike,
  PayloadHandlers,
  Payloads,
  PayloadsIn,
  PayloadsOf,
} from './variant/payloads.js';
export type { AnyVariant, VariantClass } from './variant/reflect.js';
