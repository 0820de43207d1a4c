// Every rule on enums that have gone through `asUnion`, from their source and from their declaration file.
import { casesOf, installed, project } from './cases';
import { emit, expectAsMarked, lint } from './lint';

const ENUMS = `
import { defineEnum, Enum, IntEnum, StrEnum, enumeration } from 'pyenum';
import { asUnion } from 'pyenum/extras';
class Kinds extends defineEnum<Kinds>()(StrEnum, { CARD: 'card', BANK: 'bank', CASH: 'cash' }) {
  static readonly DEFAULT = Kinds.CARD;
}
export const Kind = asUnion(Kinds);
export type Kind = InstanceType<typeof Kind>;
@enumeration class Sizes extends Enum<typeof Sizes> {
  static readonly S = Sizes.auto();
  static readonly M = Sizes.auto();
  static readonly auto_ = Sizes.auto();
  static readonly USUAL = Sizes.alias(Sizes.M);
}
export const Size = asUnion(Sizes);
export type Size = InstanceType<typeof Size>;
export const Level = asUnion(IntEnum.create('Level', { OFF: 0, ON: 1 }));
export type Level = InstanceType<typeof Level>;
`;

const USES = `
import { Kind, Level, Size } from './unions/index.js';
import { hasTag, isOneOf, type Only, type Plain } from 'pyenum/extras';
import { Enum, enumeration } from 'pyenum';
import { Ajv } from 'ajv';
type Payment = { kind: typeof Kind.CARD } | { kind: typeof Kind.BANK } | { kind: typeof Kind.CASH };
declare const kind: Kind, size: Size, level: Level, remote: Exclude<Kind, typeof Kind.CASH>;
declare const payment: Payment, order: { kind: Kind; other: Kind }, text: string, body: any;

switch (kind) { case Kind.CARD: case Kind.BANK: case Kind.CASH: }
switch (kind) { case Kind.DEFAULT: case Kind.BANK: case Kind.CASH: }
switch (kind) { case Kind.DEFAULT: case Kind.CARD: case Kind.BANK: } // reported: missing
switch (size) { case Size.S: case Size.USUAL: case Size.auto_: }
switch (size) { case Size.S: case Size.USUAL: case Size.M: } // reported: missing
switch (level) { case Level.OFF: case Level.ON: }
switch (level) { case Level.OFF: } // reported: missing
switch (remote) { case Kind.CARD: case Kind.BANK: }
switch (remote) { case Kind.CARD: } // reported: missing
switch (remote.name) { case 'CARD': case 'BANK': }
switch (remote.value) { case Kind.CARD.value: case Kind.BANK.value: }
switch (remote.value) { case Kind.BANK.value: } // reported: missing
switch (payment.kind) { case Kind.CARD: case Kind.BANK: } // reported: missing
(only: Only<typeof Kind, 'CARD' | 'BANK'>) => { switch (only) { case Kind.CARD: } }; // reported: missing
if (hasTag(order, 'kind', Kind.CARD, Kind.BANK)) switch (order.kind) { case Kind.CARD: } // reported: missing
if (!isOneOf(kind, Kind.CARD)) switch (kind) { case Kind.BANK: case Kind.CASH: }
if (kind !== Kind.CARD) switch (kind) { case Kind.BANK: case Kind.CASH: }
if (!hasTag(payment, 'kind', Kind.CARD)) switch (payment.kind) { case Kind.BANK: case Kind.CASH: }
if (!hasTag(order, 'kind', Kind.CARD)) switch (order.kind) { case Kind.BANK: case Kind.CASH: }
if (!hasTag(order, 'other', Kind.CARD)) switch (order.kind) { case Kind.BANK: case Kind.CASH: } // reported: missing

if (level) {} // reported: zero
if (kind && size && Level.ON) {}

JSON.parse(text) as Payment; // reported: nested
JSON.parse(text) as Plain<Payment>;
text as unknown as Kind; // reported: unknown
body.kind as Kind; // strict: untyped
body.kind === Kind.CARD; // strict: compared
((body.flag as 'cash' | undefined) ?? Kind.CARD) === kind; // reported: mixed

type Usual = typeof Size.USUAL; // reported: type
type Medium = typeof Size.M;
Object.values(Kind); // reported: unsealed
Object.values(Size); // reported: listing
({ ...Level }); // reported: listing
Kind.length; // reported: length
Size.length + Level.length;
Size.auto; // strict: field
text in Kind; // reported: lookup
Kind[text as keyof typeof Kind]; // reported: index
typeof level === 'number'; // reported: typeof
[level].sort(); // reported: sort
text + size; // reported: plus
localStorage.setItem(text, String(size)); // reported: text
localStorage.setItem(text + kind + level, [kind].sort().join());
new Map<[Kind, Size], number>().get([kind, size]); // reported: newKey

structuredClone(payment); // reported: mistreated
new URLSearchParams({ size: String(size) }); // reported: mistreated
new URLSearchParams({ kind: String(kind) });
new Ajv().validate({}, kind); // reported: untyped

class Base<Self> extends Enum<Self> { static readonly USUAL = Kind.fromValue('card'); }
@enumeration class Copied extends Enum<typeof Size> { static readonly A = Copied.auto(); } // reported: self
`;

