// Enums built from their source, where the project cannot or may not be imported.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { classesIn, project, PYTHON } from '../installed';

const { cwd, load, port, pyenum, read, write } = project();

/** A package that only `withVendor` can import. */
write({
  'vendor/acme/__init__.py': `import enum
LIMIT = 7
class Model:
    pass
class Labelled(enum.Enum):
    pass
def Enum(*values, name):
    return values
def shout(text):
    return text.upper()
`,
});
const withVendor = (...args) =>
  pyenum(['port', '--python', PYTHON, ...args], {
    ...process.env,
    PYTHONPATH: join(cwd, 'vendor'),
  });

const filesOf = (kinds, others = {}) => ({
  '__init__.py': '',
  'kinds.py': `import enum, acme\n${kinds}\n`,
  ...others,
});

let folders = 0;
/** A package `app`, whose `kinds.py` is given. Importing that needs `acme`. */
function app(kinds, others = {}) {
  const root = `case${folders++}`;
  for (const [name, text] of Object.entries(filesOf(kinds, others)))
    write(`${root}/app/${name}`, text);
  return root;
}

/** The same for each case, side by side in one folder, as `app0` and so on. One run serves them all. */
function apps(root, cases) {
  cases.forEach(([kinds, others], i) => {
    for (const [name, text] of Object.entries(filesOf(kinds, others))) {
      write(`${root}/app${i}/${name}`, text.replace(/\bapp\b/g, `app${i}`));
    }
  });
}

const E = (body, base = 'enum.Enum') =>
  `class E(${base}):\n    ${body.replaceAll('\n', '\n    ')}\n`;

const BUILT = [
  [
    'a constant of another file',
    `from .limits import TOP as T\n${E('A = T + 1')}`,
    { 'limits.py': 'import acme\nTOP = 4\nOTHER = acme.LIMIT' },
  ],
  [
    'a module by its dotted name',
    `import app.sub.limits\n${E('A = app.sub.limits.TOP')}`,
    { 'sub/__init__.py': 'import acme', 'sub/limits.py': 'TOP = (1, "x")' },
  ],
  [
    'a star, and a re-export',
    `from . import *\n${E('A = TOP', 'Base')}`,
    {
      '__init__.py': 'import acme\nfrom .base import Base, TOP\n__all__ = ["Base", "TOP"]',
      'base.py':
        'from enum import IntEnum\nTOP = 3\nclass Base(IntEnum):\n    @property\n    def twice(self):\n        return self * 2',
    },
  ],
  [
    'a function and a table',
    `NAMES = {"a": 1, "b": 2}\nCOPY = dict(NAMES)\nCOPY["c"] = 3\ndef upper(table):\n    return {k.upper(): v for k, v in table.items()}\nE = enum.Enum("E", upper(NAMES))`,
  ],
  [
    'a factory',
    `from .base import make\nE = make("E", "A B")`,
    { 'base.py': 'import enum, acme\ndef make(name, words):\n    return enum.Flag(name, words)' },
  ],
  [
    'annotations that need the package',
    `from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    from acme import Model\n${E('other: acme.Model\nA: acme.Model = 1\ndef of(self, model: acme.Model) -> "Model":\n    pass')}`,
  ],
  [
    'enums inside a model',
    `class Order(acme.Model):\n    START = 5\n    size = acme.shout("x")\n    class Status(enum.Enum):\n        NEW = 1\n        @property\n        def is_new(self):\n            return self is Order.Status.NEW\n    Step = enum.Enum("Step", "A", start=START)\n    kind = acme.Enum(Status, "x", name="kind")\n${E('A = Order.Status.NEW')}`,
  ],
  [
    'a class that holds an enum and is needed whole',
    `class Box:\n    SIZE = 2\n    class Lid(enum.Enum):\n        ON = 1\n    FIRST = Lid.ON\n${E('A = Box.SIZE, Box.FIRST, Box.Lid.ON')}`,
  ],
  [
    'dataclasses and named tuples',
    `from dataclasses import dataclass\nfrom typing import ClassVar, NamedTuple\n@dataclass(frozen=True)\nclass Body:\n    count: ClassVar[int] = 0\n    legs: int\n    owner: acme.Model = None\nclass Spot(NamedTuple):\n    x: "int"\n${E('A = Body(4)\nB = Spot(1)')}`,
  ],
  ['a name that is a built-in until later', `${E('A = len("ab")')}def len(_):\n    return 0`],
  [
    'a choice by Python’s version',
    `import sys\nif sys.version_info >= (3, 11):\n    from enum import StrEnum\nelse:\n    class StrEnum(str, enum.Enum):\n        pass\n${E('A = "a"', 'StrEnum')}`,
  ],
  [
    'a condition',
    `ON = True\nif ON:\n    E = enum.Enum("E", "A")\nif not ON:\n    Off = enum.Enum("Off", "A")`,
  ],
  [
    'a counter of its own',
    `import itertools\nCOUNT = itertools.count(5)\n${E('A = next(COUNT)\nB = next(COUNT)')}`,
  ],
  [
    'a register that it only fills',
    `SEEN = {}\n${E('def __init__(self, value):\n    SEEN[value] = self\nA = 1')}`,
  ],
  [
    'uses that change nothing',
    `${E('A = 1')}LABELS = {E.A: "a"}\nLABELS[E.A] = "b"\nALL = list(E)\nALL.append(None)\nFIELD = acme.Enum(E, name="e")\nprint(E)\nfor each in E:\n    LABELS[each] = each.name\ndef use(order):\n    order.kind = E.A`,
  ],
  [
    'a package that gathers its enums',
    E('A = 1'),
    {
      '__init__.py': 'import acme\nfrom .zone import *\nfrom .kinds import E as Kind',
      'zone.py': 'import enum\nclass Z(enum.Enum):\n    A = 1',
    },
  ],
  [
    'an enum that names another module as its own',
    E('__module__ = "app.public"\nA = 1'),
    { 'public.py': 'import enum\nfrom .kinds import E\nF = enum.Enum("F", "A")' },
  ],
  [
    'another name for an enum, in a class of a named package',
    `${E('A = 1')}class Holder:\n    Kind = E`,
    { '__init__.py': 'from .kinds import Holder' },
  ],
  [
    'a member of an enum that can be imported',
    `from .plain import Plain\n${E('A = Plain.A')}`,
    { 'plain.py': 'import enum\nPlain = enum.Enum("Plain", "A")' },
  ],
  [
    'a clock’s arithmetic, and docs',
    `from datetime import date, datetime\n${E('"""Days."""\n#: The first.\nA = datetime.strptime("2025", "%Y")\nB = date(2025, 1, 2).strftime("%d")')}`,
  ],
  [
    'a file that has a standard module’s name',
    `import calendar\nfrom .random import N\n${E('A = calendar.MONDAY + N')}`,
    { 'random.py': 'N = 3' },
  ],
];

