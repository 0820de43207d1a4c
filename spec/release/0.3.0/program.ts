// A program written against what 0.3.0 added. It never changes: each later release must compile it,
// and print expected.txt.
import { Enum, Flag, IntEnum, IntFlag, OrderedEnum, StrEnum, ValueError, enumeration } from 'pyenum';
import type { AnyMember } from 'pyenum';
import { Variant, codec, exact, isOneOf, max, pseudoMember, schema, toPlain } from 'pyenum/extras';
import type {
  AnyVariant, CaseOf, CasesLike, HoldsMember, MethodsOf, PayloadSchema, PayloadSchemas, PayloadsIn,
  PayloadsOf, Plain, PlainInstance, SchemaResult, ValueJson, VariantClass, VariantSchema,
} from 'pyenum/extras';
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

@enumeration
export class Status extends StrEnum<typeof Status> {
  static readonly NEW = Status.auto();
  static readonly PAID = Status.auto();
  static readonly HELD = Status.member('on hold');
}

@enumeration
export class Level extends IntEnum<typeof Level> {
  static readonly LOW = Level.member(1);
  static readonly HIGH = Level.member(3);
}

// Plain data.
class Money {
  private cents = 5;
  double(): number {
    return this.cents * 2;
  }
  toJSON(): string {
    return `${this.cents}c`;
  }
}
class Order {
  status = Status.NEW;
  total = new Money();
  get label(): string {
    return 'order';
  }
  get next(): Status {
    return Status.PAID;
  }
}
class Account {
  level = Level.HIGH;
  secret = 'x';
  toJSON() {
    return { level: this.level };
  }
}
const plain = toPlain({ order: new Order(), account: new Account(), at: new Date(0), seen: new Set([Level.LOW]) });
export const text: 'new' | 'paid' | 'on hold' = plain.order.status;
export const account: Plain<Account> = { level: 3 };
show('plain', json(plain), plain.order.total.double(), plain.at.getTime(), [...plain.seen]);
const cyclic: { status: Status; self?: object } = { status: Status.NEW };
cyclic.self = cyclic;
show('cycle', failure(() => toPlain(cyclic)));

// Variants that are read back.
@enumeration
export class Command extends Variant<typeof Command> {
  static readonly Quit = Command.member();
  static readonly Mark = Command.member((status: Status) => status);
}
export const commands: VariantSchema<Command> = schema(Command, { payloads: { Mark: schema(Status) } });
const read = commands['~standard'].validate({ name: 'Mark', payload: 'paid' }) as SchemaResult<Command>;
const refused = commands['~standard'].validate({ name: 'Mark', payload: 1 }) as SchemaResult<Command>;
if (!read.issues && isOneOf(read.value, Command.Mark)) show('variant', read.value.payload.repr());
show('issues', json(refused.issues?.map(({ path }) => path)));
const { encode, decode } = codec({ Status, Command });
const stored = encode(Command.Mark(Status.NEW));
show('codec', json(stored), Command.Mark(Status.NEW).equals(decode(stored)));

@enumeration
export class Tagged extends Variant<typeof Tagged> {
  static readonly One = Tagged.member();
  toJSON() {
    return { name: this.name, version: 1 };
  }
}
show('own JSON', json(schema(Tagged, { payloads: {} })['~standard'].validate(Tagged.One.toJSON())));

// Options.
const some = schema(Level, { only: [exact(Level).HIGH], names: true })['~standard'];
show('only', json(some.validate(3)), !some.validate(1).issues, json(some.jsonSchema.input({ target: 'openapi-3.0' })));
const Perm = Flag.create('Perm', { R: 1, X: 4 });
show('names', json(schema(Perm, { names: true })['~standard'].jsonSchema.output({ target: 'openapi-3.0' })['x-enum-varnames']));

export const column = enumColumn(Level, { text: true });
export const mock: EnumColumn<Level, string> = {
  to: (member) => member?.toString(),
  from: (cell) => (cell === null ? null : Level.tryFromValue(Number(cell))),
};
export const driver: { toDriver: (value: Level) => string; fromDriver: (value: string) => Level } = {
  toDriver: column.to,
  fromDriver: column.from,
};
export const anyColumn: EnumColumn<AnyMember, unknown> = column;
export let cell = column.from<Level>('3');
show('column', json(driver.toDriver(Level.LOW)), driver.fromDriver('3').name, mock.from('1'), cell);
cell = null;

// An own order.
@enumeration
export class Size extends OrderedEnum<typeof Size> {
  static readonly S = Size.member(30, 1);
  static readonly M = Size.member(20, 2);
  static readonly MEDIUM = Size.member(25, 2);
  static readonly L = Size.member(10, 3);

  constructor(readonly weight: number) {
    super();
  }

  override compareTo(other: Size): number {
    return (this.weight ?? 2.5) - (other.weight ?? 2.5);
  }
}
show('order', Size.S.lt(Size.L), Size.S < Size.L, Size.M.ge(Size.MEDIUM), max(Size.members()));
show('ranks', Size.members().map(Number), Number(pseudoMember(Size, 99)));

@enumeration
export class Bits extends IntFlag<typeof Bits> {
  static readonly A = Bits.auto();
  static readonly B = Bits.auto();
  static readonly C = Bits.auto();

  override compareTo(other: Bits): number {
    return this.size - other.size;
  }
}
show('flag order', Bits.A.or(Bits.B).gt(Bits.C), Bits.A.lt(Bits.C), Bits.A.lt(4));

const Byte = Flag.create('Byte', { LOW: 1, REST: 126, TOP: 128 });
show('signed', Byte.fromJSON(-1).value, Byte.fromJSON(-128), failure(() => Perm.fromJSON(-1)));
show('SQL', (Status.HELD as unknown as { toSqlString(): string }).toSqlString());

// The signature of match.
type Handlers = Parameters<Status['match']>[0];
const handlers: Handlers = { NEW: (member) => member.value, _: () => 'other' };
type Cases = { LOW: (level: Level) => string; HIGH: (level: Level) => string };
show(
  'match',
  Status.NEW.match(handlers),
  Level.LOW.match<'LOW' | 'HIGH', string, Cases>({ LOW: (level) => level.name, HIGH: String }),
);

export class Empty extends Enum<typeof Empty> {}
enumeration(Empty);
show('empty', failure(() => Empty.fromValue(1)), failure(() => Empty.fromName('A')), Empty.has(1), Empty.tryFromName('A'));

export type Types = [
  AnyVariant, CaseOf<{ A: 1 }>, CasesLike<{ A: 1 }, 'A'>, HoldsMember<Order>, MethodsOf<Money>,
  PayloadSchema<1>, PayloadSchemas<typeof Command>, PayloadsIn<{ A: (payload: 1) => void }>,
  PayloadsOf<Command>, PlainInstance<Order>, ValueJson<1n>, VariantClass,
];
