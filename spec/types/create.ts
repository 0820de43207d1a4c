import { Enum, Flag, IntEnum, IntFlag, OrderedEnum, StrEnum, unique, type NameOf } from 'pyenum';
import { some, typeOf } from './expect.js';

export const Animal = Enum.create('Animal', 'ANT BEE, CAT', { start: 0 });
export type Animal = InstanceType<typeof Animal>;
typeOf(Animal.ANT.name).is<'ANT' | 'BEE' | 'CAT'>();
typeOf(Animal.ANT.value).is<number>();
typeOf(Animal.fromValue(1)).is<Animal>();
typeOf(Animal.members()).is<readonly Animal[]>();
typeOf(Animal.names()).is<('ANT' | 'BEE' | 'CAT')[]>();
typeOf(some<NameOf<typeof Animal>>()).is<'ANT' | 'BEE' | 'CAT'>();
typeOf(Animal.ANT.match({ ANT: () => 1, BEE: () => 2, CAT: () => 3 })).is<number>();
// @ts-expect-error: CAT has no handler
Animal.ANT.match({ ANT: () => 1, BEE: () => 2 });
// @ts-expect-error: DOG is no member
export const dog = Animal.DOG;
export let pet = Animal.ANT;
pet = Animal.fromName('BEE');

export const Mixed = unique(
  IntEnum.create('Mixed', [
    ['A', 5],
    ['auto', 7],
  ]),
);
typeOf(Mixed.auto_.name).is<'A' | 'auto'>();
typeOf(Mixed.A.value).is<5 | 7>();
typeOf(Mixed.A.lt(Mixed.auto_)).is<boolean>();
// @ts-expect-error: another enum
pet = Mixed.A;
// @ts-expect-error: an IntEnum takes integers
IntEnum.create('Bad', [['A', 'x']]);

export const Words = StrEnum.create('Words', ['UP', ['DOWN', 'd']]);
typeOf(Words.UP.value).is<'up' | 'd'>();

export const Sizes = OrderedEnum.create('Sizes', { S: 1, M: 2 });
typeOf(Sizes.S.value).is<1 | 2>();

export enum Native {
  A,
  B = 5,
}
export const FromNative = IntEnum.create('FromNative', Native);
typeOf(FromNative.A.name).is<'A' | 'B'>();
export const native: [Native, typeof FromNative.A.value] = [FromNative.A.value, some<Native>()];

export const Dynamic = Enum.create('Dynamic', some<Map<string, number>>());
typeOf(Dynamic.fromName('x').name).is<string>();
typeOf(Dynamic.fromName('x').value).is<number>();
typeOf(Enum.create('Dynamic', some<string>()).fromName('x').name).is<string>();
typeOf(Enum.create('Dynamic', some<Record<string, Date>>()).fromName('x').value).is<Date>();

export const Perm = Flag.create('Perm', ['R', 'W']);
export const Other = Flag.create('Other', ['X']);
typeOf(Perm.R.or(Perm.W).value).is<number>();
typeOf(Perm.R.name).is<string | null>();
typeOf(IntFlag.create('Wide', { A: 1n }).A.value).is<bigint>();
// @ts-expect-error: another flag
Perm.R.or(Other.X);

export const Loose = IntFlag.create('Loose', 'A', { boundary: 'eject' });
type Loose = InstanceType<typeof Loose>;
typeOf(Loose.fromValue(8)).is<Loose | number>();
typeOf(some<Loose>().not()).is<Loose | number>();
typeOf(some<Loose>().or(8)).is<Loose | number>();

export class Priced<Self> extends Enum<Self> {
  constructor(
    readonly cents: number,
    readonly note?: string,
  ) {
    super();
  }
}
export const Coin = Priced.create('Coin', [
  ['PENNY', 'p', 1],
  ['DIME', 'd', 10, 'ten'],
]);
typeOf(Coin.DIME.value).is<'p' | 'd'>();
typeOf(Coin.DIME.cents).is<number>();
// @ts-expect-error: cents is missing
Priced.create('Coin', [['PENNY', 'p']]);
// @ts-expect-error: cents is a number
Priced.create('Coin', [['PENNY', 'p', '1']]);
// @ts-expect-error: a name alone passes no arguments
Priced.create('Coin', 'PENNY');
// @ts-expect-error: this constructor takes none
Enum.create('Coin', [['PENNY', 'p', 1]]);
