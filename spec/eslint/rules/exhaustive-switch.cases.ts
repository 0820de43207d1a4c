import { transformSync } from 'esbuild';
import ts from 'typescript';
import { casesOf, installed } from '../cases';

const { check, messages, rewrites } = casesOf('exhaustive-switch');

test('a missed member, with no default', () =>
  check(`
    switch (color) { case Color.RED: case Color.GREEN: } // reported
    switch (color) { case Color.RED: case Color.GREEN: case Color.BLUE: }
    switch (color) { case Color.RED: default: }
    switch (color) {} // reported
    switch (order.status) { case Status.NEW: } // reported
    switch (order.lines?.[0].color) { case Color.RED: case null: } // reported
    switch (order.lines?.[0].color) { case Color.RED: case Color.GREEN: case Color['BLUE']: }
    switch (text ? Status.NEW : Status.PAID) { case Status.NEW: case Status.PAID: }
    switch (text ? status : level) { case Status.NEW: case Status.PAID: case Level.ON: } // reported
    switch (text ? status : level) { case Status.NEW: case Status.PAID: case Level.ON: case Level.OFF: }
    switch (command) { case Command.Quit: }
  `));

test('a switch on the name or the value', () =>
  check(`
    import { Enum, enumeration } from 'pyenum';
    import { Variant } from 'pyenum/extras';
    switch (color.name) { case 'RED': } // reported
    switch (color.name) { case 'RED': case 'GREEN': case 'BLUE': }
    switch (color.name) { case 'RED': default: }
    switch (order.lines?.[0].color?.name) { case 'RED': case undefined: } // reported
    switch (status.value) { case 'new': } // reported
    switch (status.value) { case 'new': case 'paid': }
    switch (status.value) { case Status.NEW.value: } // reported
    switch (status.value) { case Status.NEW.value: case 'paid': }
    switch (status.name) { case Status.NEW.name: case Status.PAID.name: }
    switch (status.value) { case 'new': case text: }
    switch (animal.name) { case 'ANT': } // reported
    switch (color.value) { case 1: }
    switch (perm.name) { case 'R': }
    switch (command.name) { case 'Quit': } // reported
    switch (command.name) { case 'Quit': case 'Paint': }
    switch (command.name) { case Command.Quit.name: case 'Paint': }
    switch (new Error().name) { case 'Error': }
    () => { if (status === Status.NEW) return; switch (status.name) { case 'PAID': } };
    () => { if (status.name === 'NEW') return; switch (status.name) { case 'PAID': } };
    () => { if (command === Command.Quit) return; switch (command.name) { case 'Paint': } }; // strict
    @enumeration class Mode extends Enum<typeof Mode> {
      static readonly auto_ = Mode.member(1);
      static readonly SAME = Mode.member(1);
      static readonly on = Mode.auto();
      static readonly DEFAULT = Mode.on;
    }
    (m: Mode) => { switch (m.name) { case 'auto': case 'on': } };
    (m: Mode) => { switch (m.name) { case 'on': } }; // reported
    @enumeration class Step extends Variant<typeof Step> {
      static readonly Quit = Step.member();
      static readonly Move = Step.member((by: number) => by);
      static readonly Exit = Step.Quit;
    }
    (s: Step) => { switch (s.name) { case 'Quit': case 'Move': } };
    (s: Step) => { switch (s.name) { case 'Move': } }; // reported
  `));

test('each kind of enum', () =>
  check(`
    import { Enum, StrEnum, enumeration } from 'pyenum';
    switch (animal) { case Animal.ANT: } // reported
    switch (animal) { case Animal.ANT: case Animal.BEE: }
    switch (perm) { case Perm.R: case Perm.R.or(Perm.W): } // reported
    switch (perm) { case Perm.R: case Perm.W: }
    switch (bits) { case Bits.A: } // reported
    switch (bits) { case Bits.A: case Bits.B: }
    switch (open) { case Open.A: } // reported
    switch (open) { case Open.A: case Open.B: }
    @enumeration class Bare extends Enum { static readonly A = Bare.auto(); static readonly B = Bare.auto(); }
    switch (Bare.fromValue(1)) { case Bare.A: } // reported
    switch (Bare.fromValue(1)) { case Bare.A: case Bare.B: }
    @enumeration class Mode extends StrEnum<typeof Mode> { static readonly auto_ = Mode.auto(); static readonly on = Mode.auto(); }
    switch (Mode.fromValue(1)) { case Mode.on: } // reported
    switch (Mode.fromValue(1)) { case Mode.on: case Mode.auto_: }
    @enumeration class Said extends Enum<typeof Said> { static readonly A: Said = Said.auto(); static readonly B: Said = Said.auto(); }
    switch (Said.A) { case Said.A: } // reported
    switch (Said.A) { case Said.A: case Said.B: }
    const Made = Enum.create('Made', 'name other');
    switch (Made.other) { case Made.name_: case Made.other: }
    switch (Enum.create('Dynamic', text).fromValue(1)) {}
  `));

