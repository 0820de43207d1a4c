/* Reads what a class's own `toJSON` writes. */
import { ValueError } from '../values/errors.js';
import { jsonFormOf } from '../values/json-form.js';
import { repr } from '../values/repr.js';
import type { ValueMap } from '../values/value-map.js';
import { findByValueForm, fromValueJSON, indexByForm } from './json.js';
import { findQuickly, invalidValueMessage } from './lookup.js';
import type { Instance, Registry } from './records.js';
import { assertSealed, overrides } from './registry.js';

type Reader = (json: unknown) => unknown;

export function hasOwnToJSON(registry: Registry): boolean {
  registry.derived.hasOwnJSON ??= overrides(registry, 'toJSON', registry.rules.toJSON);
  return registry.derived.hasOwnJSON;
}

/**
 * The `fromJSON` that a class inherits. It inverts the class's own `toJSON`, unless the class has a
 * `fromJSON` that does so itself and then passes a value to this one.
 */
export function createJSONReader(registry: Registry): Reader {
  const { cls } = registry;
  let standIn: Reader | undefined;

  /** Calls the class's own `fromJSON` for each member, to see whether it passes us values or JSON. */
  function passesValues(): boolean {
    const seen = new Set<'value' | 'JSON'>();
    for (const member of registry.declared) {
      standIn = (json) => {
        const isValue = findByValueForm(registry, json) === member;
        const isJSON = writersOf(registry, json)?.includes(member) === true;
        if (isValue !== isJSON) seen.add(isValue ? 'value' : 'JSON');
        return member;
      };
      try {
        cls.fromJSON(jsonFormOf(member.toJSON()));
      } catch {
        // A class may refuse to write or read a member, which tells nothing of the others.
      }
      if (seen.has('JSON')) break;
    }
    standIn = undefined;
    return seen.has('value') && !seen.has('JSON');
  }

  function read(json: unknown): unknown {
    if (hasOwnToJSON(registry)) return readOwn(json);
    return findQuickly(registry, json) ?? fromValueJSON(registry, json);
  }

  function readOwn(json: unknown): unknown {
    if (standIn) return standIn(json);
    assertSealed(registry);
    const { derived } = registry;
    derived.getsValues ??= cls.fromJSON !== read && passesValues();
    return (
      (derived.getsValues ? undefined : invert(registry, json)) ?? fromValueJSON(registry, json)
    );
  }

  return read;
}

function invert(registry: Registry, json: unknown): unknown {
  return (
    findWriter(registry, json) ??
    findAliasWriter(registry, json) ??
    registry.rules.readOwnJSON?.(registry, json)
  );
}

function writersOf(registry: Registry, json: unknown): Instance[] | undefined {
  assertSealed(registry);
  registry.derived.byWritten ??= indexByWritten(registry.declared);
  return registry.derived.byWritten.get(json);
}

/** The member whose `toJSON` gives this JSON. Of several, the one whose value it is. */
export function findWriter(registry: Registry, json: unknown): Instance | undefined {
  const writers = writersOf(registry, json);
  if (writers === undefined || writers.length === 1) return writers?.[0];
  const owner = registry.byValue.get(json);
  if (owner && writers.includes(owner)) return owner;
  throw new ValueError(`${invalidValueMessage(registry, json)}; ${repr(writers)} all write it`);
}

/** The member that would write this JSON if one of its aliases were its name. A value comes first. */
export function findAliasWriter(registry: Registry, json: unknown): Instance | undefined {
  registry.derived.byAliasWritten ??= indexByWritten(aliasViewsOf(registry));
  const [view, ...others] = registry.derived.byAliasWritten.get(json) ?? [];
  if (view === undefined || findByValueForm(registry, json)) return undefined;
  const member = registry.byName.get(view.name!);
  return others.every(({ name }) => registry.byName.get(name!) === member) ? member : undefined;
}

/**
 * For each alias, an object that is like its member but for the name, and one with a name that no
 * member has. If the two write the same, that is a fallback of the class's and says nothing.
 */
export function aliasViewsOf({ byName }: Registry): Instance[] {
  return [...byName]
    .filter(([name, member]) => name !== member.name)
    .flatMap(([name, member]) =>
      [name, `${name}?`].map((value) => Object.create(member, { name: { value } })),
    );
}

export function indexByWritten(members: Iterable<Instance>): ValueMap<Instance[]> {
  return indexByForm(members, (member) => member.toJSON());
}
