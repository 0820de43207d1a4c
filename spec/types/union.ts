import { defineEnum, Enum, Flag, IntEnum, StrEnum, enumeration } from 'pyenum';
import type { AnyMember, EnumClass, NameOf, ValueOf } from 'pyenum';
import * as extras from 'pyenum/extras';
import { asUnion, exact, isOneOf, OpenEnum, type Only, type Plain } from 'pyenum/extras';
import { enumColumn, enumField, hydrate } from 'pyenum/model';
import { Color, Mode } from './enum.js';
import { some, typeOf } from './expect.js';

export class Kinds extends defineEnum<Kinds>('Kind')(StrEnum, {
  CARD: { value: 'card', fee: 2 },
  BANK: { value: 'bank', fee: 1 },
  CASH: { value: 'cash', fee: 0 },
}) {
  static readonly DEFAULT = Kinds.CARD;
  static readonly LIMIT: number = 5;
  static readonly COLOR = Color.RED;
  private readonly secret = 1;

  static cheapest(): Kind {
    return Kind.CASH;
  }

  feeFor(cents: number): number {
    return isOneOf(this, Kind.CARD) ? this.fee * cents * this.secret : 0;
  }
}
export const Kind = asUnion(Kinds);
export type Kind = InstanceType<typeof Kind>;
export type Card = typeof Kind.CARD;
export type Bank = typeof Kind.BANK;
export type Cash = typeof Kind.CASH;
const kind = some<Kind>();

// Each member has a type of its own.
typeOf(kind).is<Card | Bank | Cash>();
typeOf(Kind.CARD.name).is<'CARD'>();
typeOf(Kind.CARD.value).is<'card'>();
typeOf(some<Exclude<Kind, Cash>>()).is<Card | Bank>();
// @ts-expect-error: another member
export const card: Card = Kind.BANK;
// @ts-expect-error: it may be any member
export const anyCard: Card = Kinds.CARD;
export const wide: Kinds = kind;
export const only: Only<typeof Kinds, 'CARD' | 'BANK'>[] = [Kind.CARD, Kind.BANK];
export const fromOnly: Card[] = [some<Only<typeof Kind, 'CARD'>>(), exact(Kinds).CARD];
export const fees: Record<Kind['value'], number> = {
  [Kind.CARD.value]: 1,
  [Kind.BANK.value]: 2,
  [Kind.CASH.value]: 3,
};
// @ts-expect-error: two are missing
export const few: Record<Kind['value'], number> = { [Kind.CARD.value]: 1 };

// Methods, fields, statics and aliases
typeOf(kind.feeFor(1) + kind.fee + Kind.LIMIT).is<number>();
typeOf(Kind.DEFAULT).is<Kind>();
typeOf(Kind.cheapest()).is<Kind>();
typeOf(Kind.COLOR).is<typeof Color.RED>();
typeOf(kind.lt(Kind.CARD) && Kind.CARD.ge(kind) && kind.lt('card')).is<boolean>();
typeOf(kind.match({ CARD: () => 1, BANK: () => 2, CASH: () => 3 })).is<number>();
typeOf(some<Card | Bank>().match({ CARD: () => 1, BANK: () => 2 })).is<number>();
typeOf(Kind.CARD.match({ CARD: () => 1 })).is<number>();
typeOf(kind.match({ CARD: () => kind, _: (other) => other })).is<Kind>();
// @ts-expect-error: CASH has no handler
kind.match({ CARD: () => 1, BANK: () => 2 });
// @ts-expect-error: a member of another enum
kind.lt(Color.RED);

