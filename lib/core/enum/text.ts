/* A member as text, and as a primitive. */
import type { Instance } from '../registry/records.js';
import { stateOf } from '../registry/registry.js';
import { MAX_LENGTH } from '../values/limits.js';
import { repr, spellOut } from '../values/repr.js';
import { ReentryGuard } from './reentry.js';

export function reprOf(member: Instance): string {
  const { name, value } = member;
  const enumName = stateOf(member).registry.name;
  const title = name === null ? enumName : `${enumName}.${name}`;
  return `<${title}: ${spellOut(value, MAX_LENGTH)}>`;
}

export function textOf(member: Instance, radix: unknown): string {
  const { registry, isRaw } = stateOf(member);
  // A string's own `toString` ignores the radix.
  if (isRaw) return (member.value as number).toString(typeof radix === 'number' ? radix : 10);
  const { name } = member;
  if (name !== null) return `${registry.name}.${name}`;
  return `${registry.name}(${spellOut(member.value, MAX_LENGTH)})`;
}

const valueOfGuard = /* @__PURE__ */ new ReentryGuard();

/** What a class's own `valueOf` gives, if that is a primitive. */
export function ownValueOf(member: Instance): unknown {
  if (member.valueOf === Object.prototype.valueOf) return undefined;
  const value: unknown = valueOfGuard.ask(member, () => member.valueOf());
  return typeof value === 'object' ? undefined : value;
}

/** What arithmetic, `<` and `==` make of a member. */
export function operandOf(member: Instance): unknown {
  const own = ownValueOf(member);
  if (own !== undefined) return own;
  if (stateOf(member).isRaw) return member.value;
  throw new TypeError(
    `cannot use <, + or == on ${repr(member)}, as a library does with a key or an attribute; ` +
      'use its value, its name or String(), or extend OrderedEnum',
  );
}
