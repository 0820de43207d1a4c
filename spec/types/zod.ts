import { defineEnum, enumeration, Flag, IntEnum, StrEnum } from 'pyenum';
import { exact, Variant } from 'pyenum/extras';
import { zodSchema } from 'pyenum/zod';
import { z } from 'zod';
import { some, typeOf } from './expect.js';

// Zod's types mention it, and these specs have neither the DOM's types nor Node's.
declare global {
  type URL = object;
}

export class Status extends defineEnum<Status>()(StrEnum, ['NEW', 'PAID']) {}
export class Level extends defineEnum<Level>()(IntEnum, { LOW: 1, HIGH: 2 }) {}
export class Perm extends defineEnum<Perm>()(Flag, ['R', 'W']) {}

export const Order = z.object({
  status: zodSchema(Status),
  usual: zodSchema(Status).default(Status.NEW),
  level: zodSchema(Level, { coerce: true, optional: true }),
  grants: zodSchema(Perm),
});
typeOf(some<z.input<typeof Order>>()).is<{
  status: 'new' | 'paid';
  usual?: 'new' | 'paid' | undefined;
  level?: 1 | 2 | '1' | '2' | undefined;
  grants: number;
}>();
typeOf(Order.parse({})).is<{
  status: Status;
  usual: Status;
  level?: Level | undefined;
  grants: Perm;
}>();

export const paid = zodSchema(Status, { only: [exact(Status).PAID] });
typeOf(some<z.input<typeof paid>>()).is<'paid'>();
typeOf(paid.parse('paid').name).is<'PAID'>();

zodSchema(Status, { error: 'Pick one' });
typeOf(zodSchema(Status, { error: ({ code }) => code, optional: true }).parse('new')).is<
  Status | undefined
>();

// @ts-expect-error: a value is no member
zodSchema(Status).default('new');
// @ts-expect-error: it is another enum's member
zodSchema(Status).encode(Level.LOW);
// @ts-expect-error: there is no such option
zodSchema(Status, { strict: true });

@enumeration
export class Command extends Variant<typeof Command> {
  static readonly Quit = Command.member();
  static readonly Wait = Command.member((seconds: number) => seconds);
}

export const command = zodSchema(Command, { payloads: { Wait: z.number() } });
typeOf(command.parse({})).is<Command>();
const maybe = zodSchema(Command, { payloads: { Wait: z.number() }, optional: true });
typeOf(maybe.parse({})).is<Command | undefined>();
// @ts-expect-error: the payload is a number
zodSchema(Command, { payloads: { Wait: z.string() } });
