// ../purity.spec.ts has the same guard as a user meets it, with and without an import.
import { scratch } from '../../../fixtures/scratch';
import { indented, python } from './snippet';

const PURE = [
  'return self.day.isoformat(), self.day.year',
  'return self is E.A and Other.X.name and Box.Lid.ON',
  'found = []\nfound.append(self)\nfound[0] = 1\nfound += [2]\nreturn found',
  'try:\n    return self._plain()\nexcept KeyError:\n    return type(self)',
  'size: os.PathLike = 1\nreturn size',
];

const IMPURE = [
  ...['now()', 'utcnow()', 'today()', 'astimezone()', 'timestamp()', 'fromtimestamp(0)'].map(
    (call) => `return self.day.${call}`,
  ),
  'return open',
  'return abs(1)',
  'return os.sep',
  'return Unported.X',
  'return Box.SEEN',
  'return [os for os in ()] or os',
  'import math',
  'from math import pi',
  'global COUNT\nreturn 1',
  'with self:\n    pass',
  'class Local:\n    pass',
  '@len\ndef inner():\n    pass',
  'return type("T", (), {})',
  'self.day = 1',
  'self.tags.append(1)',
  'self.tags[0] = 1',
  'tags = self.tags\ntags += [1]',
  'tags = []\ntags = self.tags\ntags.clear()',
  'return self._fill(self.tags)',
  'return self.count',
  'return self.__dict__',
  'return self._harmful',
  'return self._closure()',
  'try:\n    return 1\nexcept:\n    pass',
  'try:\n    return 1\nfinally:\n    pass',
];

const BODIES = [...PURE, ...IMPURE];
let outcomes;

beforeAll(async () => {
  const methods = BODIES.map((body, i) => `    def m${i}(self):\n${indented(body, 2)}`);
  const cwd = scratch({
    'judged.py': `import datetime, enum, os
abs = print
Other, Unported = enum.Enum("Other", "X"), enum.Enum("Unported", "X")
class Box:
    SEEN = []
    Lid = enum.Enum("Lid", "ON")
def holding(len):
    return lambda _: len
class E(enum.Enum):
    A = 1
    def __init__(self, _):
        # Lists have a harmless "count", and this is another.
        self.day, self.tags, self.count = datetime.datetime(2025, 1, 2), ["t"], os.getpid
    def _plain(self):
        return self.value
    def _fill(self, tags):
        if not tags:
            tags = []
        tags.append(1)
    _harmful = property(lambda self: os.getpid())
    _closure = holding(os)
${methods.join('\n')}`,
  });
  outcomes = await python(
    `from judged import Box, E, Other
from pyenum_port.guards.purity import Impure, Purity
from pyenum_port.guards.tables import Tables
from pyenum_port.index.names import Index
for i in range(${BODIES.length}):
    try:
        with Purity(E, {E: "E", Other: "Other", Box.Lid: "Lid"}, Tables(Index({}))).enforced():
            getattr(E.A, f"m{i}")()
        print("runs")
    except Impure:
        print("is stopped")
    except Exception as error:
        print(repr(error))
print(E.A.tags, E.A._harmful > 0)`,
    cwd,
  );
});

test.each(PURE)('%j runs', (body) => expect(outcomes[BODIES.indexOf(body)]).toBe('runs'));

test.each(IMPURE)('%j is stopped', (body) => {
  expect(outcomes[BODIES.indexOf(body)]).toBe('is stopped');
});

test('nothing was changed, and the check ends with its block', () => {
  expect(outcomes.at(-1)).toBe("['t'] True");
});
