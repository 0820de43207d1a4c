// A program written against what 0.4.0 added. It never changes: each later release must compile it,
// and print expected.txt.
import { Enum, Flag, IntEnum, IntFlag, OrderedEnum, StrEnum, ValueError, defineEnum, enumeration, unique } from 'pyenum';
import type {
  AnyMember, AsTable, BaseStatics, CheckedTable, Defined, DefinedClass, Definer, EnumClass, FieldNames,
  FieldType, FlagValues, MemberStatics, NamedMember, NamelessMember, NameOf, NeededFields, Records,
  TableFields, TableStatics, TableValues, UnionOnly, ValueOf,
} from 'pyenum';
import { OpenEnum, Variant, exact, schema, toObject, toPlain } from 'pyenum/extras';
import type { HasMemberField, Plain } from 'pyenum/extras';
import { enumColumn } from 'pyenum/model';
import type { EnumColumn } from 'pyenum/model';

function show(title: string, ...values: unknown[]): void {
  console.log(`${title}: ${values.map(String).join(' ; ')}`);
}

/** The class of what is thrown. Messages may improve. */
function failure(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    return error instanceof ValueError ? 'ValueError' : (error as Error).name;
  }
  return 'no error';
}

const json = (value: unknown) => JSON.stringify(value);

// Tables.
export class Plan extends defineEnum<Plan>('Tariff')(StrEnum, {
  FREE: { price: 0, tags: ['solo'] },
  TEAM: { value: 'business', price: 12, tags: ['shared', 'billed'] },
}) {
  static readonly DEFAULT = Plan.FREE;

  costFor(seats: number): number {
    return this.price * seats;
  }
}
export const planName: NameOf<typeof Plan> = Plan.DEFAULT.name;
export const planValue: ValueOf<typeof Plan> = 'business';
show('table', Plan.TEAM.repr(), Plan.fromValue(planValue).costFor(2), Plan.FREE.tags.includes('solo'), Plan.hasName('DEFAULT'));

export class Size extends defineEnum<Size>()(Enum, ['S', 'name', 'auto']) {}
show('first use', Size.length, Size.members().length, Size.length, Object.keys(Size));
show('reserved', Size.name_.name, Size.auto_.value, json(toObject(Size)));

enum Native { OFF, ON }
export class Level extends defineEnum<Level>()(IntEnum, Native) {}
show('native', Level.names(), Level.ON.gt(Level.OFF), exact(Level).ON.value);

export class Perm extends defineEnum<Perm>()(Flag, { R: { value: 1, label: 'read' }, W: 2, RW: 3 }) {}
export class Wide extends defineEnum<Wide>()(IntFlag, { LOW: 1n, HIGH: 1n << 70n }) {}
show('flags', Perm.R.or(Perm.W) === Perm.RW, Perm.R.label, Perm.fromValue(0).label, json(Wide.LOW.or(Wide.HIGH)));

export class Carrier extends defineEnum<Carrier>()(OpenEnum, { POST: 'post' }) {}
show('open', Carrier.fromJSON('drone').name, Carrier.POST.match({ POST: () => 1, _: () => 2 }));

export class Upper<Self> extends StrEnum<Self> {
  static override generateNextValue(name: string): string {
    return name.toUpperCase();
  }
}
export class Verb extends defineEnum<Verb>()(Upper, ['get']) {}
class Twin extends defineEnum<Twin>()(Enum, { A: 1, B: 1, C: { value: { x: 1 } } }) {}
show('bases', Verb.get, Twin.B === Twin.A, json(Twin.C), failure(() => unique(Twin)));

// A union of enums.
const either = (member: Plan | Level) => member.match({ FREE: () => 'free', ON: () => 'on', _: () => 'other' });
show('match', either(Plan.FREE), either(Level.ON), either(Level.OFF));

// An own order.
@enumeration
export class Rank extends OrderedEnum<typeof Rank> {
  static readonly FIRST = Rank.member(2);
  static readonly LAST = Rank.member(1);

  override compareTo(other: Rank): number {
    return this.value > other.value ? -1 : 1;
  }
}
show('order', Rank.FIRST < Rank.LAST, Rank.FIRST.le(Rank.FIRST), Rank.LAST.lt(Rank.LAST));

// Plain data.
class Account {
  #plan = Plan.TEAM;
  toJSON() {
    return { plan: this.#plan };
  }
}
export const account: Plain<{ plan: Plan }> = toPlain(new Account());
show('plain', typeof account.plan, json(account));

@enumeration
export class Command extends Variant<typeof Command> {
  static readonly Wait = Command.member((seconds: number) => seconds);
}
const Wait = { '~standard': { validate: (_: unknown, options?: object) => ({ value: options ? 1 : 0 }) } };
const { validate } = schema(Command, { payloads: { Wait } })['~standard'];
show('options', json(validate({ name: 'Wait', payload: 5 }, { libraryOptions: {} })));

// Columns.
interface Driver<Data, Stored> {
  toDriver: (value: Data) => Stored;
  fromDriver: (value: Stored) => Data;
}
function driverOf<E extends AnyMember & { value: string }>(column: EnumColumn<E, string>): Driver<E, string> {
  return { toDriver: column.to, fromDriver: column.from };
}
const column = enumColumn(Plan);
export const mock: typeof column = { to: (plan) => plan?.value, from: (cell) => Plan.tryFromValue(cell) };
export const cells: (Plan | null | undefined)[] = ['free', null].map(column.from);
export const read: (stored: unknown) => Plan | null | undefined = column.from;
show('column', driverOf(column).fromDriver('business').name, cells, mock.from('free'), column.from<Plan>('free'));

const literalOf = (value: string) =>
  (StrEnum.create('Text', { A: value }).A as unknown as { toSqlString(): string }).toSqlString();
show('SQL', literalOf("it's"), literalOf('orders:read'), literalOf('på väg'));

export const classes: EnumClass[] = [Plan, Size, Level, Perm, Wide, Carrier];

type Table = { A: { value: 1; label: 'a' } };
export type Types = [
  AsTable<['A']>, BaseStatics<typeof Enum>, CheckedTable<Table, Enum>,
  Defined<Size, typeof Enum, Enum, { A: 1 }, unknown>, DefinedClass<typeof Enum, Size>, Definer<Size>,
  FieldNames<Table['A']>, FieldType<Table['A'], 'label'>, FlagValues<{ A: 1 }>, HasMemberField<{ plan: Plan }>,
  MemberStatics<Size, typeof Enum, { A: 1 }>, NamedMember<Size, typeof Enum, Enum, { A: 1 }, 'A', 1>,
  NamelessMember<Perm, typeof Flag, Flag, { A: 1 }>, NeededFields<Table['A'], Enum>, Records<Table['A']>,
  TableFields<Table>, TableStatics<Size, { A: 1 }, 'A'>, TableValues<Table, Enum, number>, UnionOnly<Size, 'S'>,
];
