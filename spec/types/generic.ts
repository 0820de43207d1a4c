import { Enum, Flag, enumeration } from 'pyenum';
import type { AnyMember, EnumClass, NameOf, ValueOf } from 'pyenum';
import { Animal } from './create.js';
import { Coin, Color, Mode } from './enum.js';
import { some, typeOf } from './expect.js';
import { Loose, Perm } from './flag.js';

export function first<E extends AnyMember>(cls: EnumClass<E>) {
  return cls.members()[0];
}
typeOf(first(Color)).is<Color>();
typeOf(first(Coin)).is<Coin>();
typeOf(first(Perm)).is<Perm>();
typeOf(first(Loose)).is<Loose>();
typeOf(first(Animal)).is<Animal>();
// @ts-expect-error: not an enum
first(Date);

export class Tally<E extends Enum> {
  readonly counts = new Map<E, number>();
  constructor(readonly cls: EnumClass<E>) {}
  add(value: unknown) {
    return this.cls.fromValue(value);
  }
  labels(): string[] {
    return this.cls.members().map((member) => member.name);
  }
}
typeOf(new Tally(Mode).add('w')).is<Mode>();

export declare function byName<C extends EnumClass>(cls: C, name: NameOf<C>): ValueOf<C>;
typeOf(byName(Color, 'RED')).is<1 | 'g'>();
// @ts-expect-error: BLUE is no name
byName(Color, 'BLUE');

// Bases without members
export class Labelled<Self> extends Enum<Self> {
  constructor(readonly label: string) {
    super();
  }
  get title() {
    return `${this.name.toLowerCase()}: ${this.label}`;
  }
}

@enumeration
export class Size extends Labelled<typeof Size> {
  static readonly S = Size.member('s', 'Small');
}
typeOf(Size.S.name).is<'S'>();
typeOf(Size.fromValue('s').title).is<string>();

export class Named<Self> extends Enum<Self> {
  static override generateNextValue(name: string) {
    return name;
  }
  greet() {
    return 'hello';
  }
}
export const Compass = Named.create('Compass', 'N S');
typeOf(Compass.N.name).is<'N' | 'S'>();
typeOf(Compass.N.value).is<string>();
typeOf(Compass.N.greet()).is<string>();

export class Switches<Self> extends Flag<Self> {
  toggle(other: this) {
    return this.xor(other);
  }
}
export class Lights extends Switches<typeof Lights> {
  static readonly HALL = Lights.auto();
}
typeOf(some<Lights>().toggle(Lights.HALL)).is<Lights>();
