/* The JSON of a member's value, in both directions. It is stored data. */
import { jsonFormOf } from '../values/json-form.js';
import { repr } from '../values/repr.js';
import { isStorable, ValueMap } from '../values/value-map.js';
import { fromValue } from './lookup.js';
import type { Instance, Registry, State } from './records.js';
import { assertSealed, usesBigints } from './registry.js';

/** Refuses to write JSON that would not read back as the same member. */
export function toJSON(state: State): unknown {
  const { registry, member, value, isDeclared } = state;
  if (Number.isFinite(value) || (typeof value === 'string' && isDeclared)) return value;
  // While its constructor runs, no lookup finds the member, so its JSON cannot be checked.
  if (state.isUnderConstruction) return jsonFormOf(value) ?? null;
  const json = isDeclared
    ? declaredForm(registry, member, value)
    : registry.undeclared!.toJSON(value);
  if (json !== undefined) return json;
  throw new TypeError(`${repr(member)} has no JSON of its own; use its name`);
}

/** The JSON of a declared member's value. Undefined if it would not read back as the member. */
function declaredForm(registry: Registry, member: unknown, value: unknown): unknown {
  const json = jsonFormOf(value);
  return json !== undefined && findByValueForm(registry, json) === member ? json : undefined;
}

/** Reads JSON as that of a value. */
export function fromValueJSON(registry: Registry, json: unknown): unknown {
  return (registry.rules.readJSON ?? readValueForm)(registry, json);
}

export function readValueForm(registry: Registry, json: unknown): unknown {
  const known = findByValueForm(registry, json);
  return known ?? fromValue(registry, registry.rules.revive?.(registry, json) ?? json);
}

/** Digits are a bigint's in an enum of bigints, or past 53 bits in one of integers. */
export function reviveBigint(registry: Registry, json: unknown): unknown {
  // The limit on a flag's bits allows this many digits.
  if (typeof json !== 'string' || !/^-?\d{1,302000}$/.test(json)) return json;
  const isPastSafe = registry.rules.isRaw && !Number.isSafeInteger(Number(json));
  return isPastSafe || usesBigints(registry) ? BigInt(json) : json;
}

/** The member whose value is this JSON, or else the only one whose value is written so. */
export function findByValueForm(registry: Registry, json: unknown): Instance | undefined {
  assertSealed(registry);
  const owner = registry.byValue.get(json);
  if (owner) return owner;
  registry.derived.byValueForm ??= indexByForm(registry.declared, (member) => member.value);
  const members = registry.derived.byValueForm.get(json);
  return members?.length === 1 ? members[0] : undefined;
}

/** The members under the JSON form of what `dataOf` gives for each. */
export function indexByForm(
  members: Iterable<Instance>,
  dataOf: (member: Instance) => unknown,
): ValueMap<Instance[]> {
  const index = new ValueMap<Instance[]>();
  for (const member of members) {
    let json: unknown;
    try {
      json = jsonFormOf(dataOf(member));
    } catch {
      // This error is for whoever writes that member. The others must stay readable.
    }
    if (json === undefined || !isStorable(json)) continue;
    const others = index.get(json);
    if (others) others.push(member);
    else index.set(json, [member]);
  }
  return index;
}