describe('the source gives what an import does', () => {
  let imported, fallen, unimported;
  beforeAll(() => {
    apps(
      'built',
      BUILT.map(([, ...rest]) => rest),
    );
    const targets = BUILT.map((_, i) => `built/app${i}`);
    [imported, fallen, unimported] = [
      withVendor(...targets),
      port(...targets),
      port(...targets, '--no-import'),
    ];
  });

  test('in the whole file', () => {
    expect(imported).toMatchObject({
      status: 0,
      stderr: expect.not.stringMatching(/cannot (be )?import/),
    });
    expect(fallen).toMatchObject({
      stdout: imported.stdout,
      stderr: expect.stringContaining('cannot be imported'),
    });
    expect(unimported).toMatchObject({ status: 0, stdout: imported.stdout });
  });

  test.each(BUILT.map(([title], i) => [title, i]))('for %s', (_, i) => {
    const classesOf = ({ stdout }) =>
      stdout.split('\nexport class ').filter((text) => text.includes(`from app${i}.`));
    expect(classesOf(imported)).not.toEqual([]);
    expect([classesOf(fallen), classesOf(unimported)]).toEqual([
      classesOf(imported),
      classesOf(imported),
    ]);
  });
});

const TWICE = 'needs N, which is bound in more than one place';
const CHANGED = 'it may be changed afterwards';
const SHARED = 'which other code may change';

