import { hasTag, matchTag, toPlain, type Plain } from 'pyenum/extras';
import { zodSchema } from 'pyenum/zod';
import * as z from 'zod';
import { Color } from './enum.js';
import { some, typeOf } from './expect.js';
import { Perm } from './flag.js';
import { Carrier, Kind, Kinds, Switch, type Bank, type Card, type Cash } from './union.js';

export type ByCard = { kind: Card; last4: string };
export type ByBank = { kind: Bank; iban: string };
export type ByCash = { kind: Cash };
export type Payment = ByCard | ByBank | ByCash;
const payment = some<Payment>();

// @ts-expect-error: the tag of another case
export const mistagged: Payment = { kind: Kind.BANK, last4: '1234' };
typeOf(some<Plain<ByCard>>()).is<{ kind: 'card'; last4: string }>();
typeOf(toPlain(payment).kind).is<'card' | 'bank' | 'cash'>();

export function tests(given: Payment, other: Kind, list: Kind[]) {
  if (hasTag(given, 'kind', Kind.CARD)) typeOf(given).is<ByCard>();
  else typeOf(given).is<ByBank | ByCash>();
  if (hasTag(given, 'kind', Kind.CARD, Kind.CASH)) typeOf(given).is<ByCard | ByCash>();
  else typeOf(given).is<ByBank>();
  // These may be any members, so a failed test rules none out.
  if (!hasTag(given, 'kind', other)) typeOf(given).is<Payment>();
  if (!hasTag(given, 'kind', ...list)) typeOf(given).is<Payment>();
  // @ts-expect-error: it has the whole enum's type
  hasTag(given, 'kind', Kinds.CARD);
  // @ts-expect-error: a member of another enum
  hasTag(given, 'kind', Switch.ON);
  // @ts-expect-error: no such field
  hasTag(given, 'type', Kind.CARD);
  // @ts-expect-error: the field holds a value
  hasTag(toPlain(given), 'kind', Kind.CARD);
  // @ts-expect-error: a value is no member
  hasTag(given, 'kind', 'card');
  if (hasTag(given, 'kind', Kind.CARD) || hasTag(given, 'kind', Kind.BANK)) return;
  if (!hasTag(given, 'kind', Kind.CASH)) given satisfies never;
}

typeOf(
  matchTag(payment, 'kind', {
    CARD: (card) => (typeOf(card).is<ByCard>(), card.last4),
    BANK: (bank) => (typeOf(bank).is<ByBank>(), bank.iban.length),
    CASH: () => null,
  }),
).is<string | number | null>();
matchTag(payment, 'kind', {
  CARD: (card) => typeOf(card).is<ByCard>(),
  _: (rest) => typeOf(rest).is<ByBank | ByCash>(),
});
matchTag(payment, 'kind', { _: (all) => typeOf(all).is<Payment>() });
matchTag(some<ByCard | ByBank>(), 'kind', { CARD: ({ last4 }) => last4, BANK: ({ iban }) => iban });
export const literal: 'a' | 'b' = matchTag(payment, 'kind', { CARD: () => 'a', _: () => 'b' });
export const later: Promise<string> = matchTag(payment, 'kind', {
  CARD: async (card) => card.last4,
  _: async () => '',
});
export const next: Payment = matchTag(payment, 'kind', {
  CARD: (card) => ({ kind: Kind.BANK, iban: card.last4 }),
  _: (rest) => rest,
});
// @ts-expect-error: CASH has no handler
matchTag(payment, 'kind', { CARD: () => 1, BANK: () => 2 });
// @ts-expect-error: CRAD is no name
matchTag(payment, 'kind', { CRAD: () => 1, _: () => 2 });
// @ts-expect-error: no case has this tag
matchTag(some<ByCard | ByBank>(), 'kind', { CASH: () => 1, _: () => 2 });
// @ts-expect-error: the handler of another case
matchTag(payment, 'kind', { CARD: (bank: ByBank) => bank.iban, _: () => '' });
// @ts-expect-error: a handler is a function
matchTag(payment, 'kind', { CARD: 'card', _: () => '' });
// @ts-expect-error: the field holds a value
matchTag(toPlain(payment), 'kind', { _: () => 1 });

// A case with several tags
type Remote = { kind: Card | Bank; fee: number };
export function several(given: Remote | ByCash) {
  if (hasTag(given, 'kind', Kind.CARD))
    typeOf([given.kind, given.fee] as const).is<readonly [Card, number]>();
  else typeOf(given).is<Remote | ByCash>();
  if (hasTag(given, 'kind', Kind.CARD, Kind.BANK)) typeOf(given).is<Remote>();
  else typeOf(given).is<ByCash>();
  matchTag(given, 'kind', {
    CARD: (card) => typeOf([card.kind, card.fee] as const).is<readonly [Card, number]>(),
    _: (rest) => typeOf(rest.kind).is<Bank | Cash>(),
  });
}

