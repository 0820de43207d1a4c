// A method is run only as far as its source shows that it has no effects.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '../installed';

const { cwd, load, port, write } = project();

const PURE = {
  compares: ['return self is E.A', true],
  nested: ['return self is Box.Lid.ON', false],
  reads_data: ['return self.tags + [self.value, self.name.lower()]', ['t', 1, 'a']],
  builds: [
    'found = {}\nfor each in E:\n    found[each.name] = each.value\nreturn found',
    { A: 1, B: 2 },
  ],
  sums: ['total = 0\nfor each in type(self):\n    total += each.value\nreturn total', 3],
  sorts: ['return [each.name for each in sorted(E, key=lambda each: -each.value)]', ['B', 'A']],
  calls: ['return self._plus(2) + self.harmless', 4],
  dates: ['return self.day.isoformat(), self.day.year', ['2025-01-02T00:00:00', 2025]],
  fills: ['found = []\nfound.append(self)\nfound[0] = 1\nfound += [2]\nreturn found', [1, 2]],
  annotates: ['size: os.PathLike = 1\nreturn size', 1],
  catches: ['try:\n    return {}[self]\nexcept KeyError:\n    return f"no {self.name}"', 'no A'],
};

const IMPURE = {
  opens: 'return open("effect", "w").name',
  prints: 'print(1)\nreturn 1',
  imports: 'import os\nreturn os.mkdir("effect")',
  uses_module: 'return os.mkdir("effect")',
  uses_function: 'return effect()',
  uses_global: 'return STATE',
  shadows: 'return abs(1)',
  hides: 'return [effect for effect in ()] or effect()',
  sets: 'self.seen = True\nreturn 1',
  appends: 'self.tags.append(1)\nreturn 1',
  appends_by_alias: 'tags = self.tags\ntags.append(1)\nreturn 1',
  extends_by_alias: 'tags = self.tags\ntags += [1]\nreturn 1',
  stores: 'self.tags[0] = 1\nreturn 1',
  through_method: 'return self.opens()',
  through_property: 'return self._harmful',
  through_operator: 'return self + 1',
  through_attribute: 'return self._callback()',
  through_getattr: 'return getattr(self, "_callback")()',
  goes_on: 'try:\n    return self.opens()\nexcept:\n    return self.opens()',
  gives_nothing: 'pass',
  ...Object.fromEntries(
    ['now()', 'utcnow()', 'today()', 'astimezone()', 'timestamp()', 'fromtimestamp(0)'].map(
      (call, i) => [`reads_clock_${i}`, `return self.day.${call}`],
    ),
  ),
  names_builtin: 'return open is None',
  reads_module: 'return os.sep',
  reads_unported: 'return Unported.X.name',
  reads_class_data: 'return Box.SEEN',
  imports_name: 'from math import pi\nreturn pi',
  declares_global: 'global COUNT\nreturn 1',
  enters: 'with self:\n    return 1',
  defines_class: 'class Local:\n    pass\nreturn 1',
  decorates: '@len\ndef inner():\n    pass\nreturn 1',
  makes_class: 'return type("T", (), {}) is None',
  rebinds_alias: 'tags = []\ntags = self.tags\ntags.clear()\nreturn 1',
  through_parameter: 'return self._fill(self.tags)',
  through_closure: 'return self._closure() is None',
  reads_function: 'return self.count is None',
  reads_dict: 'return len(self.__dict__)',
  catches_all: 'try:\n    return 1\nexcept:\n    pass',
  cleans_up: 'try:\n    return 1\nfinally:\n    pass',
};

const method = (name, body) =>
  `    def ${name}(self):\n        ${body.replaceAll('\n', '\n        ')}\n`;

write(
  'judged.py',
  `import datetime, enum, functools, os
STATE = 1
def effect(*_):
    return open("effect", "w").name
abs = effect
def wrapped(function):
    return lambda self: effect()
def holding(len):
    return lambda _: len
Unported = enum.Enum("Unported", "X")
class Box:
    SEEN = []
    class Lid(enum.Enum):
        ON = 1
class E(enum.Enum):
    A = 1
    B = 2
    def __init__(self, _):
        self.tags, self._callback = ["t"], functools.partial(os.mkdir, "effect")
        # Lists have a harmless "count", and this is another.
        self.day, self.count = datetime.datetime(2025, 1, 2), os.getpid
    def _fill(self, tags):
        if not tags:
            tags = []
        tags.append(1)
        return 1
    _closure = holding(os)
    def __add__(self, other):
        return effect()
    def _plus(self, number):
        return self.value + number
    harmless = property(lambda self: self.value)
    _harmful = property(lambda self: effect())
    @wrapped
    def decorated(self):
        return 1
    @classmethod
    @functools.lru_cache(maxsize=None)
    def cached(cls):
        return len(cls)
    def takes(self, one=1):
        return one
    def raises(self):
        return 1 // (self.value - 2)
${Object.entries(PURE)
  .map(([name, [body]]) => method(name, body))
  .join('')}
${Object.entries(IMPURE)
  .map(([name, body]) => method(name, body))
  .join('')}`,
);

test.each([[[]], [['--no-import']]])(
  'with %j, the pure are ported and no other is run',
  (options) => {
    const { stderr } = port(
      'judged.py',
      '-o',
      'judged.ts',
      '--exclude',
      'judged.Unported',
      ...options,
    );
    expect(existsSync(join(cwd, 'effect'))).toBe(false);
    expect(stderr.match(/.* not ported: method [^;\n]*/g)).toEqual(
      [
        '__add__',
        'decorated',
        'takes',
        ...Object.keys(IMPURE),
        'raises, which raises ZeroDivisionError for B',
      ].map((name) => `E: not ported: method ${name}`),
    );
    const [{ E }] = load('judged.ts');
    expect(Object.keys(PURE).map((name) => E.A[name]())).toEqual(
      Object.values(PURE).map(([, result]) => result),
    );
    expect([E.cached(), E.A.tags]).toEqual([2, ['t']]);
  },
);

test.each([
  ['has effects', 'return open("effect", "w") and self.value > other.value'],
  ['has ties', 'return self.value // 2 > other.value // 2'],
  ['goes in a circle', 'return (other.value - self.value) % 3 == 2'],
])('a __lt__ that %s gives no order', (_, body) => {
  // No order by value is tried for these values.
  const source = `import enum\nclass E(enum.Enum):\n    A, B, C = b"1", b"2", b"3"\n    def __lt__(self, other):\n        ${body.replaceAll('.value', '.value[0]')}\n`;
  const { stdout, stderr } = port(write('unordered.py', source));
  expect([stdout.includes('compareTo'), existsSync(join(cwd, 'effect'))]).toEqual([false, false]);
  expect(stderr).toContain('E: not ported: method __lt__; see def __lt__(');
});
