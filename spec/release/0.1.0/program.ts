// A program written against 0.1.0, with every export and type. It never changes: each later release
// must compile it, and print expected.txt.
import {
  Enum,
  Flag,
  IntEnum,
  IntFlag,
  KeyError,
  OrderedEnum,
  StrEnum,
  UniqueEnum,
  ValueError,
  enumeration,
  unique,
  verify,
} from 'pyenum';
import type {
  AnyMember,
  CreatedEnum,
  CreatedMember,
  Ejected,
  EnumClass,
  Member,
  NameOf,
  ValueOf,
} from 'pyenum';
import {
  OpenEnum,
  SharedEnum,
  Variant,
  codec,
  formatTable,
  indexBy,
  max,
  min,
  parse,
  predecessor,
  range,
  schema,
  stateMachine,
  successor,
  toObject,
  tryParse,
} from 'pyenum/extras';
import type {
  Codec,
  EnumSchema,
  MemberIndex,
  RunningMachine,
  SharedHandle,
  StateMachine,
} from 'pyenum/extras';
import { HydrationError, enumColumn, enumField, hydrate } from 'pyenum/model';

function show(title: string, ...values: unknown[]): void {
  console.log(`${title}: ${values.map(String).join(' ; ')}`);
}

/** The class of what is thrown. Messages may improve. */
function failure(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof HydrationError) return `HydrationError ${error.issues[0]?.path}`;
    if (error instanceof ValueError) return 'ValueError';
    return error instanceof KeyError ? 'KeyError' : (error as Error).name;
  }
  return 'no error';
}

@enumeration
export class Color extends Enum<typeof Color> {
  static readonly RED = Color.member(1);
  static readonly GREEN = Color.auto().addAlias('LIME').addValueAlias('g');
  static readonly CRIMSON = Color.alias(Color.RED);
  static readonly values_ = Color.member([1, { a: 2 }]);
}

export let current = Color.RED;
current = Color.GREEN;
current = Color.fromValue([1, { a: 2 }]);
export const red: Member<Color, 1> = Color.RED;
export const name: NameOf<typeof Color> = current.name;
export const value: ValueOf<typeof Color> = Color.RED.value;
show('members', Color.members(), Color.names(), Color.values()[1], [...Color], name, value);
show('entries', Color.entries(), Color.GREEN.aliases, current.repr());
show('lookups', Color.fromName('LIME'), Color.tryFromValue('g'), Color.tryFromName('X'));
show('tests', Color.has(2), Color.has('2'), Color.hasName('CRIMSON'), red.equals(Color.CRIMSON));
show('detached', [1, 2].map(Color.fromValue), Color.fromJSON(2), JSON.stringify(Color.members()));
show('match', red.match({ RED: () => 'stop', _: (other) => other.name }));
show(
  'errors',
  failure(() => Color.fromValue(9)),
  failure(() => Color.fromName('X')),
  failure(() => new Color()),
  failure(() => unique(Color)),
);

/** The false branch of `has` keeps its type. */
export function shout(text: string): string {
  return Color.has(text) ? text : text.toUpperCase();
}

// Names that a later release might want for a static or a method.
@enumeration({ name: 'Choice' })
export class Renamed extends StrEnum<typeof Renamed> {
  static readonly all = Renamed.auto();
  static readonly none = Renamed.auto();
  static readonly parse = Renamed.auto();
  static readonly options = Renamed.auto();
}

@enumeration
export class Mask extends Flag<typeof Mask> {
  static readonly none = Mask.member(0);
  static readonly parse = Mask.auto();
  static readonly options = Mask.auto();
  static readonly all = Mask.member(Mask.parse.or(Mask.options));
}

export const Words = Enum.create('Words', 'all none parse options');
show('free names', Renamed.names(), Renamed.all.repr(), Mask.entries(), Words.options.repr());

@unique
@verify('continuous')
export class Level extends IntEnum<typeof Level> {
  static readonly LOW = Level.auto('low');
  static readonly HIGH = Level.auto('high');

  constructor(readonly description: string) {
    super();
  }

  static override missing(value: unknown): unknown {
    return typeof value === 'string' ? Level.tryFromName(value) : super.missing(value);
  }

  override toString(style: 'short' | 'long' = 'short'): string {
    return style === 'long' ? this.description : super.toString();
  }
}

show('integers', Level.LOW < Level.HIGH, Level.LOW.lt(2), Level.HIGH.equals(2), +Level.HIGH);
show('hooks', Level.fromValue('HIGH').toString('long'), Level.LOW.compareTo(Level.HIGH));

export class Shouting<Self> extends UniqueEnum<Self> {
  static override generateNextValue(name: string, start: number, count: number): string {
    return `${name}${start + count}`;
  }

  override toJSON(): unknown {
    return { value: super.toJSON() };
  }
}

export class Compass extends Shouting<typeof Compass> {
  static readonly N = Compass.auto();
  static readonly S = Compass.auto();
  static {
    enumeration(this);
  }
}

show('bases', Compass.values(), JSON.stringify(Compass.S), Compass.fromJSON('S2'));

@enumeration
export class Version extends OrderedEnum<typeof Version> {
  static readonly NEW = Version.member([2, 0]);
  static readonly OLD = Version.member([1, 30]);
}

show('order', Version.OLD < Version.NEW, Version.OLD.le(Version.NEW), Version.OLD.ge(Version.NEW));

@verify('named-flags', 'unique')
export class Perm extends Flag<typeof Perm> {
  static readonly R = Perm.auto();
  static readonly W = Perm.auto();
  static readonly X = Perm.auto();
}

