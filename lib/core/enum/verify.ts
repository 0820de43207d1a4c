import type { Instance, Registry } from '../registry/records.js';
import { labelOf } from '../registry/registry.js';
import type { Check } from '../registry/seal.js';
import type { Sealer } from '../types/self.js';
import { ValueError } from '../values/errors.js';
import { bitsOf, isInteger, isSingleBit, unionOf } from '../values/integers.js';
import { rawValue } from '../values/member-link.js';
import { repr } from '../values/repr.js';
import { sealer } from './decorators.js';

/** Where CPython cuts its list of missing values. */
const GAP_MESSAGE_LENGTH = 256;

const CHECKS: Record<string, Check> = {
  unique: (registry) => refuseAliases(registry, 'aliases'),
  continuous: refuseGaps,
  'named-flags': refuseUnnamedBits,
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
    if (Object.hasOwn(CHECKS, check)) continue;
    throw new TypeError(`${repr(check)} is not a valid check; use unique|continuous|named-flags`);
  }
  return sealer((registry) => {
    for (const check of checks) CHECKS[check]!(registry);
  });
}

function refuseAliases(registry: Registry, finding: string): void {
  const aliases = [...registry.byName]
    .filter(([name, member]) => name !== member.name)
    .map(([name, member]) => `${name} -> ${member.name}`);
  if (aliases.length === 0) return;
  throw new ValueError(`${finding} found in ${labelOf(registry)}: ${aliases.join(', ')}`);
}

function singleBitsOf(registry: Registry): Instance[] {
  return [...registry.declared].filter((member) => isSingleBit(bitsOf(member)));
}

function integerOf(member: Instance): bigint {
  const value = rawValue(member.value);
  if (isInteger(value)) return BigInt(value);
  throw new TypeError(`${repr(value)} is not an integer; only integers can be 'continuous'`);
}

/** Throws if the values have gaps. It lists only as many as the message shows, so it stays quick. */
function refuseGaps(registry: Registry): void {
  const { isFlag } = registry.rules;
  const members = isFlag ? singleBitsOf(registry) : [...registry.declared];
  const values = members.map(integerOf).sort((a, b) => (a < b ? -1 : 1));
  const following = (value: bigint): bigint => (isFlag ? value * 2n : value + 1n);
  const missing: bigint[] = [];
  let next = values[0]!;
  for (const value of values) {
    while (next < value && missing.length < GAP_MESSAGE_LENGTH) {
      missing.push(next);
      next = following(next);
    }
    next = following(value);
  }
  if (missing.length === 0) return;
  const subject = `invalid ${isFlag ? 'flag' : 'enum'} ${repr(registry.name)}`;
  const message = `${subject}: missing values ${missing.join(', ')}`;
  throw new ValueError(message.slice(0, GAP_MESSAGE_LENGTH));
}

function refuseUnnamedBits(registry: Registry): void {
  if (!registry.rules.isFlag) return;
  const unnamed = ~unionOf(singleBitsOf(registry));
  const culprits = [...registry.byName].filter(([, member]) => (bitsOf(member) & unnamed) > 0n);
  if (culprits.length === 0) return;
  const missing = unionOf(culprits.map(([, member]) => member)) & unnamed;
  const names = culprits.map(([name]) => name);
  const last = names.pop();
  const subject =
    names.length > 0 ? `aliases ${names.join(', ')} and ${last} are` : `alias ${last} is`;
  const noun = isSingleBit(missing) ? 'value' : 'combined values of';
  throw new ValueError(
    `invalid Flag ${repr(registry.name)}: ${subject} missing ${noun} 0x${missing.toString(16)}`,
  );
}