test('in source', () => {
  const cwd = project({ 'unions/index.ts': ENUMS, 'uses.ts': USES });
  lint(cwd, ['unions/index.ts', 'uses.ts']).forEach(expectAsMarked);
});

test('built', () => {
  const built = emit(project({ 'index.ts': ENUMS }), 'index.ts');
  const cwd = project({
    ...installed('unions', built['index.d.ts'], 'unions'),
    'unions/index.js': built['index.js'],
    'uses.ts': USES,
  });
  lint(cwd, ['unions/index.d.ts', 'uses.ts']).forEach(expectAsMarked);
});

test('a cast to the union is replaced by a lookup', () =>
  expect(
    casesOf('no-unchecked-cast').rewrites('JSON.parse(text) as Kind;', {
      head: `${ENUMS} declare const text: string;`,
    }),
  ).toEqual([expect.stringMatching(/Kind\.fromJSON\(JSON\.parse\(text\)\);$/)]));

test('an alias that the types take for a member is reported', () =>
  casesOf('sealed-class').check(`
    import { StrEnum, enumeration } from 'pyenum';
    import { asUnion, toObject } from 'pyenum/extras';
    @enumeration class A extends StrEnum<typeof A> { static readonly X = A.auto(); static readonly D = A.X; }
    @enumeration class B extends StrEnum<typeof B> { static readonly X = B.member('x'); static readonly D = B.X; }
    asUnion(A); // reported: alias
    [toObject(A), asUnion(B), asUnion(Color), asUnion(Animal)];
    class C extends StrEnum<typeof C> { static readonly X = C.auto(); } // reported: unsealed
    asUnion(C);
  `));

test('the type of an alias is replaced by that of its member', () =>
  expect(
    casesOf('no-native-idiom').rewrites('type Name = typeof Size.USUAL.name;', { head: ENUMS }),
  ).toEqual([expect.stringMatching(/type Name = typeof Size\.M\.name;$/)]));

describe('a class that only its union exports', () => {
  const source = `
    import { defineEnum, StrEnum } from 'pyenum';
    import { asUnion } from 'pyenum/extras';
    class A extends defineEnum<A>()(StrEnum, ['X']) {}
    export class B extends defineEnum<B>()(StrEnum, ['X']) {}
    class C extends defineEnum<C>()(StrEnum, ['X']) {}
    export const a = asUnion(A); // reported: unexported
    const listed = asUnion(A); // reported: unexported
    export const b = asUnion(B), c = asUnion(C), made = asUnion(StrEnum.create('D', 'X'));
    const local = asUnion(A);
    export { listed, C as Cs };
  `;

  test.each(['declaration', 'composite'])('is reported under %s', (option) =>
    casesOf('sealed-class').check(source, { head: '', compilerOptions: { [option]: true } }),
  );

  test('is fine without declaration files', () =>
    expect(casesOf('sealed-class').messages(source)).toEqual([]));
});
