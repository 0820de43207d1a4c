// How long `pyenum port` takes on a project, beside `ast.parse` on every Python file in it.
// `node spec/bench/port.mjs <folder>...` measures real projects, and so runs their code.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

const PYTHON = process.env.PYENUM_PYTHON ?? 'python3';
const CLI = resolve(import.meta.dirname, '../../dist/cjs/port/cli.js');
const ROUNDS = 3;

const PARSE = `import ast, contextlib, pathlib, sys
for file in pathlib.Path(sys.argv[1]).rglob("*.py"):
    with contextlib.suppress(SyntaxError):
        ast.parse(file.read_bytes())`;

// Node cannot tell the processor time of a child process, and Python can.
const TIME = `import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print([used.ru_utime + used.ru_stime, used.ru_maxrss / 1024])`;

/** Its processor time in seconds, and the megabytes of its largest process. */
const costOf = (command) =>
  JSON.parse(execFileSync(PYTHON, ['-c', TIME, ...command], { encoding: 'utf8' }));
const seconds = (command) => costOf(command)[0];
const portOf = (target, python) => [process.execPath, CLI, 'port', target, '--python', python];

/** One line, from the best processor time of each command. They take turns. */
export function compareWithParsing(folder) {
  const [port, onPyodide] = [PYTHON, 'pyodide'].map((each) => [
    ...portOf(folder, each),
    '--partial',
  ]);
  const commands = [
    [PYTHON, '-c', PARSE, folder],
    [...port, '--plain'],
    port,
    [...onPyodide, '--plain'],
  ];
  const rounds = Array.from({ length: ROUNDS }, () => commands.map(seconds));
  const [parsing, plain, classes, pyodide] = commands.map((_, i) =>
    Math.min(...rounds.map((r) => r[i])),
  );
  const beside = (time) => `${time.toFixed(1)} s (ratio ${(time / parsing).toFixed(2)})`;
  return `ast.parse ${parsing.toFixed(1)} s, --plain ${beside(plain)}, classes ${beside(classes)}, --plain on Pyodide ${pyodide.toFixed(1)} s`;
}

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const labelled = (name, size) => `class ${name}(enum.Enum):
${lines(size, (i) => `    M${i} = ${i}`)}
    @property
    def label(self):
        return ${name}_LABELS[self]
${name}_LABELS = {${lines(size, (i) => `${name}.M${i}: "Label ${i}",`)}}`;
const manyEnums = (count) => lines(count, (i) => labelled(`Kind${i}`, 5));
const garbage = (count) => `for _ in range(${count}):
    circle = [bytes(range(256)) * 4]
    circle.append(circle)
${labelled('Kind', 5)}`;

const small = (name, value = 1) => `import enum\nclass ${name}(enum.Enum):\n    A = ${value}\n`;
/** The files of a project of some size, from those of each of its parts. */
const parts = (filesOf) => (count) =>
  Object.assign({}, ...Array.from({ length: count }, (_, i) => filesOf(i)));
const service = (i) => ({
  [`s${i}/app/__init__.py`]: '',
  [`s${i}/app/config.py`]: `PREFIX = "s${i}"`,
  [`s${i}/app/enums.py`]: `from app.config import PREFIX\n${small('Status', 'PREFIX')}`,
});

/** Each is a title, the smaller size, one module's source or the files for a size, and the options. */
const GROWING = [
  ['200 enums with labels in one module', 200, manyEnums, []],
  ['the same, from source', 200, manyEnums, ['--no-import']],
  [
    '500 members with a table of labels, from source',
    500,
    (n) => labelled('Kind', n),
    ['--no-import'],
  ],
  ['an import that leaves 50,000 cycles as garbage', 50_000, garbage, []],
  [
    '200 lone modules that cannot be imported',
    200,
    parts((i) => ({ [`m${i}.py`]: `import acme\n${small(`Kind${i}`)}` })),
    [],
  ],
  [
    '100 folders whose enums.py has a Status',
    100,
    parts((i) => ({ [`s${i}/enums.py`]: small('Status') })),
    [],
  ],
  [
    '100 modules that each have and use a Status, from source',
    100,
    parts((i) => ({ [`m${i}.py`]: `${small('Status')}DEFAULT = Status.A\n` })),
    ['--no-import'],
  ],
  ['50 services that each have an app.config', 50, parts(service), []],
];

/** Rows of a title and the cost at one and ten times the size. The last is Pyodide's start. */
export function growth() {
  const folder = mkdtempSync(join(tmpdir(), 'pyenum-bench-'));
  function cost(source, python, options) {
    const files = typeof source === 'string' ? { 'kinds.py': `import enum\n${source}\n` } : source;
    rmSync(folder, { recursive: true });
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    const runs = Array.from({ length: ROUNDS }, () =>
      costOf([...portOf(folder, python), ...options]),
    );
    const [time, megabytes] = runs.sort(([a], [b]) => a - b)[0];
    return `${time.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
  }
  try {
    return [
      ...GROWING.map(([title, size, source, options]) => [
        title,
        ...[size, 10 * size].map((n) => cost(source(n), PYTHON, options)),
      ]),
      ...[PYTHON, 'pyodide'].map((each) => [
        `one enum on ${each}`,
        cost(manyEnums(1), each, []),
        '',
      ]),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === import.meta.filename) {
  for (const folder of process.argv.slice(2)) {
    console.log(`${folder}: ${compareWithParsing(folder)}`);
  }
}
