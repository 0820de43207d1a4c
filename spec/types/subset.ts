import { Enum, StrEnum, enumeration, type NameOf } from 'pyenum';
import {
  exact,
  flagOf,
  isOneOf,
  predecessor,
  pseudoMember,
  range,
  schema,
  successor,
  type Only,
} from 'pyenum/extras';
import { enumColumn } from 'pyenum/model';
import { Color, Level, Mode } from './enum.js';
import { some, typeOf } from './expect.js';
import { Bits, Perm } from './flag.js';

@enumeration
export class S extends StrEnum<typeof S> {
  static readonly NEW = S.auto();
  static readonly PAID = S.auto();
  static readonly GONE = S.member('x');
  static readonly FIRST = S.alias(S.NEW);
}

export const { NEW, PAID, GONE } = exact(S);
export type Live = Only<typeof S, 'NEW' | 'PAID'>;
typeOf(NEW.value).is<'new'>();
typeOf(GONE.name).is<'GONE'>();
typeOf(exact(S).FIRST).is<S>();
typeOf(exact(Mode).auto_.name).is<'auto'>();
typeOf(some<Live>().value).is<'new' | 'paid'>();
export const live: Live[] = [NEW, PAID];
export const wider: S[] = live;
// @ts-expect-error: GONE is not in the subset
export const gone: Live = GONE;
// @ts-expect-error: a field's own type is any member's
export const plain: Live = S.NEW;
// @ts-expect-error: LOST is no name
export type Lost = Only<typeof S, 'LOST'>;

typeOf(some<Live>().match({ NEW: () => 1, PAID: () => 2 })).is<number>();
// @ts-expect-error: PAID has no handler
some<Live>().match({ NEW: () => 1 });

export function narrowing(s: S, maybe: Live) {
  if (isOneOf(s, NEW, PAID)) {
    const narrowed: Live = s;
    typeOf(s.match({ NEW: () => 1, PAID: () => 2 })).is<number>();
    return narrowed;
  }
  typeOf(s).is<S>();
  if (isOneOf(maybe, NEW, GONE)) typeOf(maybe.name).is<'NEW'>();
  // Members that are not exact narrow nothing, and so rule nothing out.
  if (!isOneOf(s, S.NEW, S.PAID)) typeOf(s).is<S>();
  if (!isOneOf(maybe, some<Live>())) typeOf(maybe.name).is<'NEW' | 'PAID'>();
  if (!isOneOf(s, ...live)) typeOf(s).is<S>();
  // @ts-expect-error: a member of another enum
  return isOneOf(s, Color.RED);
}

export type Event = { tag: typeof NEW; cart: string } | { tag: typeof PAID; cents: number };
export const event: Event = { tag: PAID, cents: 1 };
// @ts-expect-error: the tag of the other case
export const mistagged: Event = { tag: NEW, cents: 1 };

const Animal = Enum.create('Animal', { ANT: 1, BEE: 2 });
typeOf(exact(Animal).BEE.value).is<2>();
export const bee: Only<typeof Animal, 'BEE'> = exact(Animal).BEE;
// @ts-expect-error: another member
export const ant: Only<typeof Animal, 'BEE'> = exact(Animal).ANT;

// @ts-expect-error: a table needs every name
export const table: Record<NameOf<typeof S>, number> = { NEW: 1, PAID: 2 };

typeOf(flagOf(Perm, ['R', Perm.W])).is<Perm>();
// @ts-expect-error: another flag
flagOf(Perm, [Bits.A]);
// @ts-expect-error: no flag
flagOf(S, []);

export class Lenient extends StrEnum<typeof Lenient> {
  static readonly A = Lenient.auto();
  static override missing(value: unknown): Lenient {
    return pseudoMember(this, value);
  }
}
typeOf(pseudoMember(Level, 9, 'OTHER')).is<Level>();
typeOf(Level.LOW.toString(16)).is<string>();
typeOf(Bits.A.toString(2)).is<string>();

export const query = schema(Color, { coerce: true, optional: true });
type Sides<T extends { '~standard': { types?: unknown } }> = NonNullable<T['~standard']['types']>;
typeOf(some<Sides<typeof query>>().input).is<1 | '1' | 'g' | undefined>();
typeOf(some<Sides<typeof query>>().output).is<Color | undefined>();
export const strict = schema(Color, { coerce: false });
typeOf(some<Sides<typeof strict>>().input).is<1 | 'g'>();

export const list = enumColumn(S, { list: true });
export const exactly: { to(value: S[]): string[]; from(stored: string[]): S[] } = list;
typeOf(list.from([])).is<S[] | null | undefined>();
// @ts-expect-error: a flag is stored as a number
export const text: { to(value: Perm): string; from(stored: string): Perm } = enumColumn(Perm);
typeOf(some<unknown[]>().map(enumColumn(Perm).from)).is<(Perm | null | undefined)[]>();

export const open = schema(S, { only: [NEW, PAID], names: true });
typeOf(some<Sides<typeof open>>().input).is<'new' | 'paid'>();
export const opened: Live = some<Sides<typeof open>>().output;
typeOf(some<Sides<typeof open>>().output.match({ NEW: () => 1, PAID: () => 2 })).is<number>();
export const reds = schema(Color, { only: [exact(Color).RED], coerce: true, optional: true });
typeOf(some<Sides<typeof reds>>().input).is<1 | '1' | undefined>();
// Members that are not exact narrow nothing.
export const loose = schema(S, { only: [S.NEW] });
typeOf(some<Sides<typeof loose>>().input).is<'new' | 'paid' | 'x'>();
// @ts-expect-error: a member of another enum
schema(S, { only: [Color.RED] });

// What gives another member than it was given has the whole enum's type.
typeOf(successor(NEW)).is<S | undefined>();
typeOf(predecessor(some<Live>())).is<S | undefined>();
typeOf(range(NEW, GONE)).is<S[]>();
typeOf(successor(exact(Animal).ANT)).is<InstanceType<typeof Animal> | undefined>();
typeOf(successor(some<Sides<typeof open>>().output)).is<S | undefined>();
export function neighbours(s: S) {
  if (isOneOf(s, NEW, PAID)) typeOf(successor(s)).is<S | undefined>();
  if (isOneOf(s, NEW, PAID) && isOneOf(s, NEW, GONE)) typeOf(range(s, GONE)).is<S[]>();
}
