import { kindOf } from '../values/kinds.js';
import { fail } from '../values/errors.js';
import { membersOf, type Registry } from './registry.js';
import { repr } from '../values/repr.js';
import type { AnyMember } from '../types/fields.js';
import { valueMap } from '../values/value-map.js';

/** A value as JSON data: bigints as decimal text, collections as arrays. `null` if it has no form. */
const jsonForm = (value: unknown): unknown => {
  const replace = (_: string, item: unknown): unknown =>
    typeof item === 'bigint'
      ? String(item)
      : /Array|Set|Map/.test(kindOf(item)!)
        ? [...(item as unknown[])]
        : item;
  try {
    return JSON.parse(JSON.stringify(value, replace));
  } catch {
    return null;
  }
};

/** The declared member that writes this JSON. A member whose value it is comes first. */
export const findByJSON = (registry: Registry, json: unknown): AnyMember | undefined => {
  membersOf(registry);
  if (!registry.byJSON) {
    registry.byJSON = valueMap();
    for (const member of registry.declared) {
      const form = jsonForm(member.value);
      if (form !== null) registry.byJSON.set(form, member);
    }
  }
  return registry.byValue.get(json)?.held ?? registry.byJSON.get(json);
};

/** Refuses to write JSON that would not read back as the same member. */
export const toJSON = (member: AnyMember): unknown => {
  const { registry } = member._state_;
  const { value } = member;
  if (typeof value === 'string' || Number.isFinite(value)) return value;
  const json = jsonForm(value);
  return !registry.declared.has(member) || findByJSON(registry, json) === member
    ? json
    : fail(`${repr(member)} has no JSON of its own; use its name`);
};
