export { codec, type Codec } from './codec/codec.js';
export { flagOf } from './flag-of.js';
export { formatTable } from './member-data/format-table.js';
export { indexBy, type MemberIndex } from './member-data/index-by.js';
export { toObject } from './member-data/to-object.js';
export { OpenEnum } from './open-enum/open-enum.js';
export { parse, tryParse } from './parse/parse.js';
export type { Plain } from './plain/plain.js';
export { toPlain } from './plain/to-plain.js';
export { max, min } from './position/extremes.js';
export { predecessor, range, successor } from './position/position.js';
export { pseudoMember } from './pseudo-member/pseudo-member.js';
export type { EnumSchema } from './schema/enum-schema.js';
export { schema } from './schema/schema.js';
export type { VariantSchema } from './schema/variant-schema.js';
export { SharedEnum, type SharedHandle } from './shared-enum/shared-enum.js';
export {
  stateMachine,
  type RunningMachine,
  type StateMachine,
} from './state-machine/state-machine.js';
export { asUnion } from './subset/as-union.js';
export { exact } from './subset/exact.js';
export { isOneOf } from './subset/is-one-of.js';
export type { Only } from './subset/only.js';
export { hasTag } from './tag/has-tag.js';
export { matchTag } from './tag/match-tag.js';
export { Variant } from './variant/variant.js';

// For the compiler to name in users' declaration files.
export type * from './inferred.js';
