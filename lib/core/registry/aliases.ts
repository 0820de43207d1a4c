/* Further names and values for a member, in the class body or after sealing. */
import { ValueError } from '../values/errors.js';
import { repr } from '../values/repr.js';
import { assertNameIsFree, lockField } from './fields.js';
import { bindValueAlias, keepableCopy } from './member-values.js';
import { bindName, nameMembers } from './naming.js';
import type { State } from './records.js';

/** Before sealing, the alias waits until the fields have given their names. */
export function addAlias(state: State, name: string): void {
  const { draft } = state.registry;
  if (draft) draft.deferred.push(() => bindAlias(state, name));
  else bindAlias(state, name);
}

function bindAlias({ registry, member }: State, name: string): void {
  if (member === undefined) return;
  if (registry.byName.get(name) === member) return;
  assertNameIsFree(registry, name);
  bindName(registry, name, member);
  if (!registry.draft) lockField(registry, name);
}

/** Adds all of the values or, if one is refused, none. */
export function addValueAliases(state: State, given: unknown[]): void {
  const { registry } = state;
  if (registry.draft?.isWaiting) nameMembers(registry);
  const { member } = state;
  if (member === undefined) return;
  const values = given.map((value) => keepableCopy(registry, value));
  for (const value of values) {
    const holder = registry.byValue.get(value) ?? registry.undeclared?.find?.(value);
    if (holder !== undefined && holder !== member) {
      throw new ValueError(
        `${repr(value)} is already bound: ${repr(holder)}; use a value that finds no member yet`,
      );
    }
  }
  for (const value of values) bindValueAlias(member, value);
}
