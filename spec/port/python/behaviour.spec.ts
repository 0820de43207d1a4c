// Hooks and methods that real enums have. Each must come out the same with and without an import.
import { project, testBefore315 } from '../installed';

const { load, port, write } = project();

function ported(name, source, ...others) {
  const targets = [write(`${name}.py`, `import enum\n${source}`), ...others];
  const { stdout, stderr } = port(...targets);
  expect(port(...targets, '--no-import').stdout).toBe(stdout);
  return { stdout, stderr, enums: load(write(`${name}.ts`, stdout))[0] };
}

const notesIn = (stderr) => stderr.match(/.*not ported[^;\n]*/g) ?? [];

test('a _missing_ is ported if it only returns one member', () => {
  const CONSTANT = [
    'return cls.UNKNOWN',
    '"""Anything else."""\ndel value\nreturn SELF.OTHER',
    'return cls("?")',
    'return cls["UNKNOWN"]',
  ];
  const OTHERS = [
    'return cls.A if value == "A" else cls.UNKNOWN',
    'if value:\n    return cls.A\nreturn cls.UNKNOWN',
    'print("unknown")\nreturn cls.UNKNOWN',
    'return choose(cls)',
    'return None',
  ];
  const classes = [...CONSTANT, ...OTHERS].map(
    (body, i) => `class E${i}(enum.Enum):
    A = "a"
    UNKNOWN = OTHER = "?"
    @classmethod
    def _missing_(cls, value):
        ${body.replaceAll('\n', '\n        ').replace('SELF', `E${i}`)}\n`,
  );
  const { enums, stdout } = ported(
    'missing',
    `def choose(cls):\n    return cls.A\n${classes.join('')}
class Open(enum.Enum):
    @classmethod
    def _missing_(cls, value):
        return cls.UNKNOWN
class Heir(Open):
    UNKNOWN = 0
class Lacking(Open):
    A = 0
class Bits(enum.Flag):
    A = 1
    @classmethod
    def _missing_(cls, value):
        return cls.A`,
  );
  for (const E of [...CONSTANT.map((_, i) => enums[`E${i}`]), enums.Heir]) {
    expect(E.fromValue('new')).toBe(E.UNKNOWN);
  }
  const left = [...OTHERS.map((_, i) => `E${CONSTANT.length + i}`), 'Lacking', 'Bits'];
  const noted = stdout.split('export class ').filter((text) => text.includes('hook _missing_'));
  expect(noted.map((text) => text.split(' ')[0])).toEqual(left);
});

test('a method may read a constant table, but not one that may change', () => {
  const TABLES = {
    FROZEN: 'frozenset({E.A})',
    PAIR: '(E.A,)',
    LABELS: '{E.A: "a"}',
    REST: 'frozenset(E) - {E.B}',
  };
  const CHANGING = {
    GROWING: '{E.A}\ndef grow():\n    GROWING.add(E.B)',
    REBOUND: 'frozenset({E.A})\ndef swap():\n    global REBOUND\n    REBOUND = frozenset()',
    PATCHED: 'frozenset({E.A})',
    COMPUTED: 'frozenset(filter(bool, E))',
    OF_CODE: '(print,)',
  };
  const all = Object.entries({ ...TABLES, ...CHANGING });
  const { enums, stderr } = ported(
    'tables',
    `class E(enum.Enum):
    A, B = 1, 2
${all.map(([name]) => `    def in_${name}(self):\n        return self in ${name}\n`).join('')}
${all.map(([name, value]) => `${name} = ${value}\n`).join('')}`,
    write('patch.py', 'import tables\ndef patch():\n    tables.PATCHED = frozenset()'),
  );
  for (const name of Object.keys(TABLES)) {
    expect(enums.E.members().map((each) => each[`in_${name}`]())).toEqual([true, false]);
  }
  expect(notesIn(stderr)).toEqual(
    Object.keys(CHANGING).map((name) => `E: not ported: method in_${name}`),
  );
});

test.each(['Base', 'enum.Enum', '(Base, Mixin)'])('a __lt__ may test for %s', (classes) => {
  const { enums, stderr } = ported(
    `guarded${classes.length}`,
    `class Mixin:
    pass
class Base(enum.Enum):
    def __lt__(self, other):
        if isinstance(other, ${classes}):
            return len(self.value) < len(other.value)
        return NotImplemented
class Size(Base):
    LARGE = "large"
    TINY = "xs"
    MID = "mid"`,
  );
  const sorted = [...enums.Size.members()].sort((a, b) => a.compareTo(b));
  expect([sorted.map(({ name }) => name), notesIn(stderr)]).toEqual([['TINY', 'MID', 'LARGE'], []]);
});

test('a class that is tested for may not be called too', () => {
  const { stderr } = ported(
    'called',
    `from io import StringIO
class E(enum.Enum):
    A = 1
    def makes(self):
        return isinstance(StringIO(), StringIO)`,
  );
  expect(notesIn(stderr)).toEqual(['E: not ported: method makes']);
});

// Python 3.15 refuses such a byte, even in a comment.
testBefore315('a byte that is not UTF-8 spoils none of the accents beside it', () => {
  const source = [
    'import enum\nclass E(enum.Enum):\n    #: Brûlé ',
    Buffer.of(0xa9),
    '\n    A = 1',
  ];
  const file = write('byte.py', Buffer.concat(source.map((part) => Buffer.from(part))));
  for (const options of [[], ['--no-import']]) {
    expect(port(file, ...options).stdout).toContain('/** Brûlé © */');
  }
});
