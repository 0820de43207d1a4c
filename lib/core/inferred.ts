/* The types that this entry's signatures are made of. */
export type {
  BaseStatics,
  Defined,
  DefinedClass,
  Definer,
  FlagValues,
  MemberStatics,
  NamedMember,
  NamelessMember,
  TableStatics,
} from './define/defined-class.js';
export type {
  AsTable,
  CheckedTable,
  FieldNames,
  FieldType,
  NeededFields,
  Records,
  TableFields,
  TableValues,
} from './define/tables.js';
export type { Sibling, Statics } from './enum/enum-class.js';
export type { Ordered } from './enum/ordering.js';
export type {
  Created,
  CreatedFlag,
  Ejecting,
  Pair,
  Pairs,
  Source,
  Split,
  Words,
} from './types/creating.js';
export type {
  AutoValue,
  BaseFact,
  Counting,
  Creatable,
  Holding,
  Stored,
  Takes,
  ValueIn,
} from './types/declaring.js';
export type {
  Declared,
  Fields,
  HiddenValue,
  MemberFields,
  NameFor,
  Reserved,
  Settled,
  Taken,
  Values,
} from './types/fields.js';
export type { Boundary, Found, Receiver } from './types/lookups.js';
export type {
  CaseNames,
  Exhaustive,
  Handlers,
  NotAMemberName,
  Result,
  UnionOnly,
} from './types/matching.js';
export type { AnySelf, Identity, Of, Sealer } from './types/self.js';
