// Methods, orders and texts, and the upgrade of files from before they were ported.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '../installed';

const { load, port, read, write } = project();
const stored = (name) => readFileSync(join(__dirname, '../stored', name), 'utf8');

describe('methods.py', () => {
  let m;
  beforeAll(() => {
    port('methods.py', '-o', 'methods.ts');
    [m] = load('methods.ts');
  });

  test('methods without arguments keep their Python names, unless those are taken', () => {
    const { Stage } = m;
    expect(Stage.members().map((stage) => stage.is_final())).toEqual([false, false, true, true]);
    expect([Stage.NEW.following(), Stage.LOST.following(), Stage.default()]).toEqual([
      Stage.PACKED,
      null,
      Stage.NEW,
    ]);
    expect(Stage.active_stages()).toEqual([Stage.NEW, Stage.PACKED]);
    expect([Stage.values_().new, Stage.values()[0], Stage.NEW.clone_()]).toEqual([
      'New',
      'new',
      'newnew',
    ]);
  });

  test('an own __lt__ is the order of every comparison', () => {
    const { Fit, Urgency } = m;
    expect([Fit.SMALL.lt(Fit.LARGE), Fit.SMALL.ge(Fit.MEDIUM), Fit.SMALL < Fit.MEDIUM]).toEqual([
      true,
      false,
      true,
    ]);
    expect([Fit.LARGE, Fit.SMALL, Fit.MEDIUM].sort((a, b) => a.compareTo(b))).toEqual(
      Fit.members(),
    );
    expect([Urgency.LOW.lt(Urgency.HIGH), Urgency.LOW.compareTo('low')]).toEqual([true, 0]);
    expect(() => Fit.SMALL.lt(Urgency.LOW)).toThrow('Fit');
  });

  test('decimals and dates are their text, and a borrowed __str__ counts', () => {
    const { Rate, Holiday, Fee, Level } = m;
    expect([
      Rate.FULL.value,
      Holiday.NEW_YEAR.value,
      Holiday.NEW_YEAR.year,
      Fee.POST.amount,
    ]).toEqual(['0.250', '2025-01-01', 2025, '4.50']);
    expect([String(Level.TOP), Level.TOP.toString(16)]).toEqual(['Level.TOP', 'ff']);
  });
});

test('a true-or-false getter of 200 members takes a few lines', () => {
  const source = `import enum\nclass Odd(enum.Enum):\n    is_odd = property(lambda self: self.value % 2 == 1)\nMany = Odd("Many", [f"M{i}" for i in range(200)])\n`;
  const getter = /get is_odd[^]*?\n {2}\}/.exec(port(write('many.py', source)).stdout)[0];
  expect(getter.split('\n').length).toBeLessThan(40);
});

test('what differs from Python has a note', () => {
  const source = `import enum
class Lenient(enum.EnumMeta):
    def __call__(cls, value, *args, **keywords):
        return super().__call__(value.lower(), *args, **keywords)
    def __getitem__(cls, name):
        return super().__getitem__(name.upper())
class Word(enum.Enum, metaclass=Lenient):
    A = "a"
class Padded(enum.Enum):
    A = 1
    def __format__(self, spec):
        return "01"
`;
  expect(port(write('noted.py', source)).stderr.split('\n').slice(0, -2)).toEqual([
    "Word: not ported: the metaclass's __call__; see def __call__(cls, value, *args, **keywords) in noted.py, line 3",
    "Word: not ported: the metaclass's __getitem__; see def __getitem__(cls, name) in noted.py, line 5",
    'Padded: not ported: method __format__; see def __format__(self, spec) in noted.py, line 11',
  ]);
});

test.each(['methods-format-2.ts.txt', 'methods-format-3.ts.txt'])(
  '%s loads, passes --check and is brought up to date',
  (name) => {
    write('stored.ts', stored(name));
    expect(load('stored.ts')[0].Stage.NEW.title).toBe('New');
    expect(port('methods.py', '-o', 'stored.ts', '--check')).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(port('methods.py', '-o', 'stored.ts').status).toBe(0);
    expect(read('stored.ts')).toBe(
      stored('methods-format-3.ts.txt').replace('Format 3', 'Format 4'),
    );
  },
);

test('what an owner ported by hand in format 2 still compiles, and wins', () => {
  const OWN = {
    Stage:
      'is_final(): string { return "mine"; }\nstatic active_stages = 3;\nstatic readonly FIRST = Stage.members()[0];',
    Fit: 'lt(other: Fit): string { return other.name; }',
    Urgency: 'override compareTo(): number { return 0; }',
    Level: 'override toString(): string { return "mine"; }',
    Fee: 'get amount(): number { return 4.5; }',
  };
  const text = Object.entries(OWN).reduce(
    (all, [name, code]) =>
      all.replace(new RegExp(`class ${name} [^]*?methods begin\n`), `$&${code}\n`),
    stored('methods-format-2.ts.txt'),
  );
  write('own.ts', text);
  expect(port('methods.py', '-o', 'own.ts').status).toBe(0);
  const [{ Stage, Fit, Urgency, Level, Fee }] = load('own.ts');
  expect([
    Stage.NEW.is_final(),
    Stage.active_stages,
    Stage.FIRST.aliases,
    Fit.SMALL.lt(Fit.LARGE),
  ]).toEqual(['mine', 3, [], 'LARGE']);
  expect([Urgency.LOW.lt(Urgency.HIGH), String(Level.TOP), Fee.POST.amount]).toEqual([
    false,
    'mine',
    4.5,
  ]);
  expect(port('methods.py', '-o', 'own.ts', '--check').status).toBe(0);
});
