// The limits that docs/types.md states, each beside its remedy.
import { Enum, type AnyMember } from 'pyenum';
import { Color } from './enum.js';
import { typeOf } from './expect.js';
import { Perm } from './flag.js';

export class Circular extends Enum<typeof Circular> {
  static readonly A = Circular.member(1);
  // @ts-expect-error: TS7022, a static that reads a name needs a type annotation
  static readonly LABEL = Circular.A.name;
}

for (const member of Color) typeOf(member).is<AnyMember>();
for (const member of Color.members()) typeOf(member).is<Color>();

typeOf([1].map(Color.fromValue)).is<AnyMember[]>();
typeOf([1].map((code) => Color.fromValue(code))).is<Color[]>();

export class Left extends Enum<typeof Left> {
  static readonly A = Left.member(1);
}
export class Right extends Enum<typeof Right> {
  static readonly A = Right.member(1);
}
export class Branded extends Enum<typeof Branded> {
  static readonly A = Branded.member(1);
  declare private brand: never;
}
export const twin: Left = Right.A;
// @ts-expect-error: the brand keeps them apart
export const apart: Branded = Left.A;

export class Repeated extends Enum<typeof Repeated> {
  static readonly A = Repeated.member(1);
  static readonly B = Repeated.member(1);
  static readonly C = Repeated.alias(Repeated.A);
}
typeOf(Repeated.A.name).is<'A' | 'B'>();

// @ts-expect-error: a flag's name can be null, an Enum's cannot
export const narrow: Enum = Perm.R;
export const wide: AnyMember = Perm.R;
