export { defineEnum } from './core/define/define-enum.js';
export { enumeration } from './core/enum/decorators.js';
export type { EnumClass } from './core/enum/enum-class.js';
export { Enum, type AnyMember } from './core/enum/enum.js';
export { IntEnum } from './core/enum/int-enum.js';
export { OrderedEnum } from './core/enum/ordered-enum.js';
export { StrEnum } from './core/enum/str-enum.js';
export { UniqueEnum } from './core/enum/unique-enum.js';
export { unique, verify } from './core/enum/verify.js';
export { Flag } from './core/flag/flag.js';
export { IntFlag } from './core/flag/int-flag.js';
export type { CreatedEnum, CreatedMember } from './core/types/creating.js';
export type { Member, NameOf, ValueOf } from './core/types/fields.js';
export type { Ejected } from './core/types/lookups.js';
export { KeyError, ValueError } from './core/values/errors.js';

// For the compiler to name in users' declaration files.
export type * from './core/inferred.js';
