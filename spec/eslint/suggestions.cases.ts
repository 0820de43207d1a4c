// Each kind of suggestion is applied and run. It must give what the line meant, as with a native enum.
import ts from 'typescript';
import { project } from './cases';
import { lint, rewritesOf } from './lint';

const HEAD = `import { defineEnum, Enum, Flag, IntEnum, OrderedEnum, StrEnum } from 'pyenum';
class Color extends defineEnum<Color>()(Enum, { RED: 'red', GREEN: 'green' }) {}
class Level extends defineEnum<Level>()(IntEnum, { OFF: 0, TEN: 10, TWO: 2 }) {}
class Rank extends defineEnum<Rank>()(OrderedEnum, { B: 1, A: 2 }) {}
class Code extends defineEnum<Code>()(Enum, { B: 1, A: 2 }) {}
class Perm extends defineEnum<Perm>()(Flag, ['R', 'W']) {}
class Field extends defineEnum<Field>()(StrEnum, { name: 'n' }) {}
const text = (given: string) => given;
`;

/** The body of a function, and what it returns after each suggestion, as JSON. */
const CASES = [
  ['return Perm.R.and(Perm.W) ? 1 : 2;', [2]],
  ['const none = Perm.fromValue(0); return !none;', [true]],
  ['const none = Perm.fromValue(0); return none && "shown";', [false]],
  ['return Level.OFF ? 1 : 2;', [2]],
  // React shows a 0, and nothing for false.
  ['return Level.OFF && "shown";', [false]],
  ['return Level.TEN && "shown";', ['shown']],
  ['const c: Color = text("red") as unknown as Color; return c === Color.RED;', [true]],
  ['const l: Level = text("10") as unknown as Level; return l === Level.TEN;', [true]],
  ['const c: Color = Color[text("RED") as keyof typeof Color] as Color; return c.name;', ['RED']],
  ['return Number.isInteger(Level.TEN);', [true]],
  ['return "is-" + Color.RED;', ['is-red']],
  ['return Color.tryFromValue(`${Color.RED}`) === Color.RED;', [true]],
  ['return Field.name;', ['n']],
  ['return Code.length;', [2]],
  ['return text("RED") in Color;', [true, false]],
  ['return Object.keys(Color).includes(text("GREEN"));', [true]],
  ['return Object.values(Color).includes(text("green") as never);', [true]],
  ['return [Level.TEN, Level.TWO].sort();', [[2, 10]]],
  ['return [Rank.A, Rank.B].sort();', [[1, 2]]],
  ['return [Code.A, Code.B].sort();', [[1, 2]]],
  ['return Object.keys(Color);', [['RED', 'GREEN']]],
  [
    'return Object.values(Code).reverse();',
    [
      [2, 1],
      [2, 1],
    ],
  ],
  ['return Object.entries(Code).map(([name]) => name);', [['B', 'A']]],
  [
    'let sent; (sent = new URLSearchParams({ color: String(Color.RED) })); return String(sent);',
    ['color=red'],
  ],
  [
    'const seen = [];\nswitch (Color.fromValue("red")) {\n  case Color.RED:\n    seen.push(1);\n}\nreturn seen;',
    [[1], [1]],
  ],
  [
    'switch (Color.fromValue("green")) {\n  case Color.RED:\n    return 1;\n}\nreturn 2;',
    ['not implemented', 2],
  ],
  ['class A extends Enum<typeof A> { static X = A.member(1); }\nreturn A.names();', [['X']]],
  ['class A extends Enum<typeof A> { static X = 1; }\nreturn typeof A.X;', ['object']],
];

function resultOf(source) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  const exported = {};
  new Function('require', 'exports', outputText)(require, exported);
  try {
    return JSON.parse(JSON.stringify(exported.run()));
  } catch (error) {
    return error.message;
  }
}

let results;
beforeAll(() => {
  const files = CASES.map(([body], i) => [`${i}.ts`, `${HEAD}export function run() {\n${body}\n}`]);
  const names = files.map(([name]) => name);
  results = lint(project(Object.fromEntries(files)), names, { compilerOptions: { types: [] } });
});

test.each(CASES.map(([body, expected], i) => [body, expected, i]))('%s', (_, expected, i) =>
  expect(rewritesOf(results[i]).map(resultOf)).toEqual(expected),
);
