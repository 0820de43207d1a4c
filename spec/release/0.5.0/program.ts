// A program written against what 0.5.0 added. It never changes: each later release must compile it,
// and print expected.txt.
import { IntEnum, StrEnum, defineEnum, enumeration, type EnumClass } from 'pyenum';
import { Variant, exact, type EnumSchema } from 'pyenum/extras';
import { enumColumn } from 'pyenum/model';
import { zodSchema, type ZodOf } from 'pyenum/zod';
import { z } from 'zod';

function show(title: string, ...values: unknown[]): void {
  console.log(`${title}: ${values.map((value) => JSON.stringify(value)).join(' ; ')}`);
}

export class Status extends defineEnum<Status>()(StrEnum, { NEW: 'new', PAID: 'paid' }) {}
export class Level extends defineEnum<Level>()(IntEnum, { LOW: 1, HIGH: 3 }) {}

@enumeration
export class Command extends Variant<typeof Command> {
  static readonly Wait = Command.member((seconds: number) => seconds);
}

export const status: ZodOf<EnumSchema<Status>> = zodSchema(Status);
export const Order = z.object({
  status: status.default(Status.NEW),
  level: zodSchema(Level, { coerce: true, optional: true, only: [exact(Level).HIGH] }),
  command: zodSchema(Command, { payloads: { Wait: z.number() }, optional: true }),
});
const sent: z.input<typeof Order> = { level: '3', command: { name: 'Wait', payload: 5 } };
const order: { status: Status; level?: Level; command?: Command } = Order.parse(sent);
show('parse', order.status === Status.NEW, order.level === Level.HIGH, Order.safeParse({ level: 1 }).success);
show('encode', z.encode(Order, Order.parse(sent)), z.safeEncode(status, 'new' as never).success);
show('JSON Schema', z.toJSONSchema(status, { io: 'input' }).enum, z.toJSONSchema(status).enum);

function driverOf<C extends EnumClass>(cls: C): { fromDriver: (cell: string) => InstanceType<C> } {
  return { fromDriver: enumColumn(cls).from };
}
show('column', driverOf(Status).fromDriver('paid').name);

const { MODEL } = StrEnum.create('Kind', { MODEL: "App\\O'Neil" });
const { toSqlString } = MODEL as unknown as { toSqlString(mode?: object): string };
show('SQL', toSqlString.call(MODEL), toSqlString.call(MODEL, { noBackslashEscapes: true }));
