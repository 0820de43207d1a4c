/* The arithmetic of flags: on halves where the operands are narrow, else on bigints. */
import { typeNameOf } from '../enum/ordering.js';
import { fromValue, hasBaseHook, twinHint } from '../registry/lookup.js';
import type { Instance, Registry } from '../registry/records.js';
import { stateOf } from '../registry/registry.js';
import { bitsOf, isInteger, type Integer } from '../values/integers.js';
import { rawValue } from '../values/member-link.js';
import { repr } from '../values/repr.js';
import { compose, intern, orThrow } from './combinations.js';
import { spaceOf } from './flag-space.js';
import { highHalf, joinHalves, linkOf, lowHalf, type FlagLink } from './flag-state.js';
import { toClassType } from './flag-values.js';

/** `&~` is `without`. */
type Operator = '|' | '&' | '^' | '&~';

interface Halves {
  readonly low: number;
  readonly high: number;
}

/** An operand's link, if it is a member of any enum. */
export function operandLink(other: unknown): FlagLink | undefined {
  return (other as Instance | undefined)?._state_ as FlagLink | undefined;
}

/** Whether both are narrow flags of one class. */
export function areNarrow(mine: FlagLink, theirs: FlagLink | undefined): theirs is FlagLink {
  return theirs !== undefined && theirs.table === mine.table && mine.table !== undefined;
}

/** The flag with these halves, in the class of the narrow flag `link`. */
export function flagFromHalves(link: FlagLink, low: number, high: number): unknown {
  return link.table!.get(low, high) ?? resultOf(link.state.registry, joinHalves(low, high));
}

/** Any operation, on any number of operands of any kind. */
export function combine(flag: Instance, operator: Operator, others: unknown[]): unknown {
  const mine = linkOf(flag);
  let { low, high } = mine;
  for (const other of others) {
    const link = operandLink(other);
    const theirs = areNarrow(mine, link) ? link : narrowInteger(mine, other);
    if (theirs === undefined) return combineBigints(flag, operator, others);
    low = apply(operator, low, theirs.low);
    high = apply(operator, high, theirs.high);
  }
  return flagFromHalves(mine, low, high);
}

/** The halves of a number that a narrow `IntFlag` takes as an operand. */
function narrowInteger(mine: FlagLink, other: unknown): Halves | undefined {
  if (mine.table === undefined || !mine.state.isRaw) return undefined;
  if (typeof other !== 'number' || other < 0 || !Number.isSafeInteger(other)) return undefined;
  return { low: lowHalf(other), high: highHalf(other) };
}

function combineBigints(flag: Instance, operator: Operator, others: unknown[]): unknown {
  let bits = bitsOf(flag);
  for (const other of others) bits = apply(operator, bits, operandBits(flag, other, operator));
  return resultOf(stateOf(flag).registry, bits);
}

function apply<T extends Integer>(operator: Operator, a: T, b: T): T {
  if (operator === '|') return (a | b) as T;
  if (operator === '^') return (a ^ b) as T;
  return (operator === '&' ? a & b : a & (~b as T)) as T;
}

/** The bits of an operand: a flag of the same class or, for `IntFlag`, any integer. */
export function operandBits(flag: Instance, other: unknown, operator: Operator | "'in'"): bigint {
  const { registry, isRaw } = stateOf(flag);
  if (other instanceof registry.cls) return bitsOf(other);
  const value = rawValue(other);
  const isMembership = operator === "'in'";
  if (isRaw && !isMembership && isInteger(value)) return BigInt(toClassType(registry, value));

  const types = (isMembership ? [other, flag] : [flag, other]).map(typeNameOf).join("' and '");
  const source = isInteger(value) ? `, such as from ${registry.name}.fromValue` : '';
  const advice = `use a member of ${registry.name}${source}${twinHint(registry, repr(other))}`;
  throw new TypeError(
    `unsupported operand type(s) for ${operator.replace('~', '')}: '${types}'; ${advice}`,
  );
}

/** The bits that the flag lacks. In the class body, those of the other members so far. */
export function complementOf(flag: Instance): unknown {
  const { registry } = stateOf(flag);
  const { boundary } = registry.cls;
  const keepsUnknown = !registry.draft && (boundary === 'keep' || boundary === 'eject');
  const within = keepsUnknown ? -1n : spaceOf(registry).masks.singles;
  const complement = resultOf(registry, within & ~bitsOf(flag));
  // Caching must not skip the class's own `missing`, or keep a wide flag from being collected.
  const link = linkOf(flag);
  const isCacheable = link.table && hasBaseHook(registry) && operandLink(complement)?.table;
  if (isCacheable) link.complement = complement;
  return complement;
}

/** The operations that are waiting for a `missing` hook, outermost first. */
const waiting: { registry: Registry; value: Integer }[] = [];

/** The flag that an operation gives. In the class body, the boundary does not apply yet. */
function resultOf(registry: Registry, bits: Integer): unknown {
  if (registry.draft) return orThrow(intern(registry, bits));
  // A `missing` hook gets the bits in the class's own type.
  const value = spaceOf(registry).masks.isBigint ? BigInt(bits) : Number(bits);
  if (hasBaseHook(registry)) return fromValue(registry, value);
  // The hook may use operations itself, and one may give the very bits that it is asked about.
  if (waiting.some((each) => each.registry === registry && each.value === value)) {
    return orThrow(compose(registry, value));
  }
  waiting.push({ registry, value });
  try {
    return fromValue(registry, value);
  } finally {
    waiting.pop();
  }
}
