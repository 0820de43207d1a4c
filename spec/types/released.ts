// Uses of the released types that a new overload or a new property could break.
import { Enum, enumeration } from 'pyenum';
import type { AnyMember, EnumClass, Fields, Flag, NameOf } from 'pyenum';
import { codec, exact, isOneOf, range, schema, successor } from 'pyenum/extras';
import type { EnumSchema, Only, Variant } from 'pyenum/extras';
import { Color } from './enum.js';
import { some, typeOf } from './expect.js';
import { Perm } from './flag.js';

typeOf(some<ReturnType<typeof schema<Color>>>()).is<EnumSchema<Color>>();
typeOf(some<ReturnType<typeof schema<Color, true>>>()).is<EnumSchema<Color, '1'>>();
export const isColorAmong: (color: Color, ...others: Color[]) => boolean = isOneOf<Color>;
export const isRed = isOneOf<Color, [Color]>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- untyped code is the subject
export function untyped(value: any): EnumSchema<Color, unknown, undefined> | string {
  if (isOneOf(value, Color.RED) || isOneOf(value, value)) return schema<Color>(value, value);
  typeOf(schema(value, value)['~standard'].validate(1).issues?.length).is<number | undefined>();
  return value.name;
}

@enumeration
export class Rocket extends Enum<typeof Rocket> {
  static readonly SMALL = Rocket.member(1);
  static readonly LARGE = Rocket.member(2);
  readonly payload: number = 0;
}
const rocket = some<Rocket>();
if (isOneOf(rocket, exact(Rocket).SMALL)) typeOf(rocket.value).is<1>();

export const field = <C>(key: Fields<C>): Exclude<keyof C, 'prototype'> => key;
export const wider: Variant<{ A: number; B: string }> = some<Variant<{ A: number }>>();
typeOf(some<keyof Variant>()).is<'name' | 'payload' | 'match' | 'equals' | 'repr' | 'toString'>();
export const lists = Object.values(some<Parameters<typeof codec>[0]>()).map((cls) => cls.members());

// Uses of `exact` and of positions that a sounder type could break.
const { RED, GREEN } = exact(Color);
typeOf(some<keyof ReturnType<typeof exact<typeof Rocket>>>()).is<'SMALL' | 'LARGE'>();
typeOf(Color.members().map(successor)).is<(Color | undefined)[]>();
typeOf(successor<Color>(RED)).is<Color | undefined>();
typeOf(successor(Color.RED)).is<typeof Color.RED | undefined>();
export const after = <E extends AnyMember>(member: E): E[] => range(member, successor(member)!);
export const onlyName = <C extends EnumClass, N extends NameOf<C>>(member: Only<C, N>): N =>
  member.name;
export const anyFlag = <E extends Flag>(flag: E): E => flag;
export const read: Perm = anyFlag(exact(Perm).R);
export const byHand: typeof RED = some<Color & { name: 'RED'; value: 1 }>();
export function covered(color: Color, either: typeof RED | typeof GREEN) {
  if (!isOneOf(color, RED, GREEN)) color satisfies never;
  if (!isOneOf(either, ...some<(typeof RED)[]>())) either satisfies typeof GREEN;
}
@enumeration
export class Step extends Enum<typeof Step> {
  static readonly ONE = Step.member(1);
  static readonly TWO = Step.member(2);

  next(): Step | undefined {
    return successor(this) satisfies this | undefined;
  }
  first(): 1 | undefined {
    return isOneOf(this, exact(Step).ONE) ? this.value : undefined;
  }
}

export let granted = exact(Perm).R;
granted = granted.or(Perm.W);
export const masked: Only<typeof Perm, 'R'> = exact(Perm).R.and(Perm.R.or(Perm.W));
export const fieldOf = <K extends keyof Only<typeof Color, 'RED'>>(color: Color, key: K) =>
  color[key];
