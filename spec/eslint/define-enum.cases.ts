// Every rule on enums that `defineEnum` makes, from their source and from their declaration file.
import { casesOf, installed, project } from './cases';
import { emit, expectAsMarked, lint } from './lint';

const ENUMS = `
import { defineEnum, Enum, Flag, IntEnum, IntFlag, StrEnum } from 'pyenum';
import { OpenEnum } from 'pyenum/extras';
export class Plan extends defineEnum<Plan>()(StrEnum, {
  FREE: { value: 'free', price: 0 },
  TEAM: { value: 'team', price: 12 },
}) {
  static readonly DEFAULT = Plan.FREE;
  costFor(seats: number) { return this.price * seats; }
}
export class Size extends defineEnum<Size>('Size')(Enum, ['S', 'M', 'name']) {
  static readonly USUAL = Size.M;
}
export class Twin extends defineEnum<Twin>()(Enum, { A: 1, SAME: 1, B: 2 }) {}
export enum Native { OFF, ON }
export class Level extends defineEnum<Level>()(IntEnum, Native) {}
export class Rank extends defineEnum<Rank>()(IntEnum, ['LOW', 'HIGH']) {}
export class Perm extends defineEnum<Perm>()(Flag, ['R', 'W']) {
  static readonly ALL = Perm.R.or(Perm.W);
}
export class Bits extends defineEnum<Bits>()(IntFlag, { A: 1, B: 2 }) {}
export class Open extends defineEnum<Open>()(OpenEnum, { A: 'a', B: 'b' }) {}
`;

const USES = `
import { Bits, Level, Open, Perm, Plan, Rank, Size, Twin } from './tables/index.js';
import { exact, isOneOf, type Only, type Plain } from 'pyenum/extras';
import { Ajv } from 'ajv';
declare const plan: Plan, size: Size, twin: Twin, level: Level, rank: Rank, perm: Perm, bits: Bits, open: Open;
declare const text: string, body: any, small: Only<typeof Size, 'S'>;

switch (plan) { case Plan.FREE: case Plan.TEAM: }
switch (plan) { case Plan.DEFAULT: case Plan.TEAM: }
switch (plan) { case Plan.DEFAULT: case Plan.FREE: } // reported: missing
switch (size) { case Size.S: case Size.M: case Size.name_: }
switch (size) { case Size.S: case Size.USUAL: case Size.name_: }
switch (size) { case Size.S: case Size.M: case Size.USUAL: } // reported: missing
switch (twin) { case Twin.SAME: case Twin.B: }
switch (twin) { case Twin.SAME: case Twin.A: } // reported: missing
switch (level) { case Level.OFF: case Level.ON: }
switch (level) { case Level.OFF: } // reported: missing
switch (perm) { case Perm.R: case Perm.W: }
switch (perm) { case Perm.R: case Perm.R.or(Perm.W): } // reported: missing
switch (open) { case Open.A: case Open.B: }
switch (open) { case Open.A: } // reported: missing
switch (small) { case exact(Size).S: }
if (!isOneOf(size, Size.S, Size.M)) switch (size) { case Size.name_: }

if (level) {} // reported: zero
if (perm.and(Perm.R)) {} // reported: flag
if (bits) {} // reported: flag
if (plan && size && rank && open && perm.has(Perm.R)) {}

JSON.parse(text) as { plan: Plan }; // reported: nested
JSON.parse(text) as Plain<{ plan: Plan; perm: Perm; open: Open }>;
body.perm as Perm; // strict: untyped
body.plan === Plan.FREE; // strict: compared

Object.values(Plan); // reported: unsealed
({ ...Plan }); // reported: unsealed
Size.name; // reported: field
size === (Size['name'] as unknown); // reported: field
[Size.name_, Plan.name, Size.names()];
Plan.length; // reported: length
Plan.members().length + Plan.name.length;
text in Perm; // reported: lookup
typeof bits === 'number'; // reported: typeof
[rank].sort(); // reported: sort
text + size; // reported: plus
localStorage.setItem(text, String(perm)); // reported: text
localStorage.setItem(text + plan + level + bits, [plan].sort().join());

structuredClone({ plan }); // reported: mistreated
new URLSearchParams({ size: String(size) }); // reported: mistreated
new URLSearchParams({ plan: String(plan), bits: String(bits) });
new Ajv().validate({}, open); // reported: untyped

class Labelled extends Plan { label() { return this.name; } } // reported: subclass
`;