const REFUSED = [
  [`N = 1\nN = 2\n${E('A = N')}`, `${TWICE} (refused/app0/kinds.py, line 2 and 3)`],
  [`N = 1\nN += 1\n${E('A = N')}`, TWICE],
  [`try:\n    from acme import LIMIT as N\nexcept ImportError:\n    N = 0\n${E('A = N')}`, TWICE],
  [`N = 1\ndef bump():\n    global N\n    N = 2\nbump()\n${E('A = N')}`, TWICE],
  [`N = 1\nglobals()["N"] = 2\n${E('A = N')}`, TWICE],
  [`N = 1\nglobals().update(acme.OVERRIDES)\n${E('A = N')}`, TWICE],
  [`import sys\nN = 1\nsetattr(sys.modules[__name__], "N", 2)\n${E('A = N')}`, TWICE],
  [`N = 1\nfrom acme import *\n${E('A = N')}`, TWICE],
  [`N = 1\nfrom .more import *\n${E('A = N')}`, TWICE, { 'more.py': 'N = 2' }],
  [`${E('A = 1')}${E('B = 1')}`, 'it is bound in more than one place'],
  [`for N in (1, 2):\n    pass\n${E('A = N')}`, 'needs N, which is bound in a loop'],
  [E('A = acme.LIMIT'), 'needs acme.LIMIT, from the missing package acme'],
  [
    `def limit():\n    try:\n        return acme.LIMIT\n    except:\n        return 0\n${E('A = limit()')}`,
    'from the missing package acme',
  ],
  [
    `import importlib\n${E('A = importlib.import_module("app.more").N')}`,
    'imports app',
    { 'more.py': 'N = 2', '__init__.py': 'import acme' },
  ],
  [E('A = 1', 'acme.StrEnum'), 'needs acme.StrEnum'],
  [`${E('A = 1')}E.A.label = "a"`, CHANGED],
  [
    `${E('A = 1')}for name, each in E.__members__.items():\n    setattr(each, "label", name)`,
    CHANGED,
  ],
  [`${E('A = 1')}E._value2member_map_["a"] = E.A`, CHANGED],
  [`${E('A = 1')}acme.extend(E, "B", 2)`, CHANGED],
  [
    `from .more import label\n${E('A = 1')}label(E)`,
    CHANGED,
    { 'more.py': 'def label(cls):\n    for each in cls:\n        each.label = 1' },
  ],
  [`${E('A = 1\n@classmethod\ndef load(cls):\n    cls.A.label = 1')}E.load()`, CHANGED],
  [`${E('A = 1')}def load():\n    Same.A.label = 1\nSame = E\nload()`, CHANGED],
  [
    'from .plain import E\nE.A.label = 1\nF = enum.Enum("F", "A")',
    CHANGED,
    { 'plain.py': `import enum\n${E('A = 1')}` },
  ],
  ['T = {"A": 1}\nT["B"] = 2\nE = enum.Enum("E", T)', SHARED],
  ['T = ["A"]\nadd = T.append\nadd("B")\nE = enum.Enum("E", T)', SHARED],
  ['T = ["A"]\nU = T\nU += ["B"]\nE = enum.Enum("E", T)', SHARED],
  [
    'from .more import T\nT.append("B")\nE = enum.Enum("E", T)',
    SHARED,
    { 'more.py': 'import enum\nT = ["A"]\nF = enum.Enum("F", "A")' },
  ],
  [
    'from . import more\nmore.N = 2\nE = enum.Enum("E", {"A": more.N})',
    SHARED,
    { 'more.py': 'N = 1' },
  ],
  [
    'from .more import T\nfrom . import plugin\nE = enum.Enum("E", T)',
    SHARED,
    {
      'more.py': 'T = ["A"]\ndef register(f):\n    T.append(f.__name__)',
      'plugin.py': 'from .more import register\n@register\ndef B():\n    pass',
    },
  ],
  [
    'class R:\n    def __init__(self):\n        self.names = ["A"]\n    def add_one(self, f):\n        self.names.append(f.__name__)\nr = R()\n@r.add_one\ndef B():\n    pass\nE = enum.Enum("E", r.names)',
    SHARED,
  ],
  [
    'class P:\n    names = ["A"]\n    def __init_subclass__(cls):\n        cls.names.append(cls.__name__)\nclass B(P):\n    pass\nE = enum.Enum("E", P.names)',
    SHARED,
  ],
  [`import itertools\nC = itertools.count()\nnext(C)\n${E('A = next(C)')}`, SHARED],
  [
    `def counter(seen=[]):\n    seen.append(1)\n    return len(seen)\ncounter()\n${E('A = counter()')}`,
    SHARED,
  ],
  [`import os\nos.environ.setdefault("MODE", "a")\n${E('A = os.getenv("MODE")')}`, SHARED],
  [
    'class P:\n    pass\nclass A(P):\n    pass\nE = enum.Enum("E", [c.__name__ for c in P.__subclasses__()])',
    'subclasses',
  ],
  ['A = 1\nE = enum.Enum("E", [k for k in globals() if k.isupper()])', 'uses globals()'],
  [
    'from . import more\nE = enum.Enum("E", [k for k in vars(more) if k.isupper()])',
    'needs every name in the module',
    { 'more.py': 'import acme\nA = 1' },
  ],
  [
    'from . import more\nE = enum.Enum("E", [k for k in dir(more) if k.isupper()])',
    'needs every name in the module',
    { 'more.py': 'A = 1' },
  ],
  [
    'for name in "EF":\n    globals()[name] = enum.Enum(name, "A")',
    'only an import can give a name',
  ],
  [E('A = 1 / 0'), 'raises ZeroDivisionError'],
  [E('A = open("made.txt", "w").name'), 'writes to the disk'],
];

