/* The keywords from which OpenAPI generators name the members of the enums that they write. */
import { registryOf } from '../../core/internal.js';
import type { AnyMember, EnumClass } from '../../index.js';
import { descriptionOf, type JsonSchema } from './json-schema.js';

/** Adds the keywords beside each list of values. */
export function withNames(
  cls: EnumClass,
  shape: JsonSchema,
  memberOf: (json: unknown) => AnyMember,
): JsonSchema {
  const { anyOf, enum: values } = shape as { anyOf?: JsonSchema[]; enum?: unknown[] };
  if (anyOf) return { ...shape, anyOf: anyOf.map((each) => withNames(cls, each, memberOf)) };
  if (!values) return shape;
  const members = values.map(memberOf);
  const descriptions = members.map((member) => descriptionOf(member) ?? '');
  return {
    ...shape,
    'x-enum-varnames': distinctNames(cls, members),
    ...(descriptions.some(Boolean) && { 'x-enum-descriptions': descriptions }),
  };
}

/** A combination of flags is `READ_WRITE`, and a member without a name `VALUE_0`. */
function varNameOf({ name, value }: AnyMember): string {
  return name?.replaceAll('|', '_') ?? `VALUE_${String(value)}`;
}

/**
 * A member with value aliases is listed several times: as `YES`, then `YES_2` and so on. A name that
 * the enum declares goes to no other member, even if its own is not in this list.
 */
function distinctNames(cls: EnumClass, members: AnyMember[]): string[] {
  const { byName } = registryOf(cls);
  const names = members.map(varNameOf);
  const listed = new Set(names);
  const used = new Set<string>();
  const lastCounts = new Map<string, number>();
  return members.map((member, i) => {
    const stem = names[i]!;
    const isFree = (name: string): boolean =>
      !used.has(name) &&
      (name === stem || !listed.has(name)) &&
      (byName.get(name) ?? member) === member;
    let name = stem;
    let count = lastCounts.get(stem) ?? 1;
    while (!isFree(name)) name = `${stem}_${++count}`;
    lastCounts.set(stem, count);
    used.add(name);
    return name;
  });
}