export function narrowing(given: Kind, other: Kind, list: Kind[], whole: Kinds, thing: unknown) {
  if (given.name === 'CARD') typeOf(given).is<Card>();
  else typeOf(given).is<Bank | Cash>();
  if (given.value === 'cash') typeOf(given).is<Cash>();
  if (given === Kind.CARD) typeOf(given).is<Card>();
  else typeOf(given).is<Kind>();
  if (isOneOf(given, Kind.CARD, Kind.BANK)) typeOf(given).is<Card | Bank>();
  else typeOf(given).is<Cash>();
  if (!isOneOf(given, ...([Kind.CARD, Kind.BANK] as const))) typeOf(given).is<Cash>();
  if (isOneOf(whole, Kind.CARD)) typeOf(whole).is<Card>();
  else typeOf(whole).is<Kinds>();
  if (thing instanceof Kind) typeOf(thing).is<Kind>();
  // These may be any members, so a failed test rules none out.
  if (!isOneOf(given, other)) typeOf(given).is<Kind>();
  if (!isOneOf(given, Kind.CARD, some<Bank | Cash>())) typeOf(given).is<Kind>();
  if (!isOneOf(given, ...list)) typeOf(given).is<Kind>();
  if (!isOneOf(given, ...some<Card[]>())) typeOf(given).is<Kind>();
  if (!isOneOf(given, ...some<[Card] | [Bank]>())) typeOf(given).is<Kind>();
  if (!isOneOf(given, Kind.DEFAULT)) typeOf(given).is<Kind>();
  if (!isOneOf(given, Kinds.CARD)) typeOf(given).is<Kind>();
  switch (given.name) {
    case 'CARD':
    case 'BANK':
      return typeOf(given).is<Card | Bank>();
    case 'CASH':
      return typeOf(given).is<Cash>();
    default:
      return given satisfies never;
  }
}

// Lookups, and what takes a class
typeOf(Kind.fromValue('card')).is<Kind>();
typeOf(Kind.fromName('CARD')).is<Kind>();
typeOf(Kind.fromJSON('card')).is<Kind>();
typeOf(Kind.tryFromValue('card')).is<Kind | undefined>();
typeOf(Kind.tryFromName('CARD')).is<Kind | undefined>();
typeOf(Kind.members()).is<readonly Kind[]>();
typeOf(Kind.entries()).is<[name: string, member: Kind][]>();
typeOf(Kind.names()).is<('CARD' | 'BANK' | 'CASH')[]>();
typeOf(Kind.values()).is<('card' | 'bank' | 'cash')[]>();
typeOf(some<ValueOf<typeof Kind>>()).is<'card' | 'bank' | 'cash'>();
typeOf(extras.parse(Kind, 'card')).is<Kind>();
typeOf(extras.tryParse(Kind, 'card')).is<Kind | undefined>();
typeOf(extras.toObject(Kind)).is<{ CARD: 'card'; BANK: 'bank'; CASH: 'cash' }>();
typeOf(extras.indexBy(Kind, 'fee').get(1)).is<Kind | undefined>();
typeOf(extras.SharedEnum.create(Kind, Kind.CARD).get()).is<Kind>();
typeOf(extras.toPlain({ kind: Kind.CARD })).is<{ kind: 'card' }>();
typeOf(some<Plain<Kind[]>>()).is<('card' | 'bank' | 'cash')[]>();
typeOf(enumColumn(Kind).from('card')).is<Kind | null | undefined>();
extras.formatTable(Kind, { fields: ['fee'] });
extras.codec({ Kind });

type Output<T extends { '~standard': { types?: { output: unknown } } }> = NonNullable<
  T['~standard']['types']
>['output'];
export const schemas = [
  extras.schema(Kind),
  extras.schema(Kind, { only: [Kind.CARD, Kind.BANK] }),
] as const;
typeOf(some<Output<(typeof schemas)[0]>>()).is<Kind>();
typeOf(some<Output<(typeof schemas)[1]>>()).is<Card | Bank>();

export const machine = extras.stateMachine(
  Kind,
  [{ from: [Kind.CARD, Kind.BANK], to: Kind.CASH, action: (from) => typeOf(from).is<Kind>() }],
  { entry: { CASH: () => {} } },
);
typeOf(machine.start(Kind.CARD).state).is<Kind>();
typeOf(machine.targets(Kind.CARD)).is<Kind[]>();

export class Row {
  @enumField(Kind) kind: Kind = Kind.CARD;
}
typeOf(hydrate(Row, {}).kind).is<Kind>();

const first = <E extends AnyMember>(cls: EnumClass<E>) => cls.members()[0];
const same = <E extends StrEnum>(member: E) => member;
typeOf(first(Kind)).is<Kind>();
typeOf(same(Kind.CARD)).is<Card>();

// What gives another member than it was given has the whole enum's type.
typeOf(extras.successor(Kind.CARD)).is<Kind | undefined>();
typeOf(extras.predecessor(some<Bank | Cash>())).is<Kind | undefined>();
typeOf(extras.range(Kind.CARD, Kind.CASH)).is<Kind[]>();
typeOf(extras.max([Kind.CARD, Kind.BANK])).is<Card | Bank>();
// @ts-expect-error: a member of another enum
extras.range(Kind.CARD, Color.RED);

