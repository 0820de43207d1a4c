import { project, PYTHON } from '../installed';

const { pyenum, write } = project();

// Before Python 3.15, this stands in for the built-in type: a mapping that does not extend dict.
write(
  'site/sitecustomize.py',
  `import builtins, collections.abc
class frozendict(collections.abc.Mapping):
    __module__ = "builtins"
    def __init__(self, items): self._items = dict(items)
    def __getitem__(self, key): return self._items[key]
    def __iter__(self): return iter(self._items)
    def __len__(self): return len(self._items)
    def __hash__(self): return hash(frozenset(self._items))
vars(builtins).setdefault("frozendict", frozendict)
collections.abc.Mapping.register(builtins.frozendict)
for name in ("__init__", "__getitem__", "__iter__", "__len__", "__hash__"):
    # The port takes a function without a file for a part of Python.
    method = getattr(frozendict, name)
    method.__code__ = method.__code__.replace(co_filename="<built-in>")
`,
);

const sourceWith = (maker) => `import enum
class Plan(enum.Enum):
    FREE = ${maker}({"seats": 1, "limits": ${maker}({"files": 2})})
    TEAM = ${maker}({3: 4})
    def rank(self):
        return RANKS[self.name]
RANKS = ${maker}({"FREE": 1, "TEAM": 2})
`;

test.each([
  [[], 'rank(): number'],
  [['--no-import'], 'rank(): number'],
  [['--plain'], 'files: 2'],
])('with %j, a frozendict is ported as a dict is', (options, sample) => {
  const [frozen, plain] = ['frozendict', 'dict'].map((maker) =>
    pyenum(['port', write('plans.py', sourceWith(maker)), '--python', PYTHON, ...options], {
      PYTHONPATH: 'site',
    }),
  );
  expect(frozen).toEqual(plain);
  expect(frozen.stdout).toContain(sample);
});
