/* What the other entries may use of the core, besides its public entry. Not for users. */
export { isStandard } from './enum/decorators.js';
export { INSPECT, isAdapter } from './enum/adapters.js';
export { dispatch } from './enum/match.js';
export * from './enum/reflect.js';
export { findCombination, refuseShorthand } from './flag/flag-json.js';
export { looksWrapped } from './flag/flag-values.js';
export { newMember, publish } from './registry/construct.js';
export { declareMember } from './registry/declare.js';
export { assertNameIsFree, baseOf, fieldFor } from './registry/fields.js';
export { findByValueForm, reviveBigint } from './registry/json.js';
export {
  findKnown,
  fromName,
  fromValue,
  invalidValueMessage,
  noMembersMessage,
} from './registry/lookup.js';
export { dropMember } from './registry/member-values.js';
export { bindName } from './registry/naming.js';
export { aliasViewsOf, findAliasWriter, findWriter, hasOwnToJSON } from './registry/own-json.js';
export type { Instance, Registry, Rules, Undeclared } from './registry/records.js';
export * from './registry/registry.js';
export { comparable } from './values/comparable.js';
export { tryContentKey } from './values/content-key.js';
export { copyObject, deepCopy } from './values/copy.js';
export { isValueError } from './values/errors.js';
export { bitLength, bitsOf, isInteger, isSingleBit, subsetsOf } from './values/integers.js';
export { Interner } from './values/interner.js';
export { jsonFormOf } from './values/json-form.js';
export { isEnumerable, isSubclassed, keysOf, kindOf, type PlainObject } from './values/kinds.js';
export { MAX_LENGTH } from './values/limits.js';
export { rawValue } from './values/member-link.js';
export { repr } from './values/repr.js';
export { isStorable, ValueMap } from './values/value-map.js';