describe('what cannot be known is an error, not a guess', () => {
  let runs;
  beforeAll(() => {
    apps(
      'refused',
      REFUSED.map(([kinds, , others]) => [kinds, others]),
    );
    runs = [port('refused'), port('refused', '--no-import')];
  });

  test.each(REFUSED.map(([kinds, reason], i) => [kinds, reason, i]))('%j', (_, reason, i) => {
    for (const { status, stdout, stderr } of runs) {
      const about = stderr
        .split('\n')
        .filter((line) => RegExp(`cannot port.* app${i}\\.`).test(line));
      expect([status, stdout, about]).toEqual([2, '', [expect.stringContaining(reason)]]);
    }
  });
});

test('a file that no target names can change a table too', () => {
  const root = app('from .more import T\nfrom . import plugin\nE = enum.Enum("E", T)', {
    'more.py': 'T = ["A"]',
    'plugin.py': 'from . import more\nmore.T.append("B")',
  });
  expect(port(`${root}/app/kinds.py`).stderr).toContain(
    `${SHARED} (${root}/app/plugin.py, line 2)`,
  );
});

test('--exclude and --only get past an enum that cannot be built', () => {
  const root = app(`${E('A = acme.LIMIT')}Fine = enum.Enum("Fine", "A")`);
  expect(port(root).stderr).toContain('cannot port app.kinds.E:');
  expect(classesIn(port(root, '--exclude', 'app.kinds.E').stdout)).toEqual(['Fine']);
  expect(classesIn(port(root, '--only', 'Fine').stdout)).toEqual(['Fine']);
  expect(port(root, '--only', 'E').stderr).toContain('cannot port app.kinds.E');
});

test('--no-import runs only what the enums need, and leaves the tree alone', () => {
  const LOUD = 'open(__file__ + ".ran", "w").close()\n';
  const root = app(
    `${LOUD}from .more import N\nUNUSED = open(__file__ + ".ran", "w")\nclass Model:\n    log = open(__file__ + ".ran", "w")\n    class Inner(enum.Enum):\n        A = 1\n` +
      E(
        'A = N, Model.Inner.A\n@property\ndef late(self):\n    from app.late import M\n    return M\n@property\ndef logged(self):\n    open(__file__ + ".log", "w")\ndef reads(self):\n    return UNUSED',
      ),
    {
      '__init__.py': LOUD,
      'more.py': `${LOUD}import fractions\nN = str(fractions.Fraction(1, 2))`,
      'late.py': `${LOUD}M = 9`,
      '../numbers.py': LOUD,
    },
  );
  const tree = () => readdirSync(join(cwd, root), { recursive: true }).sort();
  const before = tree();
  const env = { ...process.env, PYTHONPATH: join(cwd, root) };
  for (const target of [root, `${root}/app/kinds.py`, 'app.kinds', 'app']) {
    const { stdout, stderr } = pyenum(['port', '--python', PYTHON, '--no-import', target], env);
    expect(stdout).toMatch(/E\.member\(\['1\/2', Inner\.A\]\)[^]*case 'A': return 9;/);
    expect(stderr).toContain('E: not ported: property logged, which writes to the disk');
  }
  expect(tree()).toEqual(before);
});

