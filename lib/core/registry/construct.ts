import { frozenCopy } from '../values/kinds.js';
import { fail, ValueError } from '../values/errors.js';
import { repr } from '../values/repr.js';
import type { State } from '../values/member-link.js';
import type { AnyMember } from '../types/fields.js';

/** The one construction that the base constructor will allow. */
let permit: State | undefined;

/**
 * Builds the member of `state`. Only the constructors from `from` up run; by default, all of them.
 * If one throws, whatever points to `state` finds nothing.
 */
export const construct = (
  state: State,
  args: unknown[],
  from: new () => unknown = state.registry.cls,
): AnyMember => {
  const { registry, held } = state;
  const outer = permit;
  permit = state;
  try {
    const made = Reflect.construct(from, args, registry.cls) as AnyMember;
    return Object.hasOwn(made, 'name')
      ? fail(`${registry.name} members cannot set name; use another field`)
      : made;
  } catch (error) {
    state.held = held;
    throw error;
  } finally {
    permit = outer;
  }
};

/**
 * The base constructor's work. Returns the object that becomes `this` in the subclasses: a flag's
 * combination that the class body has made already stays the same object when it is declared.
 */
export const claim = (fresh: AnyMember, cls: { name: string }): AnyMember => {
  const state =
    permit?.registry.cls === cls
      ? permit
      : fail(`cannot use new ${cls.name}(); use ${cls.name}.fromValue(value)`);
  permit = undefined;
  if (!state.held) {
    state.held = Object.defineProperty(fresh, '_state_', { value: state });
    if (state.value !== state.registry) publish(fresh, 'value', state.value);
  }
  return state.held;
};

/** Both are own and enumerable, or test frameworks take any two members for equal. */
export const publish = (member: AnyMember, key: 'name' | 'value', value: unknown): unknown =>
  Object.defineProperty(member, key, { value: frozenCopy(value), enumerable: true });

/** Makes `value` lead to `state`. */
export const store = (state: State, value: unknown, map = state.registry.byValue): unknown =>
  map.set(value, state) ??
  fail(
    `${repr(value)} is cyclic or too large; use another value in ${state.registry.name}`,
    ValueError,
  );