const rx: Perm = Perm.R.or(Perm.X);
show('flags', rx, rx.and(Perm.R), rx.xor(Perm.W), rx.without(Perm.R), rx.not(), [...rx]);
show('bits', rx.has(Perm.R), rx.hasAny(Perm.W), rx.size, rx.isEmpty, Perm.fromValue(-1));

@enumeration
export class Loose extends IntFlag<typeof Loose> {
  static override readonly boundary = 'eject';
  static readonly A = Loose.auto();
}

@enumeration
export class Wide extends IntFlag<typeof Wide, bigint> {
  static readonly OLD = Wide.member(1n << 63n);
  static readonly NEW = Wide.auto();
}

export const ejected: Loose | Ejected<typeof Loose, number> = Loose.A.or(8);
show('boundaries', typeof ejected, Wide.OLD.or(1n).repr(), Wide.fromJSON(Wide.NEW.toJSON()).name);

export const Animal = IntEnum.create('Animal', ['ANT', ['BEE', 5]], { start: 0 });
export const Bits = IntFlag.create('Bits', { A: 1 }, { boundary: 'eject' });
export type Pet = CreatedMember<IntEnum, 'ANT' | 'BEE', number>;
export type Pets = CreatedEnum<typeof IntEnum, Pet, ['ANT', number] | ['BEE', 5]>;
export const bee: Pets['BEE']['name'] = Animal.BEE.name;
export const loose: InstanceType<typeof Bits> | number = Bits.A.or(2);
show('create', Animal.values(), bee, typeof loose);

export function first<E extends AnyMember>(cls: EnumClass<E>): E | undefined {
  return cls.members()[0];
}

show('generic', first(Color), first(Perm), first(Animal));

const pickle: Codec = codec({ Color, Perm });
const encoded = JSON.stringify(pickle.encode([Color.RED, rx, 1n]));
show('codec', encoded, pickle.decode(JSON.parse(encoded)));

const index: MemberIndex<Level, string> = indexBy(Level, 'description');
show('index', index.get('low'), index.getAll('high'), index.has('x'), toObject(Level).HIGH);
show('table', JSON.stringify(formatTable(Level, { fields: ['name'], format: 'markdown' })));
show('position', successor(red), predecessor(red), range(red, Color.GREEN));
show('extremes', min(Version.members()), max(Version.members()));
show('parse', parse(Perm, 'r, w'), parse(Level, 2), tryParse(Color, 'blue'), parse(Perm, '-1'));

export const levels: EnumSchema<Level> = schema(Level);
export const input: NonNullable<(typeof levels)['~standard']['types']>['input'] = 1;
export const schemas = [Level, Level].map(schema);
const { validate, jsonSchema } = levels['~standard'];
show('schema', JSON.stringify(validate(input)), validate(9).issues?.length, schemas.length);
show('json schema', JSON.stringify(jsonSchema.input({ target: 'openapi-3.0' })));

const flow: StateMachine<Level, string[]> = stateMachine(
  Level,
  [{ from: '*', to: Level.HIGH, action: (from, to, log: string[]) => log.push(to.name) }],
  { exit: { LOW: (from, to, log) => log.push(from.name) } },
);
const log: string[] = [];
const running: RunningMachine<Level> = flow.start(Level.LOW, log);
running.moveTo(Level.HIGH);
show('machine', running.state, log, flow.can(Level.HIGH, Level.LOW), flow.targets(Level.LOW));
show('diagram', JSON.stringify(flow.toMermaid()));

const shared = SharedEnum.create(Perm, Perm.R);
const handle: SharedHandle = shared.handle;
const attached = SharedEnum.attach(Perm, handle);
SharedEnum.create(Color, red, { lock: shared }).withLock(() => attached.set(rx));
show('shared', shared.get(), shared.compareAndSet(rx, Perm.W), attached.wait(rx, 0));
void shared.waitAsync(rx).then((member) => show('waited', member));

@enumeration
export class Command extends Variant<typeof Command> {
  static readonly Quit = Command.member();
  static readonly Move = Command.member((x: number) => ({ x }));
}

const move = Command.Move(1);
show('variant', move, move.repr(), move.name, move.payload?.x, move.equals(Command.Move(1)));
show('cases', move.match({ Quit: () => 0, Move: ({ x }) => x }));

@enumeration
export class Carrier extends OpenEnum<typeof Carrier> {
  static readonly POST = Carrier.member('post');
}

const drone = Carrier.fromJSON('drone');
show('open', drone.name, Carrier.has(drone), drone.equals(Carrier.register('DRONE', 'drone')));
Carrier.unregister('DRONE');
show('closed', Carrier.names(), JSON.stringify(drone));

export class Order {
  @enumField(Level) level = Level.LOW;
  @enumField(Perm, { list: true, optional: true }) grants?: Perm[];
}

show('hydrate', JSON.stringify(hydrate(Order, { level: 2, grants: [5] })));
show(
  'bad data',
  failure(() => hydrate(Order, { grants: [8] })),
);

const column: {
  to(member: Perm | null | undefined): unknown;
  from(stored: unknown): Perm | null | undefined;
} = enumColumn(Perm);
export let read = enumColumn(Perm).from(5);
read = null;
export let written = enumColumn(Perm).to(rx);
written = 'anything';
export const columns = [Perm, Perm].map(enumColumn);
show('column', column.to(rx), column.from('5'), column.from(null), read, written, columns.length);