test('other names for a member', () =>
  check(`
    import { Enum, enumeration } from 'pyenum';
    import * as all from './enums.js';
    const { RED, GREEN: VERT } = Color, SKY = Color.BLUE;
    switch (color) { case Color.CRIMSON: case Color.GREEN: case all.Color.BLUE: }
    switch (color) { case Color.CRIMSON: case Color.RED: case Color.GREEN: } // reported
    switch (color) { case RED: case VERT: case SKY: }
    switch (color) { case RED: case SKY: } // reported
    @enumeration class Twin extends Enum<typeof Twin> {
      static readonly A = Twin.member(1);
      static readonly SAME = Twin.member(1);
      static readonly B = Twin.auto();
      static readonly DEFAULT = Twin.B;
    }
    switch (Twin.A) { case Twin.A: case Twin.B: }
    switch (Twin.A) { case Twin.SAME: case Twin.DEFAULT: }
    switch (Twin.A) { case Twin.B: case Twin.DEFAULT: } // reported
  `));

test('a case that may be any member counts as one', () =>
  check(`
    switch (color) { case Color.RED: case Color.GREEN: case Color.fromValue(3): }
    switch (color) { case Color.RED: case Color.fromValue(3): } // reported
  `));

test('subsets and generics', () =>
  check(`
    import type { AnyMember } from 'pyenum';
    import { exact, isOneOf, type Only } from 'pyenum/extras';
    declare const warm: Only<typeof Color, 'RED' | 'GREEN'>;
    const { RED, GREEN } = exact(Color);
    switch (warm) { case RED: case exact(Color).GREEN: }
    switch (warm) { case RED: } // reported
    if (isOneOf(color, RED, GREEN)) switch (color) { case Color.RED: case Color.GREEN: }
    <E extends Status>(e: E) => { switch (e) { case Status.NEW: } }; // reported
    <E extends AnyMember>(e: E, other: E) => { switch (e) { case other: } };
    (s: Readonly<Status>) => { switch (s) { case Status.NEW: case Status.PAID: } };
    (s: Readonly<Status>) => { switch (s) { case Status.NEW: } }; // reported
  `));

test('what an if has ruled out is not missed', () =>
  check(`
    () => { if (color === Color.RED || Color.BLUE === color) return; switch (color) { case Color.GREEN: } };
    () => { if (color === Color.RED) { throw 1; } switch (color) { case Color.GREEN: } }; // reported
    () => { if (status === Status.NEW) console.log(); switch (status) { case Status.PAID: } }; // reported
    () => { if (order.status === Status.NEW) return; switch (status) { case Status.PAID: } }; // reported
    while (status !== Status.NEW) switch (status) { case Status.PAID: }
    if (order.status !== Status.NEW) { const { status: s } = order; switch (s) { case Status.PAID: } }
    if (order.status !== Status.NEW) { const s = order.status; switch (s) { case Status.PAID: } }
    if (status !== Status.NEW) switch (status) { case Status.PAID: }
    if (status === Status.NEW) {} else switch (status) { case Status.PAID: }
  `));

test('the message names the members, and the suggestion adds them', () => {
  const source = 'switch (color) {\n  case Color.GREEN:\n    break;\n}';
  expect(messages(source)[0].message).toMatch(/^This switch misses RED, BLUE\./);
  expect(rewrites(source)).toEqual([
    "switch (color) {\n  case Color.RED:\n  case Color.BLUE:\n    throw new Error('not implemented');\n  case Color.GREEN:\n    break;\n}",
    'switch (color) {\n  case Color.GREEN:\n    break;\n  default:\n    break;\n}',
  ]);
});

test('the last case does not fall through to a default that is added', () => {
  const source = 'switch (status) {\n  case Status.NEW:\n    text.trim(); // why\n}';
  const options = { compilerOptions: { noFallthroughCasesInSwitch: true } };
  expect(rewrites(source, options).at(-1)).toBe(
    source.replace('// why', '// why\n    break;\n  default:\n    break;'),
  );
});