// Statics, on a base whose methods mention `this`
export class Ranked<Self> extends IntEnum<Self> {
  outranks(other: this): boolean {
    return this.gt(other);
  }
  higher(other: this): this {
    return this.outranks(other) ? this : other;
  }
}
@enumeration
export class Ranks extends Ranked<typeof Ranks> {
  static readonly LOW = Ranks.auto();
  static readonly MID = Ranks.auto();
  static readonly HIGH = Ranks.member(9);
  static readonly TOP = Ranks.alias(Ranks.HIGH);

  static readonly OUTER: readonly Ranks[] = [Ranks.LOW, Ranks.HIGH];

  static above(value: number): Ranks | undefined {
    return Ranks.members().find((rank) => rank.value > value);
  }

  opposite(): Rank {
    return this === Ranks.LOW ? Rank.HIGH : Rank.LOW;
  }
}
export const Rank = asUnion(Ranks);
export type Rank = InstanceType<typeof Rank>;
typeOf(some<Rank>()).is<typeof Rank.LOW | typeof Rank.MID | typeof Rank.HIGH>();
typeOf(Rank.LOW.name).is<'LOW'>();
typeOf(Rank.LOW.value).is<number>();
typeOf(Rank.HIGH.value).is<9>();
typeOf(Rank.TOP).is<Rank>();
typeOf(Rank.OUTER).is<readonly Rank[]>();
typeOf(Rank.above(1)).is<Rank | undefined>();
typeOf(Rank.names()).is<('LOW' | 'MID' | 'HIGH')[]>();
typeOf(some<NameOf<typeof Rank>>()).is<'LOW' | 'MID' | 'HIGH'>();
typeOf(Rank.LOW.outranks(some<Rank>()) && some<Rank>().outranks(Rank.MID)).is<boolean>();
typeOf(Rank.LOW.opposite()).is<Rank>();
typeOf(some<Rank>().match({ LOW: () => 1, MID: () => 2, HIGH: () => 3 })).is<number>();
typeOf(extras.successor(Rank.LOW)).is<Rank | undefined>();
// @ts-expect-error: it may be the other one
export const higher: typeof Rank.LOW = Rank.LOW.higher(Rank.MID);
typeOf(asUnion(Mode).auto_.name).is<'auto'>();

// From data
export const Animal = asUnion(IntEnum.create('Animal', { ANT: 1, BEE: 2, name: 3 }));
export type Animal = InstanceType<typeof Animal>;
typeOf(some<Animal>()).is<typeof Animal.ANT | typeof Animal.BEE | typeof Animal.name_>();
typeOf(Animal.BEE.value).is<2>();
typeOf(Animal.name_.name).is<'name'>();
typeOf(Animal.fromValue(1)).is<Animal>();
typeOf(Animal.ANT.lt(Animal.BEE)).is<boolean>();
typeOf(extras.successor(Animal.ANT)).is<Animal | undefined>();
typeOf(asUnion(StrEnum.create('Side', 'LEFT RIGHT')).LEFT.value).is<'left'>();
typeOf(asUnion(Enum.create('Place', { A: [1], B: [2], 404: 'x' })).A.name).is<'A'>();
typeOf(asUnion(Enum.create('Place', { A: 1, 404: 'x' }))[404].name).is<'404'>();

// Two names for one value are one member, and no type can tell which came first.
export class Switches extends defineEnum<Switches>()(Enum, { ON: 1, YES: 1, OFF: 0, TEXT: '1' }) {}
export const Switch = asUnion(Switches);
typeOf(Switch.YES).is<typeof Switch.ON>();
typeOf(Switch.YES.name).is<'ON' | 'YES'>();
typeOf(Switch.TEXT.name).is<'TEXT'>();
const position = Switch.fromValue(1);
if (!isOneOf(position, Switch.YES)) typeOf(position.name).is<'OFF' | 'TEXT'>();

// @ts-expect-error: a flag has no fixed list
asUnion(Flag.create('Perm', 'R W'));
export class Carrier extends defineEnum<Carrier>()(OpenEnum, ['POST']) {}
// @ts-expect-error: an open enum has no fixed list
asUnion(Carrier);
// @ts-expect-error: its names are known only at run time
asUnion(Enum.create('Read', some<string[]>()));
