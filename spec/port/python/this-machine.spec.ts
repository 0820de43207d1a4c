// Values that come of the machine on which the port runs.
import { project } from '../installed';

const { port, read, write } = project();
const warnings = ({ stderr }) => stderr.match(/(?<=^warning: ).*/gm) ?? [];

describe.each([[[]], [['--plain', '--no-import']]])('with %j', (options) => {
  test('each member that reads the environment is named, and no other', () => {
    write(
      'keys.py',
      `import enum, os, os as system
from os import environ, getenv as get
class Key(enum.Enum):
    A = os.getenv("A", "a")
    B: str = system.environ.get("B", "b")
    C = f"{get('C', 'c')}!", "label"
    D = "D" in environ
    E = os.path.expandvars("$E")
    F = os.path.join("getenv", "environ")
    def later(self):
        return os.getenv("LATER")
class Outer:
    class Inner(enum.Enum):
        A = os.getenv("A", "a")
Made = enum.Enum("Made", {"A": os.getenv("A", "a")})
`,
    );
    const named = [[...'ABCDE'].map((name) => `Key.${name}`), ['Outer.Inner.A'], ['Made']];
    expect(
      warnings(port('keys.py', ...options)).map((line) => line.match(/(?<=keys\.)[\w.]+/g)),
    ).toEqual(named);
    expect(warnings(port('keys.py', ...options, '--only', 'Made'))).toHaveLength(1);
  });
});

test('a member is followed into a function, but not into the functions that this calls', () => {
  write(
    'calls.py',
    `import enum, os
def near():
    return os.getenv("A", "a")
def far():
    return near() + "b"
class Key(enum.Enum):
    NEAR = near()
    FAR = far()
`,
  );
  expect(warnings(port('calls.py'))).toEqual([expect.stringMatching(/^calls.Key.NEAR reads/)]);
});

test('a name that is a member only where a variable is set is named', () => {
  const source =
    'import enum, os\nclass Mode(enum.Enum):\n    A = 1\n    if os.getenv("PYENUM_UNSET"):\n        DEBUG = 2\n';
  expect(warnings(port(write('modes.py', source)))).toEqual([
    expect.stringMatching(/^modes.Mode.DEBUG reads/),
  ]);
});

test('the garbage of the project’s imports is collected', () => {
  const source = 'import enum, gc\nclass Collector(enum.Enum):\n    IS_ON = gc.isenabled()\n';
  expect(port(write('garbage.py', source), '--plain').stdout).toContain('IS_ON: true');
});

test('a folder with -packages in its name is the project’s own, so a fallback is noticed', () => {
  write(
    'my-packages/app/limits.py',
    `import enum
try:
    from acme import LIMIT
except ImportError:
    LIMIT = 0
class Limit(enum.Enum):
    TOP = LIMIT
`,
  );
  const rerun = (...args) => port('my-packages/app', '-o', 'out.ts', ...args);
  expect(warnings(rerun())).toEqual([expect.stringContaining('without the missing package acme')]);
  write('out.ts', read('out.ts').replace('member(0)', 'member(5)'));
  expect(rerun('--check').status).toBe(0);
});

test('a member at the end of a long chain of constants is ported', () => {
  const chain = Array.from({ length: 1500 }, (_, i) => `C${i + 1} = C${i} + 1\n`).join('');
  write('chain.py', `import enum\nC0 = 0\n${chain}class Last(enum.Enum):\n    A = C1500\n`);
  expect(port('chain.py', '--plain').stdout).toContain('A: 1500');
});
