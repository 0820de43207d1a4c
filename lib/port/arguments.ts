import { parseArgs } from 'node:util';
import { Failure } from './failure.js';

export const HELP = `Usage: pyenum port <file.py | module>... [options]

Writes the enums that Python modules define as TypeScript classes.
This imports the modules, and so RUNS them: port only code that you trust.

Options:
  -o, --output <file>   Write to this file, not to standard output. A file that
                        this command did not write is never overwritten.
      --only <A,B>      Port only these enums. Outer.Inner names a nested one.
      --check           Write nothing. Show how the -o file differs, if it does.
      --python <path>   The Python to use, 3.9 or later. By default: the active
                        virtual environment's, else python3, else python.
  -h, --help            Show this text.
  -v, --version         Show the version.

Exit code: 0 on success, 1 if --check finds a difference, 2 on any error.
`;

export interface Request {
  readonly targets: string[];
  readonly only: string[] | null;
  readonly output: string | undefined;
  readonly python: string | undefined;
  readonly check: boolean;
}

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
        check: { type: 'boolean', default: false },
        python: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
  } catch (error) {
    return misuse((error as Error).message.split(/\.\s/)[0]!);
  }
}

export function readArguments(args: string[]): Request | 'help' | 'version' {
  const { values, positionals } = parse(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [command, ...targets] = positionals;
  const { output, python, check } = values;
  const only = values.only?.flatMap((names) => names.match(/[^\s,]+/g) ?? []) ?? null;
  if (command !== 'port')
    misuse(command ? `there is no command ${command}` : 'give the command port');
  if (!targets.length) misuse('give a Python file or a module name');
  if (only?.length === 0 || [output, python, ...targets].includes(''))
    misuse('an argument is empty');
  if (check && !output) misuse('--check needs the file to compare, given with -o');
  return { targets, only, output, python, check };
}
