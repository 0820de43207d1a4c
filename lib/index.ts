export { enumeration } from './core/enum/decorators.js';
export { Enum } from './core/enum/enum.js';
export { KeyError, ValueError } from './core/values/errors.js';
export { Flag } from './core/flag/flag.js';
export { IntEnum } from './core/enum/int-enum.js';
export { IntFlag } from './core/flag/int-flag.js';
export { OrderedEnum } from './core/enum/ordered-enum.js';
export { StrEnum } from './core/enum/str-enum.js';
export type {
  AnyMember,
  CreatedEnum,
  CreatedMember,
  Ejected,
  EnumClass,
  Member,
  NameOf,
  ValueOf,
} from './core/types/fields.js';
export { UniqueEnum } from './core/enum/unique-enum.js';
export { unique, verify } from './core/enum/verify.js';
