// How long `pyenum port` takes on a project, beside `ast.parse` on every Python file in it.
// `node spec/bench/port.mjs <folder>...` measures real projects, and so runs their code.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

const PYTHON = process.env.PYENUM_PYTHON ?? 'python3';
const CLI = resolve(import.meta.dirname, '../../dist/cjs/port/cli.js');
const ROUNDS = 3;

const PARSE = `import ast, contextlib, pathlib, sys
for file in pathlib.Path(sys.argv[1]).rglob("*.py"):
    with contextlib.suppress(SyntaxError):
        ast.parse(file.read_bytes())`;

// Node cannot tell the processor time of a child process, and Python can.
const TIME = `import os, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
print(os.times().children_user + os.times().children_system)`;

const seconds = (command) => +execFileSync(PYTHON, ['-c', TIME, ...command], { encoding: 'utf8' });

/** One line, from the best processor time of each command. They take turns. */
export function compareWithParsing(folder) {
  const port = [process.execPath, CLI, 'port', folder, '--partial', '--python', PYTHON];
  const commands = [[PYTHON, '-c', PARSE, folder], [...port, '--plain'], port];
  const rounds = Array.from({ length: ROUNDS }, () => commands.map(seconds));
  const [parsing, plain, classes] = commands.map((_, i) => Math.min(...rounds.map((r) => r[i])));
  const beside = (time) => `${time.toFixed(1)} s (ratio ${(time / parsing).toFixed(2)})`;
  return `ast.parse ${parsing.toFixed(1)} s, --plain ${beside(plain)}, classes ${beside(classes)}`;
}

if (process.argv[1] === import.meta.filename) {
  for (const folder of process.argv.slice(2)) {
    console.log(`${folder}: ${compareWithParsing(folder)}`);
  }
}
