// A program written against what 0.6.0 added. It never changes: each later release must compile it,
// and print expected.txt.
import { StrEnum, defineEnum, enumeration } from 'pyenum';
import { Variant, exact } from 'pyenum/extras';
import { zodSchema } from 'pyenum/zod';
import * as z from 'zod';

function show(title: string, ...values: unknown[]): void {
  console.log(`${title}: ${values.map((value) => JSON.stringify(value)).join(' ; ')}`);
}

export class Kind extends defineEnum<Kind>()(StrEnum, { CARD: 'card', CASH: 'cash' }) {}

const worded = [zodSchema(Kind, { error: 'Pick one' }), zodSchema(Kind, { error: ({ input }) => `Not ${input}` })];
show('error', ...worded.map((each) => each.safeParse('gold').error?.issues.map(({ code, message }) => [code, message])));

const { CARD, CASH } = exact(Kind);
export const Payment = z.discriminatedUnion('kind', [
  z.object({ kind: zodSchema(Kind, { only: [CARD] }), digits: z.string() }),
  z.object({ kind: zodSchema(Kind, { only: [CASH] }) }),
]);
show('union', Payment.parse({ kind: 'cash' }).kind === Kind.CASH, Payment.safeParse({ kind: 'card' }).success);
show('registry', z.toJSONSchema(zodSchema(Kind), { metadata: z.registry() }).enum);

@enumeration
export class Command extends Variant<typeof Command> {
  static readonly Wait = Command.member((until: Date) => until);
}
const date = z.codec(z.number(), z.date(), { decode: (time) => new Date(time), encode: (at) => at.getTime() });
show('payload', z.encode(zodSchema(Command, { payloads: { Wait: date }, error: 'No command' }), Command.Wait(new Date(5))));