// Classes
export class CardPayment {
  readonly kind = Kind.CARD;
  private readonly last4 = '1234';
  mask(): string {
    return this.last4;
  }
}
export class CashPayment {
  readonly kind = Kind.CASH;
}
export function classes(given: CardPayment | CashPayment) {
  if (hasTag(given, 'kind', Kind.CARD)) typeOf(given).is<CardPayment>();
  else typeOf(given).is<CashPayment>();
  return matchTag(given, 'kind', { CARD: (card) => card.mask(), CASH: () => '' });
}
export class Order {
  kind: Kind = Kind.CARD;
  cents = 0;

  describe(): number {
    if (hasTag(this, 'kind', Kind.CARD)) return (this.kind satisfies Card).fee;
    // @ts-expect-error: CASH has no handler
    matchTag(this, 'kind', { CARD: () => 1, BANK: () => 2 });
    // @ts-expect-error: CRAD is no name
    matchTag(this, 'kind', { CRAD: () => 1, _: () => 2 });
    matchTag(this, 'kind', { CARD: (card) => card.kind satisfies Card, _: (rest) => rest.cents });
    return matchTag(this, 'kind', { CARD: (card) => card.cents, BANK: () => 1, CASH: () => 2 });
  }
}
export function generic<P extends Payment>(given: P): string {
  if (hasTag(given, 'kind', Kind.CARD)) return given.last4;
  // @ts-expect-error: CASH has no handler
  matchTag(given, 'kind', { CARD: () => 1, BANK: () => 2 });
  // @ts-expect-error: CRAD is no name
  matchTag(given, 'kind', { CRAD: () => 1, _: () => 2 });
  return matchTag(given, 'kind', {
    CARD: (card) => card.last4,
    BANK: (bank) => bank.iban,
    CASH: () => '',
  });
}

// A tag that may be absent, or that has the whole enum's type
export function loose(draft: { kind?: Kind | null }, whole: { kind: Kinds }) {
  if (hasTag(draft, 'kind', Kind.CARD)) typeOf(draft.kind).is<Card>();
  else typeOf(draft.kind).is<Kind | null | undefined>();
  matchTag(draft, 'kind', {
    CARD: (card) => typeOf(card.kind).is<Card>(),
    _: (rest) => typeOf(rest.kind).is<Bank | Cash | null | undefined>(),
  });
  // @ts-expect-error: an absent tag needs _
  matchTag(draft, 'kind', { CARD: () => 1, BANK: () => 2, CASH: () => 3 });
  if (hasTag(whole, 'kind', Kind.CARD)) whole.kind satisfies Card;
  else typeOf(whole.kind).is<Kinds>();
  matchTag({ color: Color.RED }, 'color', { RED: () => 1, GREEN: () => 2 });
  matchTag({ perm: Perm.R }, 'perm', { R: () => 1, _: () => 2 });
  // @ts-expect-error: a member without a name needs _
  matchTag({ carrier: Carrier.POST }, 'carrier', { POST: () => 1 });
}

// Zod
export const Sent = z.discriminatedUnion('kind', [
  z.object({ kind: zodSchema(Kind, { only: [Kind.CARD] }), last4: z.string() }),
  z.object({ kind: zodSchema(Kind, { only: [Kind.BANK] }), iban: z.string() }),
  z.object({ kind: zodSchema(Kind, { only: [Kind.CASH] }) }),
]);
typeOf(zodSchema(Kind).parse('card')).is<Kind>();
typeOf(some<z.input<typeof Sent>>()).is<Plain<Payment>>();
const parsed = Sent.parse({});
typeOf(parsed).is<Payment>();
if (hasTag(parsed, 'kind', Kind.CARD)) typeOf(parsed.last4).is<string>();
matchTag(parsed, 'kind', { BANK: (bank) => bank.iban, _: () => '' });

// A key that may be one of several narrows no field.
export function keys(
  byId: Record<string, Kind>,
  id: string,
  move: { from: Kind; to: Kind },
  side: 'from' | 'to',
) {
  if (hasTag(byId, id, Kind.CARD)) typeOf(byId).is<Record<string, Kind>>();
  if (hasTag(move, side, Kind.CARD)) typeOf(move.to).is<Kind>();
  // @ts-expect-error: the handler would take both fields for narrowed
  matchTag(move, side, { CARD: (each) => each.to, _: () => 0 });
}

export const withTag = <K extends Kind>(all: Payment[], kind: K) =>
  all.filter((each) => hasTag(each, 'kind', kind));
