import { existsSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { Failure } from '../failure.js';
import { isVariableName, printable } from '../model/syntax.js';
import type { Options } from '../reconcile/options.js';
import { namesCommand } from '../run/find-python.js';
import type { PythonRequest } from '../run/run-python.js';
import { CONFIG, findConfig, readConfig } from './config-file.js';

export const HELP = `Usage: pyenum port [folder | file.py | "glob" | module]... [options]

Writes a Python project's enums as classes, plain objects or native enums.
This imports the modules that may define one, and so RUNS them: port only code
that you trust. Of a module that cannot be imported, it runs only the enums and
the definitions that they need.

Without targets, the arguments come from the nearest pyenum.json, as in
{ "targets": ["src"], "output": "enums.ts", "native": true }. Options override it.

Options:
  -o, --output <file>     Write to this file, not to standard output. Its names
                          and your code in its marked places are kept. A file
                          that this command did not write is never overwritten.
      --plain             Write plain objects and union types, which import
                          nothing. Every run replaces such a file as a whole.
      --native            As --plain, with TypeScript's own enums for the objects.
      --labels            With --plain or --native, add a table of labels by value
                          for each enum whose members have a label.
      --pascal-case       With --plain or --native, write ON_HOLD as OnHold.
      --by-name <A,B>     With --plain or --native, write these enums with their
                          names as values, as GraphQL sends them. "*" is all
                          but the flags, which keep their values.
      --partial           If some enums cannot be ported, write the rest and name
                          them. Those that the -o file has stay as they are.
      --exclude <pattern> Leave out a folder, file or module, or an enum as in
                          orders.Status. May be repeated.
      --only <A,B>        Port only these enums. Outer.Inner names a nested one.
      --rename <A=B>      Call an enum B. A is its name, or the end of its dotted
                          path, as in orders.Status=OrderState. May be repeated.
      --check             Write nothing. Name what the -o file declares
                          differently from the Python source.
      --no-import         Import no module of the project. Run only the enums
                          and the definitions that they need.
      --python <path>     The Python to use, 3.9 or later, or an environment's
                          folder. By default: the active environment's, else the
                          project's .venv, else python3, python or py, else the
                          npm package pyodide. "pyodide" always chooses that.
  -h, --help              Show this text.
  -v, --version           Show the version.

Exit code: 0 on success, 1 if --check finds a difference, 2 on any error.
`;

export interface Request extends PythonRequest, Options {
  /** The folder to run in, to which all the paths are relative. */
  readonly folder: string;
  readonly output: string | undefined;
}

/** The options that decide what a file has, and so belong in the command that makes it again. */
const SHAPING = {
  output: { type: 'string', short: 'o' },
  plain: { type: 'boolean' },
  native: { type: 'boolean' },
  labels: { type: 'boolean' },
  'pascal-case': { type: 'boolean' },
  'by-name': { type: 'string', multiple: true },
  only: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  rename: { type: 'string', multiple: true },
} as const;

/** Those, and the options that say only how to run. */
const OPTIONS = {
  ...SHAPING,
  partial: { type: 'boolean' },
  check: { type: 'boolean' },
  'no-import': { type: 'boolean' },
  python: { type: 'string' },
} as const;

type Flags = ReturnType<typeof parse>['values'];
type Arguments = Flags & { targets: string[]; folder: string; remake?: string };

function misuse(problem: string): never {
  throw new Failure(`${problem}; see pyenum --help`);
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        ...OPTIONS,
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
  } catch (error) {
    return misuse((error as Error).message.split(/\.\s/)[0]!);
  }
}

const readNames = (text: string): string[] => text.match(/[^\s,]+/g) ?? [];

function readRename(text: string): [from: string, to: string] {
  const [from, to, ...rest] = text.split('=').map((part) => part.trim());
  if (!from || !to || rest.length > 0) misuse(`--rename takes Old=New, not ${text}`);
  if (!isVariableName(to)) misuse(`--rename cannot use ${to}, which is no name for a class`);
  return [from, to];
}

/** With the same slashes on every system, since it may go into the file. */
const pathFrom = (folder: string, path: string): string =>
  relative(folder, path).replaceAll(sep, '/') || '.';