test('break and continue leave, as return does', () =>
  check(`
    for (const s of Status.members()) { if (s === Status.NEW) continue; switch (s) { case Status.PAID: } }
    for (const s of Status.members()) { if (s === Status.NEW) { break; } switch (s) { case Status.PAID: } }
    for (const c of Color.members()) { if (c === Color.RED) continue; switch (c) { case Color.BLUE: } } // reported
  `));

test('a guard by includes, has, equals or isOneOf', () =>
  check(`
    import { isOneOf } from 'pyenum/extras';
    const WARM = [Color.RED, Color.GREEN], COLD = new Set<Color>([Color.BLUE]);
    () => { if ([Color.RED, Color.GREEN].includes(color)) return; switch (color) { case Color.BLUE: } };
    () => { if ([Color.RED].includes(color)) return; switch (color) { case Color.BLUE: } }; // reported
    () => { if (!WARM.includes(color)) return; switch (color) { case Color.CRIMSON: case Color.GREEN: } };
    () => { if (!WARM.includes(color)) return; switch (color) { case Color.RED: case Color.BLUE: } }; // reported
    if (!COLD.has(color)) switch (color) { case Color.RED: case Color.GREEN: }
    () => { if (status.equals(Status.NEW)) return; switch (status) { case Status.PAID: } };
    () => { if (Color.RED.equals(color)) return; else if (COLD.has(color)) return; switch (color) { case Color.GREEN: } };
    () => { if (color.equals(Color.RED)) return; switch (color) { case Color.GREEN: } }; // reported
    () => { if (isOneOf(color, Color.RED, Color.BLUE)) return; switch (color) { case Color.GREEN: } };
    if (color === Color.RED || color.equals(Color.BLUE)) switch (color) { case Color.RED: case Color.BLUE: }
    if (color === Color.RED || text) switch (color) { case Color.RED: } // reported
    (c?: Color) => { if (!c) return; switch (c) { case Color.RED: } }; // reported
    (c?: Color) => { if (c !== undefined) switch (c) { case Color.RED: } }; // reported
  `));

test('after a guard that cannot be read, the switch may be complete', () =>
  check(`
    declare const isWarm: (color: Color) => boolean, warm: Color[];
    if (isWarm(color)) switch (color) { case Color.RED: } // strict
    if (warm.includes(color)) switch (color) { case Color.RED: } // strict
    switch (status) { case Status.NEW: break; default: switch (status.name) { case 'PAID': } } // strict
    switch (status.name) { case 'NEW': break; default: switch (status.value) { case 'paid': } } // strict
    switch (text) { default: switch (status.value) { case 'paid': } } // reported
    () => { if (status.name === 'NEW') return; switch (status) { case Status.PAID: } }; // strict
    () => { if (status.equals('new')) return; switch (status) { case Status.PAID: } }; // strict
  `));

describe('an alias of an auto() member, in a built package', () => {
  const source = `import { Enum, enumeration, type Member } from 'pyenum';
    @enumeration export class Size extends Enum<typeof Size> {
      static readonly S = Size.auto();
      static readonly M = Size.auto();
      static readonly DEFAULT = Size.M;
      static readonly SMALL = Size.alias(Size.S);
    }`;
  // As the compiler writes it.
  const types = `import { Enum, type Member } from 'pyenum';
    export declare class Size extends Enum<typeof Size> {
      static readonly S: Member<Size, number>;
      static readonly M: Member<Size, number>;
      static readonly DEFAULT: Member<Size, number>;
      static readonly SMALL: Size;
    }`;
  const compiled = (compilerOptions) => ts.transpileModule(source, { compilerOptions }).outputText;
  const linted = (script, lines) =>
    check(`import { Size } from './built/index.js'; declare const size: Size;\n${lines}`, {
      files: { ...installed('sizes', types, 'built'), 'built/index.js': script },
    });

  test.each([
    ['fields', compiled({ target: 'es2022' })],
    ['assignments', compiled({ target: 'es2020', experimentalDecorators: true })],
    ['calls', transformSync(source, { loader: 'ts', target: 'es2020', minify: true }).code],
  ])('whose statics became %s', (_, script) =>
    linted(
      script,
      `switch (size) { case Size.S: case Size.M: }
      switch (size) { case Size.SMALL: case Size.DEFAULT: }
      switch (size) { case Size.M: case Size.DEFAULT: } // reported
      switch (size) { case Size.S: case Size.SMALL: } // reported`,
    ),
  );

  test('whose JavaScript is elsewhere', () =>
    linted("export * from './chunk.js';", 'switch (size) { case Size.S: case Size.M: } // strict'));
});
