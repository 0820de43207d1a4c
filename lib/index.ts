export { enumeration } from './core/decorators.js';
export { Enum } from './core/enum.js';
export { KeyError, ValueError } from './core/errors.js';
export { Flag } from './core/flag.js';
export { IntEnum } from './core/int-enum.js';
export { IntFlag } from './core/int-flag.js';
export { OrderedEnum } from './core/ordered-enum.js';
export { StrEnum } from './core/str-enum.js';
export type {
  AnyMember,
  CreatedEnum,
  CreatedMember,
  Ejected,
  EnumClass,
  Member,
  NameOf,
  ValueOf,
} from './core/types.js';
export { UniqueEnum } from './core/unique-enum.js';
export { unique, verify } from './core/verify.js';