test('failed imports take one line when the source gave everything', () => {
  const modules = Object.fromEntries(
    Array.from({ length: 40 }, (_, i) => [
      `m${i + 10}.py`,
      `import enum\nfrom . import settings\nE${i} = enum.Enum("E${i}", "A")`,
    ]),
  );
  const root = app(E('A = 1'), {
    ...modules,
    'settings.py': 'import os\nos.environ["NO_SUCH_SECRET"]',
  });
  expect(port(root).stderr.replaceAll(`${root}/app/`, '').split('\n')).toEqual([
    "read the source of 41 modules that cannot be imported (mostly KeyError: 'NO_SUCH_SECRET')",
    '41 enums, 41 members, 41 modules, 0 notes',
    '',
  ]);
});

describe('a file from a machine that has the package', () => {
  const LOUD =
    '@property\ndef loud(self):\n    import acme\n    return [acme.shout(self.name), self]';
  const prepare = (kinds, others) => {
    const root = app(kinds, others);
    rmSync(join(cwd, 'both.ts'), { force: true });
    expect(withVendor(root, '-o', 'both.ts').status).toBe(0);
    return { root, text: read('both.ts'), run: (...args) => port(root, '-o', 'both.ts', ...args) };
  };

  test.each([
    ['read from its source', E(`A = 1\nB = 2\n${LOUD}`), {}],
    ['imported', '', { 'plain.py': `import enum\n${E(`A = 1\nB = 2\n${LOUD}`)}` }],
    [
      'imported with a makeshift',
      '',
      {
        'plain.py': `import enum\ntry:\n    from acme import shout\nexcept ImportError:\n    shout = str.lower\n${E('A = 1\nB = 2\n@property\ndef loud(self):\n    return [shout(self.name), self]')}`,
      },
    ],
  ])('keeps the getter of an enum that is %s', (_, kinds, others) => {
    const { root, text, run } = prepare(kinds, others);
    expect(run('--check')).toMatchObject({ status: 0, stdout: '' });
    expect(run().stderr).toMatch(
      /E: not evaluated: property loud, which .*acme.*; the file keeps its results\n/,
    );
    expect(read('both.ts')).toBe(text);

    const file = `${root}/app/${kinds ? 'kinds' : 'plain'}.py`;
    write(file, read(file).replace('B = 2', 'C = 3'));
    expect(run().stderr).toContain('the file keeps its results, and has none for C');
    const [{ E: Ported }] = load('both.ts');
    expect(Ported.A.loud).toEqual(['A', Ported.A]);
    expect(() => Ported.C.loud).toThrow('loud was not ported for this member');
    expect(withVendor(root, '-o', 'both.ts', '--check').stdout).toContain('E.loud of C');
  });

  test('keeps an order that only the package can give', () => {
    const { text, run } = prepare(
      E('A = 1\nB = 2\ndef __lt__(self, other):\n    return acme.shout(self.name) < other.name'),
    );
    expect(text).toContain('extends OrderedEnum');
    expect([run('--check').status, run().status, read('both.ts')]).toEqual([0, 0, text]);
  });

  test.each([
    ['value', E('A = acme.LIMIT')],
    ['base', E('a = 1', 'acme.Labelled')],
  ])('loses no enum whose %s is the package’s, and still passes --check', (_, kinds) => {
    const { root, text, run } = prepare(`${kinds}F = enum.Enum("F", "A")`);
    expect([run().status, read('both.ts')]).toEqual([2, text]);
    expect(run('--check')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('warning: cannot check app.kinds.E: it needs acme.'),
    });
    write(`${root}/app/kinds.py`, read(`${root}/app/kinds.py`).replace('"F", "A"', '"F", "A B"'));
    expect(run('--check')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('added member F.B'),
    });
  });

  test('passes --check when none of its enums can be built', () => {
    const { run } = prepare(E('A = acme.LIMIT'));
    expect([run('--check').status, run('--check', '--only', 'E').status]).toEqual([0, 0]);
  });

  test('is not blamed for members that came from a makeshift', () => {
    const { run } = prepare('', {
      'compat.py': 'try:\n    from acme import LIMIT\nexcept ImportError:\n    LIMIT = 0',
      'plain.py': `import enum\nfrom .compat import LIMIT\n${E('A = LIMIT')}`,
    });
    const warning = expect.stringContaining(
      'app.plain.E makes do without the missing package acme',
    );
    expect(run('--check')).toMatchObject({ status: 0, stderr: warning });
    expect(run()).toMatchObject({ status: 0, stderr: warning });
  });
});
