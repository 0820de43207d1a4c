// Each case is a module that defines `T` in its first statement, and perhaps a neighbour.
import { scratch } from '../../../fixtures/scratch';
import { python } from './snippet';

const ENUM = 'class T(enum.Enum): A = 1';

/** The place of the change, the definition, the rest of the module, and the neighbour. */
const CASES = [
  ['None', 'T = [1]', 'U = list(T)\nU.append(2)\nprint(T)\nALL.append(T)\nx = unknown(T)'],
  ['None', 'T = [1]', 'def f(T):\n    T.append(2)'],
  ['None', 'T = [1]', '', 'T = []\nT.append(2)'],
  ['None', 'T = (1, "a")', 'unknown(T)'],
  ['None', ENUM, 'for each in T:\n    LABELS[each] = 1', 'from home import T\nregister(T)'],
  ['None', 'class T: size = 1', 'one = T()\none.size = 2'],
  ['home.py, line 2', 'T = [1]', 'T.append(2)'],
  ['home.py, line 2', 'T = [1]', 'T[0] = 2'],
  ['home.py, line 2', 'T = ([1],)', 'T[0].clear()'],
  ['home.py, line 3', 'T = [1]', 'U = T\nU += [2]'],
  ['home.py, line 3', 'T = [[1]]', 'for each in sorted(T):\n    each.clear()'],
  ['home.py, line 2', 'T = [1]', 'unknown(T)'],
  ['home.py, line 3', 'T = [1]', 'def later():\n    T.clear()'],
  ['home.py, line 3', 'T = [1]', 'def fill(items):\n    items.append(2)\nfill(T)'],
  ['other.py, line 2', 'T = [1]', '', 'from home import T as U\nU.append(2)'],
  ['other.py, line 2', 'T = 1', '', 'import home\nhome.T = 2'],
  ['home.py, line 2', 'T = iter([1])', 'x = next(T)'],
  ['home.py, line 2', 'def T(seen=[]): seen.append(1)', 'x = T()'],
  ['home.py, line 2', ENUM, 'T.A.label = "a"'],
  ['home.py, line 2', ENUM, 'register(T)'],
  ['home.py, line 2', ENUM, 'T.A._add_alias_("B")'],
  ['other.py, line 2', ENUM, '', 'from home import T\nx = extend_enum(T, "B", 2)'],
  [
    'home.py, line 3',
    `class T(enum.Enum):\n    A = 1\n    def mark(self): self.x = 1`,
    'T.A.mark()',
  ],
  ['home.py, line 3', 'class T:\n    seen = []\n    def __init__(self): T.seen.append(self)', ''],
  ['home.py, line 3', 'class T:\n    n = iter([1])\n    def __init__(self): next(self.n)', ''],
].map(([place, definition, rest, other = '']) => ({ place, definition, rest, other }));

let places;

beforeAll(async () => {
  const files = CASES.flatMap(({ definition, rest, other }, i) => [
    [`${i}/home.py`, `${definition}\n${rest}\n`],
    [`${i}/other.py`, other],
  ]);
  places = await python(
    `import ast, enum, os
from pathlib import Path
from pyenum_port.guards.changes import Changes
from pyenum_port.index.names import Index
for i in range(${CASES.length}):
    home, other = (Path(f"{i}/{name}.py").absolute() for name in ("home", "other"))
    index = Index({home: "home", other: "other"})
    [binding, *_] = index.module_at(home).scope.bindings["T"]
    names = {"enum": enum, "__name__": "home"}
    exec(compile(ast.Module([binding.node], []), str(home), "exec"), names)
    place = Changes(index, has_run=lambda file: False).find(binding, names["T"], None)
    print(os.path.basename(str(place)))`,
    scratch(Object.fromEntries(files)),
  );
});

test.each(CASES)('$definition, then $rest, beside $other: $place', (each) => {
  expect(places[CASES.indexOf(each)]).toBe(each.place);
});

test('a setting of the standard library is found for that library alone', async () => {
  const found = await python(
    `from pathlib import Path
from pyenum_port.guards.changes import setting_in
from pyenum_port.index.names import Index
module = Index({}).module_at(Path("home.py").absolute(), "home")
for library in ("os", "decimal", "locale", "mimetypes", "random", "math"):
    print(setting_in(module, library))`,
    scratch({
      'home.py':
        'os.environ["A"] = "a"\ngetcontext().prec = 2\nsetlocale(1, "")\nadd_type("a", ".a")\nseed(1)',
    }),
  );
  expect(found).toEqual([...[1, 2, 3, 4, 5].map((line) => `home.py, line ${line}`), 'None']);
});
