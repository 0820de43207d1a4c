// A program written against what 0.7.0 added. It never changes: each later release must compile it,
// and print expected.txt.
import { IntEnum, StrEnum, defineEnum, enumeration } from 'pyenum';
import { asUnion, hasTag, isOneOf, matchTag, parse, successor } from 'pyenum/extras';
import { zodSchema } from 'pyenum/zod';
import * as z from 'zod';

function show(title: string, ...values: unknown[]): void {
  console.log(`${title}: ${values.map((value) => JSON.stringify(value)).join(' ; ')}`);
}

class Kinds extends defineEnum<Kinds>('Kind')(StrEnum, { CARD: 'card', BANK: 'bank', CASH: 'cash' }) {
  get isRemote(): boolean {
    return this !== Kinds.CASH;
  }
}
export const Kind = asUnion(Kinds);
export type Kind = InstanceType<typeof Kind>;

export type Remote = Exclude<Kind, typeof Kind.CASH>;
const delays: Record<Remote['value'], number> = { [Kind.CARD.value]: 1, [Kind.BANK.value]: 3 };
const delay = (kind: Kind): number => (isOneOf(kind, Kind.CASH) ? 0 : delays[kind.value]);
show('subset', Kind.members().map(delay), parse(Kind, 'Bank').isRemote, successor(Kind.CARD) === Kind.BANK);

export const Payment = z.discriminatedUnion('kind', [
  z.object({ kind: zodSchema(Kind, { only: [Kind.CARD] }), last4: z.string() }),
  z.object({ kind: zodSchema(Kind, { only: [Kind.BANK, Kind.CASH] }), payer: z.string() }),
]);
const payments = [{ kind: 'card', last4: '4242' }, { kind: 'cash', payer: 'shop' }].map((each) => Payment.parse(each));
show('hasTag', ...payments.map((each) => (hasTag(each, 'kind', Kind.CARD) ? each.last4 : each.payer)));
show('matchTag', ...payments.map((each) => matchTag(each, 'kind', { CARD: (card) => card.last4, _: (rest) => rest.payer })));

@enumeration
class Levels extends IntEnum<typeof Levels> {
  static readonly LOW = Levels.member(1);
  static readonly HIGH = Levels.member(2);
  static readonly TOP = Levels.alias(Levels.HIGH);
}
export const Level = asUnion(Levels);
const high: typeof Level.HIGH = Level.HIGH;
show('statics', high.value satisfies 2, Level.LOW.lt(Level.TOP), Level.names());
