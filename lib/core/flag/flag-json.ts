/* Reads the JSON of a flag's combinations. */
import { indexByForm, readValueForm, reviveBigint } from '../registry/json.js';
import { fromValue, invalidValueMessage } from '../registry/lookup.js';
import type { Instance, Registry } from '../registry/records.js';
import { membersOf } from '../registry/registry.js';
import { ValueError } from '../values/errors.js';
import { bitsOf, isNumeric, subsetsOf, unionOf } from '../values/integers.js';
import { rawValue } from '../values/member-link.js';
import type { ValueMap } from '../values/value-map.js';
import { intern } from './combinations.js';
import { spaceOf } from './flag-space.js';

/** Up to this many flags, every combination is asked what it writes. */
const MAX_TRIED_BITS = 10;

export function readFlagJSON(registry: Registry, json: unknown): unknown {
  const writer = hasOwnToJSON(registry) ? findCombination(registry, json) : undefined;
  if (writer) return writer;
  if (typeof json === 'number' && json >= 0) return fromValue(registry, json);
  const found = readValueForm(registry, json);
  refuseShorthand(registry, reviveBigint(registry, json), found);
  return found;
}

export function hasOwnToJSON({ cls, rules }: Registry): boolean {
  return cls.prototype.toJSON !== rules.toJSON;
}

/** The one combination whose `toJSON`, which the class overrides, gives this JSON. */
export function findCombination(registry: Registry, json: unknown): Instance | undefined {
  const space = spaceOf(registry);
  const singles = membersOf(registry);
  if (singles.length <= MAX_TRIED_BITS) {
    space.byWritten ??= indexByWritten(registry, subsetsOf(singles.map(bitsOf)));
  }
  const writers =
    space.byWritten?.get(json) ?? indexByWritten(registry, guessBits(registry, json)).get(json);
  return writers?.length === 1 ? writers[0] : undefined;
}

function indexByWritten(registry: Registry, candidates: bigint[]): ValueMap<Instance[]> {
  const flags = candidates.map((bits) => intern(registry, bits));
  return indexByForm(
    flags.filter((flag) => typeof flag === 'object'),
    (flag) => flag.toJSON(),
  );
}

/** The bits of the members that a list or a text such as `R|W` names, if it names only members. */
function guessBits(registry: Registry, json: unknown): bigint[] {
  const names = typeof json === 'string' ? json.split(/[|,\s]+/) : json;
  if (!Array.isArray(names) || names.length > registry.byName.size) return [];
  const parts = names.filter((name) => name !== '').map((name) => registry.byName.get(name));
  return parts.includes(undefined) ? [] : [unionOf(parts as Instance[])];
}

/**
 * For readers of stored data. To a flag's `fromValue`, a negative number is shorthand for other
 * bits, so a stray -1 would grant them all. It may stand only for a flag that has it.
 */
export function refuseShorthand(registry: Registry, given: unknown, found: unknown): void {
  const value = rawValue(given);
  if (!isNumeric(value) || value >= 0 || registry.byValue.get(value)) return;
  if (((found as Instance).value as number) < 0) return;
  throw new ValueError(`${invalidValueMessage(registry, value)}; no flag is stored as that number`);
}