test('in source', () => {
  const cwd = project({ 'tables/index.ts': ENUMS, 'uses.ts': USES });
  lint(cwd, ['tables/index.ts', 'uses.ts']).forEach(expectAsMarked);
});

test('built', () => {
  const built = emit(project({ 'index.ts': ENUMS }), 'index.ts');
  const cwd = project({
    ...installed('tables', built['index.d.ts'], 'tables'),
    'tables/index.js': built['index.js'],
    'uses.ts': USES,
  });
  lint(cwd, ['tables/index.d.ts', 'uses.ts']).forEach(expectAsMarked);
});

test("the members' length is suggested, where the class's own cannot be trusted", () => {
  const source = `import { defineEnum, Enum } from 'pyenum';
    class A extends defineEnum<A>()(Enum, ['X']) {}
    Color.length + A.length;`;
  expect(casesOf('no-native-idiom').rewrites(source)).toEqual([
    source.replace('A.length', 'A.members().length'),
  ]);
});

test('the field of a reserved name is suggested, where a member fits', () => {
  const { check, rewrites } = casesOf('no-native-idiom');
  const head = `import { defineEnum, enumeration, StrEnum } from 'pyenum';
    class Mode extends defineEnum<Mode>()(StrEnum, { auto: 'a', length: 'l', name: 'n', values: 'v' }) {}`;
  expect(rewrites(`${head} console.log(Mode.auto);`)).toEqual([`${head} console.log(Mode.auto_);`]);
  expect(rewrites(`${head} const label: string = Mode.name;`)).toEqual([]);
  check(`${head}
    Mode.length; // reported: field
    Mode.values().length;
    StrEnum.create('Field', 'id name').name; // reported: field
    @enumeration class Field extends StrEnum<typeof Field> {
      static readonly name_ = Field.auto();
      static title() { return this.name; }
    }
    Field.name; // strict: field
    ({ name: 1, name_: color }).name;
  `);
});

test('a cast of a field is replaced by a lookup of its name', () => {
  const head = `import { defineEnum, Enum } from 'pyenum'; class A extends defineEnum<A>()(Enum, ['X']) {}`;
  expect(casesOf('no-unchecked-cast').rewrites(`${head} A[text as keyof typeof A] as A;`)).toEqual([
    `${head} A.fromName(text);`,
  ]);
});

describe('sealed-class', () => {
  const { check, rewrites } = casesOf('sealed-class');
  const IMPORTS = "import { defineEnum, Enum, Flag, StrEnum, unique } from 'pyenum';";

  test('such a class needs no seal', () =>
    check(`${IMPORTS}
      const same = <T,>(x: T) => x;
      class A extends defineEnum<A>()(Enum, ['X']) { static readonly D = same(A.X); static readonly LIMIT = 3; }
      @unique class B extends defineEnum<B>()(Flag, ['X']) { label() { return ''; } }
      class Labelled<Self> extends StrEnum<Self> { label() { return ''; } }
      class C extends defineEnum<C>()(Labelled, ['X']) { title() { return this.label(); } }
    `));

  test('its type argument is the class itself', () =>
    check(`${IMPORTS}
      import { defineEnum as define } from 'pyenum';
      class A extends defineEnum<Color>()(Enum, ['X']) {} // reported: self
      class B extends define<A>('B')(Flag, ['X']) { label() { return ''; } } // reported: self
      class C extends defineEnum<typeof Color>()(Enum, ['X']) {} // reported: self
    `));

  test('its values are counted by its base', () =>
    check(`${IMPORTS}
      class A extends defineEnum<A>()(StrEnum, ['X']) { static override generateNextValue = () => 'a'; } // reported: nextValue
      class Upper<Self> extends StrEnum<Self> { static override generateNextValue(name: string) { return name; } }
      class B extends defineEnum<B>()(Upper, ['X']) {}
    `));

  test('a wrong type argument is fixed', () => {
    const source = `${IMPORTS} class A extends defineEnum<Color>()(Enum, ['X']) {}`;
    expect(rewrites(source)).toEqual([source.replace('<Color>', '<A>')]);
  });
});
