import { sealer } from './decorators.js';
import { fail, ValueError } from '../values/errors.js';
import { acceptInteger, isSingleBit } from '../values/integers.js';
import { GAP_MESSAGE_LENGTH } from '../values/limits.js';
import { bitsOf, masksOf } from '../flag/masks.js';
import { label, type Registry } from '../registry/registry.js';
import { repr } from '../values/repr.js';
import type { Sealer } from '../types/fields.js';

const refuseAliases = (registry: Registry, finding: string): void => {
  const aliases = [...registry.byName].flatMap(([name, member]) =>
    name === member.name ? [] : `${name} -> ${member.name}`,
  );
  if (aliases.length) {
    fail(`${finding} found in ${label(registry)}: ${aliases.join(', ')}`, ValueError);
  }
};

/** Stops at what the message can show, so a vast gap costs nothing. */
const continuous = (registry: Registry): void => {
  const { flag } = registry.rules;
  const values = (flag ? masksOf(registry).listed : [...registry.declared])
    .map((member) => BigInt(acceptInteger(registry, member.value)))
    .sort((a, b) => (a < b ? -1 : 1));
  const missing: bigint[] = [];
  let next = values[0]!;
  for (let i = 1; i < values.length && missing.length < GAP_MESSAGE_LENGTH;) {
    if ((next += flag ? next : 1n) === values[i]) i++;
    else missing.push(next);
  }
  if (missing.length) {
    const subject = `invalid ${flag ? 'flag' : 'enum'} ${repr(registry.name)}`;
    fail(
      `${subject}: missing values ${missing.join(', ')}`.slice(0, GAP_MESSAGE_LENGTH),
      ValueError,
    );
  }
};

const namedFlags = (registry: Registry): void => {
  const { singles } = masksOf(registry);
  const names: string[] = [];
  let missing = 0n;
  for (const [name, member] of registry.byName) {
    const bits = bitsOf(member) & ~singles;
    if (bits > 0n) {
      names.push(name);
      missing |= bits;
    }
  }
  const last = names.pop();
  if (last) {
    const subject = names.length
      ? `aliases ${names.join(', ')} and ${last} are`
      : `alias ${last} is`;
    const noun = isSingleBit(missing) ? 'value' : 'combined values of';
    fail(
      `invalid Flag ${repr(registry.name)}: ${subject} missing ${noun} 0x${missing.toString(16)}`,
      ValueError,
    );
  }
};

/** Seals the class as `enumeration` does, and refuses aliases. Python: `@unique`. */
export const unique: Sealer = /* @__PURE__ */ sealer((registry) =>
  refuseAliases(registry, 'duplicate values'),
);

/**
 * Seals the class as `enumeration` does, and checks it: no aliases (`'unique'`), no gaps between
 * values (`'continuous'`), a member for each bit in use (`'named-flags'`). Python: `@verify`.
 */
export function verify(...checks: ('unique' | 'continuous' | 'named-flags')[]): Sealer {
  for (const check of checks) {
    if (!/^(unique|continuous|named-flags)$/.test(check)) {
      fail(`${repr(check)} is not a valid check; use unique|continuous|named-flags`);
    }
  }
  return sealer((registry) => {
    for (const check of checks) {
      if (check === 'unique') refuseAliases(registry, 'aliases');
      else if (check === 'continuous') continuous(registry);
      else if (registry.rules.flag) namedFlags(registry);
    }
  });
}
