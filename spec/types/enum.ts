import {
  Enum,
  IntEnum,
  OrderedEnum,
  StrEnum,
  UniqueEnum,
  enumeration,
  unique,
  verify,
} from 'pyenum';
import type { NameOf, ValueOf } from 'pyenum';
import { some, typeOf } from './expect.js';

@enumeration
export class Color extends Enum<typeof Color> {
  static readonly RED = Color.member(1);
  static readonly GREEN = Color.member('g');
  static readonly CRIMSON = Color.alias(Color.RED);
  static readonly WARM = [Color.CRIMSON];
  static readonly LABEL: string = Color.RED.name;
  static readonly EXTRA: unknown = 1;

  get isRed() {
    return this === Color.RED;
  }
  get hex() {
    return this.match({ RED: () => '#f00', GREEN: () => '#0f0' });
  }
}

const color = some<Color>();
typeOf(color.name).is<'RED' | 'GREEN'>();
typeOf(color.value).is<1 | 'g'>();
typeOf(color.hex).is<string>();
typeOf(some<NameOf<typeof Color>>()).is<'RED' | 'GREEN'>();
typeOf(some<ValueOf<typeof Color>>()).is<1 | 'g'>();
typeOf(Color.fromValue(some<unknown>())).is<Color>();
typeOf(Color.tryFromValue(1)).is<Color | undefined>();
typeOf(Color.fromName('RED')).is<Color>();
typeOf(Color.tryFromName('RED')).is<Color | undefined>();
typeOf(Color.fromJSON(1)).is<Color>();
typeOf(Color.members()).is<readonly Color[]>();
typeOf(Color.names()).is<('RED' | 'GREEN')[]>();
typeOf(Color.values()).is<(1 | 'g')[]>();
typeOf(Color.entries()).is<[name: string, member: Color][]>();

export let current = Color.RED;
current = Color.GREEN;
current = color;
// @ts-expect-error: a member's field is read-only
Color.RED = Color.GREEN;
// @ts-expect-error: so is its value
color.value = 1;

// match and switch
typeOf(color.match({ RED: () => 1, GREEN: () => 'a' })).is<number | string>();
export const tone: 'warm' | 'cool' = color.match({ RED: () => 'warm', GREEN: () => 'cool' });
export const list: number[] = color.match({ RED: () => [1], _: () => [] });
// @ts-expect-error: the handlers must return what the caller expects
export const wrong: string = color.match({ RED: () => 1, _: () => 'a' });
typeOf(color.match({ RED: (m) => m, _: (m) => m })).is<Color>();
// @ts-expect-error: GREEN has no handler
color.match({ RED: () => 1 });
// @ts-expect-error: an alias is no case
color.match({ RED: () => 1, GREEN: () => 2, CRIMSON: () => 3 });
// @ts-expect-error: a misspelt name is refused beside a default too
color.match({ REDD: () => 1, _: () => 2 });

export function exhaustive(member: Color): number {
  switch (member.name) {
    case 'RED':
      return 1;
    case 'GREEN':
      return 2;
    // @ts-expect-error: an alias is no name
    case 'CRIMSON':
      return 3;
  }
}

// Constructor arguments
@unique
@verify('continuous')
export class Coin extends UniqueEnum<typeof Coin> {
  static readonly PENNY = Coin.member('p', 1);
  static readonly NEXT = Coin.auto(5);
  // @ts-expect-error: cents is missing
  static readonly NONE = Coin.member('n');
  // @ts-expect-error: cents is a number
  static readonly TEXT = Coin.auto('5');
  // @ts-expect-error: an alias is of the same enum
  static readonly FOREIGN = Coin.alias(Color.RED);

  constructor(readonly cents: number) {
    super();
  }
}
typeOf(Coin.fromName('PENNY').cents).is<number>();

// Bases
@enumeration({ name: 'Mode' })
export class Mode extends StrEnum<typeof Mode> {
  static readonly READ_ONLY = Mode.auto();
  static readonly WRITE = Mode.member('w');
  static readonly auto_ = Mode.auto();
  static readonly name__ = Mode.auto();
  static readonly plain_ = Mode.auto();
}
typeOf(Mode.WRITE.name).is<'READ_ONLY' | 'WRITE' | 'auto' | 'name_' | 'plain_'>();
typeOf(Mode.WRITE.value).is<'read_only' | 'w' | 'auto' | 'name_' | 'plain_'>();
typeOf(Mode.WRITE.lt('x')).is<boolean>();
// @ts-expect-error: a StrEnum takes strings
Mode.member(1);

@enumeration
export class Shout extends StrEnum<typeof Shout> {
  static readonly a = Shout.auto();
  static override generateNextValue(name: string) {
    return name.toUpperCase();
  }
  static override missing(value: unknown) {
    return Shout.tryFromName(String(value));
  }
}
typeOf(Shout.a.value).is<string>();

@enumeration
export class Level extends IntEnum<typeof Level> {
  static readonly LOW = Level.member(1);
  static readonly HUGE = Level.member(18446744073709551616n);
}
typeOf(Level.LOW.value).is<1 | 18446744073709551616n>();
typeOf(Level.LOW < Level.HUGE && Level.LOW.ge(1)).is<boolean>();
// @ts-expect-error: an IntEnum takes integers
Level.member('1');

@enumeration
export class Version extends OrderedEnum<typeof Version> {
  static readonly OLD = Version.member([1, 30]);
  static readonly NEW = Version.member([2, 0]);
  get isCurrent() {
    return this.ge(Version.NEW);
  }
}
typeOf(Version.OLD.value).is<readonly [1, 30] | readonly [2, 0]>();
// @ts-expect-error: an OrderedEnum does not compare with raw values
Version.OLD.lt([1]);

// Without the type argument
export class Plain extends Enum {
  static readonly A = Plain.auto();
  describe() {
    return this.match({ A: () => 1 });
  }
}
export class PlainInt extends IntEnum {}
export class PlainStr extends StrEnum {}
typeOf(Plain.A.name).is<string>();
typeOf(Plain.A.value).is<unknown>();
typeOf(some<PlainInt>().value).is<number>();
typeOf(some<PlainStr>().value).is<string>();
export const anyEnum: Enum[] = [Color.RED, Level.LOW, Mode.WRITE, Version.OLD, Plain.A];

// Enums stay apart
export class Small extends OrderedEnum<typeof Small> {
  static readonly A = Small.member(1);
}
export class Large extends OrderedEnum<typeof Large> {
  static readonly A = Large.member(1);
  static readonly B = Large.member(2);
}
// @ts-expect-error: a subset is not its superset
export const large: Large = Small.A;
// @ts-expect-error: nor the other way round
export const small: Small = Large.A;
// @ts-expect-error: members of two enums are never identical
export const identical = Small.A === Large.A;
// @ts-expect-error: native < across enums
export const less = Small.A < Large.A;
// @ts-expect-error: lt across enums
Small.A.lt(Large.A);
// @ts-expect-error: a member is not its value
export const raw = Level.LOW === 1;

// A member of one of two enums
const either = some<Color | Level>();
typeOf(either.match({ RED: () => 1, GREEN: () => 2, LOW: () => 3, HUGE: () => 'a' })).is<
  number | string
>();
typeOf(either.match({ RED: (m) => m, _: (m) => m })).is<Color | Level>();
// @ts-expect-error: HUGE has no handler
either.match({ RED: () => 1, GREEN: () => 2, LOW: () => 3 });
// @ts-expect-error: neither has such a name
either.match({ BLUE: () => 1, _: () => 2 });
typeOf(some<Small | Large>().match({ A: () => 1, B: () => 2 })).is<number>();