/** The paths in a value of --exclude, made to start from the folder of pyenum.json. */
function exclusionsFrom(folder: string, patterns: string): string {
  if (existsSync(patterns)) return pathFrom(folder, patterns);
  // Any other is a module, an enum or a pattern that fits in any folder.
  const leadsUp = (each: string): boolean =>
    /^\.\.[\\/]/.test(each) && (existsSync(each) || !existsSync(resolve(folder, each)));
  const moved = (each: string): string =>
    leadsUp(each.trim()) ? pathFrom(folder, each.trim()) : each;
  return patterns.split(',').map(moved).join();
}

function commandFor(flags: Flags): string {
  const words = (Object.keys(SHAPING) as (keyof typeof SHAPING)[]).flatMap((name) =>
    [flags[name] ?? []].flat().flatMap((value) => {
      if (typeof value === 'boolean') return `--${name}`;
      return [`--${name}`, /^[\w.,=/-]+$/.test(value) ? value : `"${value}"`];
    }),
  );
  return ['npx pyenum port', ...words].join(' ');
}

/** The arguments of the nearest pyenum.json, overridden by the flags. Paths start from its folder. */
function withConfig(given: Flags): Arguments {
  const file = findConfig();
  if (!file) misuse(`give a folder, a Python file or a module name, or list them in ${CONFIG}`);
  const kinds = { targets: OPTIONS.only, ...OPTIONS };
  const saved = readConfig(file, kinds) as Flags & { targets: string[] };
  const folder = dirname(file);

  const flags = { ...given };
  if (given.output) flags.output = pathFrom(folder, given.output);
  const python = given.python && statSync(given.python, { throwIfNoEntry: false });
  if (python && (python.isFile() || !namesCommand(given.python!)))
    flags.python = resolve(given.python!);
  if (given.exclude && folder !== process.cwd())
    flags.exclude = given.exclude.map((patterns) => exclusionsFrom(folder, patterns));
  // --plain and --native are one choice.
  const values = { ...saved, ...(given.plain && { native: false }), ...flags };
  const place = values.output ? pathFrom(dirname(resolve(folder, values.output)), file) : CONFIG;
  return { ...values, folder, remake: printable(`\`${commandFor(flags)}\` beside ${place}`) };
}

export function readArguments(args: string[]): Request | 'help' | 'version' {
  const { values: flags, positionals } = parse(args);
  if (flags.help) return 'help';
  if (flags.version) return 'version';
  const [command, ...named] = positionals;
  if (command !== 'port')
    misuse(command ? `there is no command ${command}` : 'give the command port');
  const values: Arguments =
    named.length > 0 ? { ...flags, targets: named, folder: '.' } : withConfig(flags);
  const { targets, folder, remake, output, python } = values;
  const { check = false, partial = false, native = false, labels = false } = values;
  const plain = native || values.plain === true;
  const only = values.only?.flatMap(readNames) ?? null;
  const byName = values['by-name']?.flatMap(readNames) ?? [];
  const exclude =
    values.exclude?.flatMap((patterns) => patterns.split(',')).map((each) => each.trim()) ?? [];
  const renames = values.rename?.flatMap((pairs) => pairs.split(',')).map(readRename) ?? [];
  if (labels && !plain) misuse('--labels needs --plain or --native, as a class has its own labels');
  const pascalCase = values['pascal-case'] === true;
  if (pascalCase && !plain)
    misuse(
      "--pascal-case needs --plain or --native; in a class, a member's name must stay Python's",
    );
  if (byName.length > 0 && !plain)
    misuse('--by-name needs --plain or --native; a class has both forms, so call its fromName');
  const texts = [output, python, ...targets, ...exclude, ...(values['by-name'] ?? [])];
  if (only?.length === 0 || texts.includes('')) misuse('an argument is empty');
  if (check && !output) {
    const hint = !remake && findConfig() ? `; to use ${CONFIG}, give no targets` : '';
    misuse(`--check needs the file to compare, given with -o${hint}`);
  }
  return {
    targets,
    folder,
    remake,
    only,
    byName,
    exclude,
    renames,
    output,
    python,
    check,
    plain,
    native,
    labels,
    pascalCase,
    partial,
    withMigrations: false,
    judgedAsClasses: [],
    mayImport: !values['no-import'],
  };
}
