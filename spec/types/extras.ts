import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { enumeration } from 'pyenum';
import * as extras from 'pyenum/extras';
import { OpenEnum, SharedEnum, Variant } from 'pyenum/extras';
import { enumColumn, enumField, hydrate } from 'pyenum/model';
import { Animal, Dynamic } from './create.js';
import { Coin, Color, Level, Mode, Version } from './enum.js';
import { some, typeOf } from './expect.js';
import { Perm, Wide } from './flag.js';

typeOf(extras.parse(Color, some<string | undefined>())).is<Color>();
typeOf(extras.tryParse(Perm, 'r')).is<Perm | undefined>();

export const colorSchema = extras.schema(Color);
export const standard: StandardSchemaV1 & StandardJSONSchemaV1 = colorSchema;
typeOf(some<StandardSchemaV1.InferInput<typeof colorSchema>>()).is<1 | 'g'>();
typeOf(some<StandardSchemaV1.InferOutput<typeof colorSchema>>()).is<Color>();
typeOf(extras.schema(Wide)['~standard'].types!.input).is<string>();
export const pickler = extras.codec({ Color, Perm, Animal });

export const byCents = extras.indexBy(Coin, 'cents');
typeOf(byCents.get(1)).is<Coin | undefined>();
// @ts-expect-error: cents is a number
byCents.has('1');
// @ts-expect-error: a method is no field
extras.indexBy(Coin, 'repr');
extras.formatTable([Coin.PENNY], { fields: ['name', 'cents'] });
// @ts-expect-error: Color has no cents
extras.formatTable(Color, { fields: ['cents'] });

export const colors = extras.toObject(Color);
typeOf(colors).is<{ RED: 1; GREEN: 'g' }>();
typeOf(extras.toObject(Mode).auto).is<'auto'>();
typeOf(extras.toObject(Dynamic)).is<Record<string, number>>();

typeOf(extras.successor(some<Color>())).is<Color | undefined>();
export const span: Color[] = extras.range(Color.RED, Color.GREEN);
// @ts-expect-error: a range is within one enum
extras.range(Color.RED, Mode.WRITE);
typeOf(extras.max(Version.members())).is<Version>();
export const lowest: Level = extras.min([Level.LOW, Level.HUGE]);
// @ts-expect-error: Color has no order
extras.min(Color.members());

export const machine = extras.stateMachine(Color, [{ from: '*', to: Color.RED }], {
  entry: { RED: (from) => typeOf(from).is<Color>() },
});
export const running = machine.start(Color.GREEN);
typeOf(running.state).is<Color>();
// @ts-expect-error: another enum
running.moveTo(Mode.WRITE);
// @ts-expect-error: BLUE is no state
extras.stateMachine(Color, [], { exit: { BLUE() {} } });
const logging = extras.stateMachine(Color, [
  { from: Color.RED, to: Color.GREEN, action: (_from, _to, log: string[]) => void log.push('') },
]);
logging.start(Color.RED, []);
// @ts-expect-error: the actions need their context
logging.start(Color.RED);

export const shared = SharedEnum.create(Color, Color.RED);
SharedEnum.create(Mode, Mode.WRITE, { lock: shared });
// @ts-expect-error: the lock is that of another shared value, not a bare handle
SharedEnum.create(Mode, Mode.WRITE, { lock: { handle: shared.handle } });
typeOf(shared.get()).is<Color>();
// @ts-expect-error: another enum
shared.set(Mode.WRITE);

@enumeration
export class Command extends Variant<typeof Command> {
  static readonly Quit = Command.member();
  static readonly Move = Command.member((x: number, y: number) => ({ x, y }));

  get distance() {
    return this.match({ Quit: () => 0, Move: ({ x, y }) => x + y });
  }
}
const command = some<Command>();
typeOf(Command.Move(1, 2)).is<Command>();
typeOf(command.name).is<'Quit' | 'Move'>();
typeOf(command.distance).is<number>();
typeOf(command.match({ Move: (to) => to, _: () => null })).is<{ x: number; y: number } | null>();
export const quits = command === Command.Quit;
// @ts-expect-error: Move takes two numbers
Command.Move('1');
// @ts-expect-error: Quit has no handler
command.match({ Move: () => 1 });
// @ts-expect-error: Jump is no case
command.match({ Jump: () => 1, _: () => 2 });

@enumeration
export class Result<T, E> extends Variant<{ Ok: T; Err: E }> {
  static readonly Ok = Result.member((value: unknown) => value) as <T>(
    value: T,
  ) => Result<T, never>;
  static readonly Err = Result.member((error: unknown) => error) as <E>(
    error: E,
  ) => Result<never, E>;

  map<U>(change: (value: T) => U): Result<U, E> {
    return this.match({
      Ok: (value) => Result.Ok(change(value)),
      Err: (error) => Result.Err(error),
    });
  }
}
export const results: Result<number, string>[] = [Result.Ok(1), Result.Err('no')];
typeOf(results[0].match({ Ok: (value) => value, Err: (error) => error })).is<number | string>();
// @ts-expect-error: the payload is a string
export const mistaken: Result<number, string> = Result.Ok('1');

@enumeration
export class Plan extends OpenEnum<typeof Plan> {
  static readonly FREE = Plan.member('free', 0);
  constructor(readonly price: number) {
    super();
  }
}
typeOf(Plan.register('PRO', 'pro', 5)).is<Plan>();
typeOf(Plan.FREE.name).is<string | null>();
typeOf(OpenEnum.create('Open', 'A').A.name).is<string | null>();
// @ts-expect-error: price is missing
Plan.register('PRO', 'pro');
// @ts-expect-error: an open enum always needs the default handler
Plan.FREE.match({ FREE: () => 1 });

export class Order {
  @enumField(Color) color!: Color;
  @enumField(Perm, { list: true, optional: true }) grants?: Perm[];
}
typeOf(hydrate(Order, some<unknown>())).is<Order>();
export const column = enumColumn(Color);
typeOf(column.from(1)).is<Color | null | undefined>();
