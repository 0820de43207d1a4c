import { Enum } from './enum.js';
import { fail, ValueError } from '../values/errors.js';
import { label, type Rules } from '../registry/registry.js';
import type { AnySelf } from '../types/fields.js';

/** An enum that refuses aliases: each value has one name. Python: `@unique`, as a base class. */
export class UniqueEnum<Self = AnySelf> extends Enum<Self> {
  /** @internal */
  static override readonly _rules_: Rules = {
    ...Enum._rules_,
    onAlias(registry, name, member) {
      fail(
        `duplicate values found in ${label(registry)}: ${name} -> ${member.name}; use another value`,
        ValueError,
      );
    },
  };
}
