import { intern, toClassType } from './combinations.js';
import { fail } from '../values/errors.js';
import { isInteger } from '../values/integers.js';
import { lookupsOf } from '../registry/lookup.js';
import { bitsOf } from './masks.js';
import { typeName } from '../enum/ordering.js';
import type { Registry } from '../registry/registry.js';
import { rawValue } from '../values/member-link.js';
import type { AnyMember } from '../types/fields.js';

/** The bits of an operand: a flag of the same class or, for `IntFlag`, any integer. */
export const operand = (flag: AnyMember, other: unknown, operator: string): bigint => {
  const { registry } = flag._state_;
  if ((other as AnyMember | undefined)?._state_?.registry === registry)
    return bitsOf(other as AnyMember);
  const value = rawValue(other);
  const contains = operator === "'in'";
  const [a, b] = contains ? [other, flag] : [flag, other];
  return registry.rules.raw && !contains && isInteger(value)
    ? BigInt(toClassType(registry, value))
    : fail(
        `unsupported operand type(s) for ${operator}: '${typeName(a)}' and '${typeName(b)}'; ` +
          `use a member of ${registry.name}`,
      );
};

/** The flag that an operation gives. In the class body, the boundary does not apply yet. */
export const result = (registry: Registry, bits: number | bigint): never =>
  (registry.sealed
    ? lookupsOf(registry).fromValue(typeof bits === 'number' ? bits : toClassType(registry, bits))
    : intern(registry, BigInt(bits))) as never;

/** Any operation that the fast path cannot do. `&~` is `without`. */
export const combine = (flag: AnyMember, operator: string, ...others: unknown[]): never => {
  let bits = bitsOf(flag);
  for (const other of others) {
    const theirs = operand(flag, other, operator[0]!);
    if (operator === '|') bits |= theirs;
    else if (operator === '^') bits ^= theirs;
    else bits &= operator === '&' ? theirs : ~theirs;
  }
  return result(flag._state_.registry, bits);
};
