import { assertSealed, registryOf } from '../../core/internal.js';
import type { EnumClass } from '../../index.js';
import type { FixedList, UnionClass } from './union.js';

/**
 * The same class, where each member has a type of its own, and the instance type is their union.
 * Python's type checkers see every enum so: `typeof Kind.CARD` is their `Literal[Kind.CARD]`.
 * Export the class too, so that declaration files can name it.
 *
 * @example
 * ```ts
 * export class Kinds extends defineEnum<Kinds>('Kind')(StrEnum, { CARD: 'card', CASH: 'cash' }) {}
 * export const Kind = asUnion(Kinds);
 * export type Kind = InstanceType<typeof Kind>;
 * ```
 */
export function asUnion<C extends EnumClass>(cls: C & FixedList<C>): UnionClass<C> {
  assertSealed(registryOf(cls));
  return cls as unknown as UnionClass<C>;
}
