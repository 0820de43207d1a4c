// What Python leaves undone, and lets pass, when only names and values are wanted.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '../installed';

const { cwd, port, write } = project();

test('no property, method or comparison is run', () => {
  write(
    'marks.py',
    `import enum
def mark(*_):
    open("ran", "w").close()
class Size(enum.Enum):
    S = 1
    M = 2
    def __init__(self, _):
        self._label = "a"
    label = property(mark)
    __str__ = __lt__ = mark
`,
  );
  expect([port('marks.py', '--plain').status, existsSync(join(cwd, 'ran'))]).toEqual([0, false]);
  expect([port('marks.py').status, existsSync(join(cwd, 'ran'))]).toEqual([0, true]);
});

test('an enum still comes after those whose members its attributes hold', () => {
  write({
    'held/a.py': `import enum\nfrom b import Unit
class Plan(enum.Enum):\n    FREE = 0\n    def __init__(self, _):\n        self.unit = Unit.EUR\n`,
    'held/b.py': 'import enum\nclass Unit(enum.Enum):\n    EUR = 1\n',
  });
  expect(port('held', '--plain').stdout).toMatch(/const Unit[^]*const Plan/);
});

describe('in a module that cannot be imported', () => {
  const CODES = 'class Codes(enum.IntEnum):\n    OK = 200\n    GONE = 410\n';
  const LISTS = 'class Codes(enum.Enum):\n    OK = [200]\n';
  const moduleWith = (code, definition = CODES) =>
    write('codes.py', `import enum\n${definition}${code}\n`);

  test.each([
    ['for m in Codes: setattr(Codes, m.name.lower(), int(m))'],
    ['for m in Codes: m.label = m.name.title()'],
    ['for m in Codes:\n    for key in ("a", "b"): setattr(m, key, 1)'],
    ['object.__setattr__(Codes.OK, "label", "Fine")'],
    ['Codes.OK.label = "Fine"\ndelattr(Codes.OK, "label")'],
    ['Codes.__str__ = lambda self: self.name'],
    ['Codes.OK.label = "Fine"\nclass Other(enum.Enum):\n    A = Codes.OK.value'],
    ['Codes.OK.label = "Fine"', LISTS],
    [
      `TOPICS = {'ok': Codes.OK}
class Box:
    class ok: pass
def enable(names):
    for name in names:
        getattr(Box, name).enabled = True
enable(TOPICS.keys())`,
    ],
  ])('%j gives what an import does, though it stops a run for classes', (...parts) => {
    const file = moduleWith(...parts);
    const { stdout } = port(file, '--plain');
    expect(port(file, '--plain', '--no-import')).toMatchObject({ status: 0, stdout });
    expect(port(file, '--no-import').stderr).toContain('may be changed afterwards');
  });

  test.each([
    ['register(Codes)'],
    ['extend_enum(Codes, "NEW", 1)'],
    ['Codes.OK._add_alias_("FINE")'],
    ['Codes.OK._value_ = 1'],
    ['Codes.OK.__doc__ = "Fine"'],
    ['vars(Codes.OK)[key] = 1'],
    ['def put(m, key): setattr(m, key, 1)\nput(Codes.OK, "_value_")'],
    ['setattr(Codes, name, new)\nCodes._member_map_[name] = new'],
    ['table = Codes._member_map_\nsetattr(Codes, name, new)\ntable[name] = new'],
    ['Codes.OK.value.append(1)', LISTS],
    ['    code = property(None, lambda self, new: put(self, new))\nCodes.OK.code = 1'],
    ['Codes.OK.label = "Fine"\nclass Other(enum.Enum):\n    A = getattr(Codes.OK, "label", "")'],
  ])('%j is still an error', (...parts) => {
    expect(port(moduleWith(...parts), '--plain', '--no-import')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/may be changed afterwards|other code may change/),
    });
  });

  test('an attribute that it would set on an imported enum is no error either', () => {
    write({
      'two/codes.py': `import enum\n${CODES}`,
      'two/labels.py': `import enum, acme\nfrom codes import Codes\nCodes.OK.label = acme.OK
class Other(enum.Enum):\n    A = 1\n`,
    });
    expect([port('two', '--plain').status, port('two').status]).toEqual([0, 2]);
  });
});
