// Runs one rule on a few lines, which can use the enums below.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch } from '../fixtures/scratch';
import { expectAsMarked, lint, pyenum, rewritesOf } from './lint';

const ENUMS = `
import { Enum, Flag, IntEnum, IntFlag, StrEnum, enumeration } from 'pyenum';
import { OpenEnum, Variant } from 'pyenum/extras';
@enumeration export class Color extends Enum<typeof Color> {
  static readonly RED = Color.member(1);
  static readonly GREEN = Color.auto();
  static readonly BLUE = Color.auto();
  static readonly CRIMSON = Color.alias(Color.RED);
}
@enumeration export class Status extends StrEnum<typeof Status> {
  static readonly NEW = Status.auto();
  static readonly PAID = Status.auto();
}
@enumeration export class Level extends IntEnum<typeof Level> {
  static readonly OFF = Level.member(0);
  static readonly ON = Level.auto();
}
@enumeration export class Perm extends Flag<typeof Perm> {
  static readonly R = Perm.auto();
  static readonly W = Perm.auto();
}
@enumeration export class Open extends OpenEnum<typeof Open> {
  static readonly A = Open.member('a');
  static readonly B = Open.member('b');
}
@enumeration export class Command extends Variant<typeof Command> {
  static readonly Quit = Command.member();
  static readonly Paint = Command.member((color: Color) => ({ color }));
}
export const Animal = Enum.create('Animal', 'ANT BEE');
export type Animal = InstanceType<typeof Animal>;
export const Bits = IntFlag.create('Bits', 'A B');
export type Bits = InstanceType<typeof Bits>;
export interface Order { id: number; status: Status; lines?: { color: Color | null }[] }
export interface Tree { children: Tree[]; leaf?: { color: Color } }
export declare const color: Color, status: Status, level: Level, perm: Perm, open: Open;
export declare const animal: Animal, bits: Bits, order: Order, tree: Tree, command: Command;
export declare const text: string;
`;

const NAMES =
  `Color, Status, Level, Perm, Open, Command, Animal, Bits, type Order, type Tree, color,
  status, level, perm, open, animal, bits, order, tree, command, text`.replace(/\s+/g, ' ');
const HEAD = `import { ${NAMES} } from './enums.js';\n`;

/** A user's package with these files, which has pyenum and the checkout's other packages. */
export function project(files) {
  const cwd = scratch({ 'package.json': '{ "name": "app" }', ...files }, { inCheckout: true });
  mkdirSync(join(cwd, 'node_modules'), { recursive: true });
  // On Windows, a junction needs no privilege. Elsewhere it is a symbolic link.
  symlinkSync(ROOT, join(cwd, 'node_modules/pyenum'), 'junction');
  return cwd;
}

export function casesOf(rule) {
  const config = { ...pyenum.configs.strict, rules: { [`pyenum/${rule}`]: 'error' } };

  function run(source, { files = {}, name = 'case.tsx', head = HEAD, ...options } = {}) {
    const all = { 'enums.ts': ENUMS, ...files, [name]: head + source };
    const roots = Object.keys(files).filter((file) => /^(?!node_modules).*\.tsx?$/.test(file));
    // Loading Node's types would take longer than all the rest of a case.
    const types = source.includes("'node:") ? ['node'] : [];
    const compilerOptions = { types, ...options.compilerOptions };
    return lint(project(all), [name, ...roots], { config, ...options, compilerOptions })[0];
  }

  return {
    check: (source, options = {}) => expectAsMarked(run(source, options)),
    messages: (source, options = {}) => run(source, options).messages,
    /** The source after each fix or suggestion. Each must compile, and be reported no more. */
    rewrites(source, options = {}) {
      const { text, messages } = run(source, options);
      return rewritesOf({ text, messages }).map((rewritten) => {
        const after = run(rewritten, { ...options, head: '' });
        expect([after.errors(), after.messages.length]).toEqual([[], messages.length - 1]);
        return rewritten.replace(HEAD, '');
      });
    },
  };
}

/** The files of a package with these declarations, installed in `folder`. */
export function installed(name, types, folder = `node_modules/${name}`) {
  return { [`${folder}/package.json`]: JSON.stringify({ name }), [`${folder}/index.d.ts`]: types };
}
