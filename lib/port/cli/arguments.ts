import { parseArgs } from 'node:util';
import { Failure } from '../failure.js';
import { isVariableName } from '../model/syntax.js';
import type { Options } from '../reconcile/options.js';
import type { PythonRequest } from '../run/run-python.js';

export const HELP = `Usage: pyenum port <folder | file.py | "glob" | module>... [options]

Writes the enums of a Python project as TypeScript classes or plain objects.
This imports the modules that may define one, and so RUNS them: port only code
that you trust. Of a module that cannot be imported, it runs only the enums and
the definitions that they need.

Options:
  -o, --output <file>     Write to this file, not to standard output. Its names
                          and your code in its marked places are kept. A file
                          that this command did not write is never overwritten.
      --plain             Write plain objects and union types, which import
                          nothing. Every run replaces such a file as a whole.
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
                          project's .venv, else python3, else python, else the
                          npm package pyodide. "pyodide" always chooses that.
  -h, --help              Show this text.
  -v, --version           Show the version.

Exit code: 0 on success, 1 if --check finds a difference, 2 on any error.
`;

export type Request = PythonRequest & Options & { readonly output: string | undefined };

function misuse(problem: string): never {
  throw new Failure(`${problem}; see pyenum --help`);
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        output: { type: 'string', short: 'o' },
        only: { type: 'string', multiple: true },
        exclude: { type: 'string', multiple: true },
        rename: { type: 'string', multiple: true },
        check: { type: 'boolean', default: false },
        plain: { type: 'boolean', default: false },
        partial: { type: 'boolean', default: false },
        'no-import': { type: 'boolean', default: false },
        python: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
  } catch (error) {
    return misuse((error as Error).message.split(/\.\s/)[0]!);
  }
}

function readRename(text: string): [from: string, to: string] {
  const [from, to, ...rest] = text.split('=').map((part) => part.trim());
  if (!from || !to || rest.length > 0) misuse(`--rename takes Old=New, not ${text}`);
  if (!isVariableName(to)) misuse(`--rename cannot use ${to}, which is no name for a class`);
  return [from, to];
}

export function readArguments(args: string[]): Request | 'help' | 'version' {
  const { values, positionals } = parse(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [command, ...targets] = positionals;
  const { output, python, check, plain, partial } = values;
  const only = values.only?.flatMap((names) => names.match(/[^\s,]+/g) ?? []) ?? null;
  const exclude =
    values.exclude?.flatMap((patterns) => patterns.split(',')).map((each) => each.trim()) ?? [];
  const renames = values.rename?.flatMap((pairs) => pairs.split(',')).map(readRename) ?? [];
  if (command !== 'port')
    misuse(command ? `there is no command ${command}` : 'give the command port');
  if (!targets.length) misuse('give a folder, a Python file or a module name');
  if (only?.length === 0 || [output, python, ...targets, ...exclude].includes(''))
    misuse('an argument is empty');
  if (check && !output) misuse('--check needs the file to compare, given with -o');
  return {
    targets,
    only,
    exclude,
    renames,
    output,
    python,
    check,
    plain,
    partial,
    mayImport: !values['no-import'],
  };
}
