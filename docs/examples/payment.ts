import { defineEnum, StrEnum } from 'pyenum';
import { asUnion, hasTag, matchTag } from 'pyenum/extras';
import { zodSchema } from 'pyenum/zod';
import * as z from 'zod';

export class Kinds extends defineEnum<Kinds>('Kind')(StrEnum, {
  CARD: { value: 'card', label: 'Card' },
  BANK: { value: 'bank', label: 'Bank transfer' },
  CASH: { value: 'cash', label: 'Cash' },
}) {}
const Kind = asUnion(Kinds);

const Payment = z.discriminatedUnion('kind', [
  z.object({ kind: zodSchema(Kind, { only: [Kind.CARD] }), last4: z.string() }),
  z.object({ kind: zodSchema(Kind, { only: [Kind.BANK] }), iban: z.string() }),
  z.object({ kind: zodSchema(Kind, { only: [Kind.CASH] }) }),
]);
type Payment = z.infer<typeof Payment>;

function describe(payment: Payment): string {
  return matchTag(payment, 'kind', {
    CARD: (card) => `card ${card.last4}`,
    BANK: (bank) => `transfer from ${bank.iban}`,
    _: (other) => other.kind.label,
  });
}

const json = '[{"kind":"card","last4":"4242"},{"kind":"bank","iban":"SE45"},{"kind":"cash"}]';
const payments = z.array(Payment).parse(JSON.parse(json));
for (const payment of payments) console.log('Paid by', describe(payment));

const cards = payments.filter((payment) => hasTag(payment, 'kind', Kind.CARD));
console.log('Cards:', JSON.stringify(cards));
