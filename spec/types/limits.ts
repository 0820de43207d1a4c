// The limits that docs/types.md states, each beside its remedy.
import { Enum, type AnyMember, type Member } from 'pyenum';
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

export class Listed extends Enum<typeof Listed> {
  static readonly A = Listed.member(1);
  static readonly B = Listed.member(2);
  static readonly ALL: readonly Listed[] = [Listed.A, Listed.B];
  static readonly DEFAULT = Listed.alias(Listed.A);
  static get fallback(): Listed {
    return Listed.A;
  }
}
typeOf(Listed.A.name).is<'A' | 'B'>();

export class CircularList extends Enum<typeof CircularList> {
  static readonly A = CircularList.member(1);
  static readonly B = CircularList.member(2);
  // @ts-expect-error: TS7022, a list of several members needs a type annotation
  static readonly ALL = [CircularList.A, CircularList.B];
}

export class Defaulted extends Enum<typeof Defaulted> {
  static readonly A = Defaulted.member(1);
  static readonly DEFAULT = Defaulted.A;
}
typeOf(Defaulted.A.name).is<'A' | 'DEFAULT'>();

export class Closed extends Enum<typeof Closed> {
  // @ts-expect-error: member cannot see the parameters of a private constructor
  static readonly A = Closed.member(1);
  private constructor() {
    super();
  }
}

export class Annotated extends Enum<typeof Annotated> {
  static readonly A: Annotated = Annotated.member(1);
  static readonly B: Annotated = Annotated.member(2);
}
typeOf(Annotated.A.name).is<'A' | 'B'>();
typeOf(Annotated.A.value).is<unknown>();

export class Isolated extends Enum<typeof Isolated> {
  static readonly A: Member<Isolated, 1> = Isolated.member(1);
  static readonly B: Member<Isolated, number> = Isolated.auto();
  static readonly C: Isolated = Isolated.alias(Isolated.A);
}
typeOf(Isolated.A.name).is<'A' | 'B'>();
