// What real applications do, in modules that cannot be imported.
import { classesIn, project } from '../installed';

const { port, write } = project();

let count = 0;
/** Ports a package `app` with and without an import, which must give the same. */
function ported(kinds, others = {}) {
  const root = `case${count++}`;
  const files = { '__init__.py': '', 'kinds.py': `import enum, acme\n${kinds}\n`, ...others };
  for (const [name, text] of Object.entries(files)) write(`${root}/app/${name}`, text);
  const { status, stdout, stderr } = port(root, '--no-import');
  expect(port(root)).toMatchObject({ status, stdout });
  return { status, stdout, stderr: stderr.replaceAll(`${root}/app/`, '') };
}

describe('a constant in a model', () => {
  const level = 'class Level(models.IntegerChoices):\n    LOW = Job.LOW, "Low"';
  const withJob = (job, others = {}) =>
    ported(`from django.db import models\n${job}\n${level}`, others);

  test.each([
    'class Job(models.Model):\n    LOW = 7',
    'class Job(acme.Mixin, models.Model):\n    BASE = 6\n    LOW: int = BASE + 1',
    'class Job(acme.Stamped):\n    LOW = 7\n    size = models.IntegerField(default=LOW)',
    'class Base(models.Model):\n    LOW = 7\nclass Job(Base):\n    pass',
    'from sqlalchemy.orm import DeclarativeBase\nclass Job(DeclarativeBase):\n    LOW = 7',
  ])('is read from %j', (job) => {
    expect(withJob(job).stdout).toContain("LOW = Level.member(7, 'Low')");
  });

  test.each([
    // The base may be an enum, and then Job.LOW is a member.
    ['class Job(acme.Base):\n    LOW = 7', 'needs acme.Base'],
    ['class Job(models.Model):\n    LOW = 7\n    LOW = 8', 'bound in more than one place'],
    ['class Job(models.Model):\n    LOW = 7\nJob.LOW = 8', 'other code may change'],
    ['class Job(models.Model):\n    LOW = models.IntegerField()', 'from the missing package'],
    [
      'class Job(models.Model):\n    LOW = []\n    @classmethod\n    def add(cls):\n        cls.LOW.append(1)',
      'other code may change',
    ],
    [
      'class A(models.Model):\n    LOW = 7\nclass B(models.Model):\n    LOW = 8\nclass Job(A, B):\n    pass',
      'from the missing package',
    ],
  ])('is not guessed from %j', (job, reason) => {
    expect(withJob(job)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  });
});

describe('an attribute that is set after the class', () => {
  const SIDE = `class Side(enum.Enum):
    LEFT = 1
    @property
    def other(self):
        return getattr(Side, "_PAIRS", {}).get(self)
    @property
    def title(self):
        return self.name.title()
`;

  test.each([
    'Side._PAIRS = {Side.LEFT: 2}',
    'Side._PAIRS = {}\nSide._PAIRS[Side.LEFT] = 2\nSide._PAIRS.update(acme.MORE)',
    'setattr(Side, "_PAIRS", acme.PAIRS)',
  ])('%j leaves out only what reads it', (code) => {
    const { status, stdout, stderr } = ported(SIDE + code);
    expect([status, stdout]).toEqual([0, expect.stringContaining("return 'Left'")]);
    expect(stdout).not.toContain('get other');
    expect(stderr).toContain('class attribute _PAIRS, which is set in kinds.py, line 10');
    expect(stderr).toContain('property other, which needs _PAIRS, which is set after the class');
  });

  test('a public one gives the file that an import does', () => {
    const file = write(
      'public.py',
      'import enum\nclass E(enum.Enum):\n    A = 1\nE.FIRST = frozenset({E.A})',
    );
    expect(port(file, '--no-import')).toMatchObject({ status: 0, stdout: port(file).stdout });
  });

  test('a property keeps the results that the file has', () => {
    const file = write(
      'late.py',
      'import enum\nclass E(enum.Enum):\n    A = 1\nE.twice = property(lambda self: 2)',
    );
    port(file, '-o', 'late.ts');
    expect(port(file, '-o', 'late.ts', '--no-import', '--check').status).toBe(0);
    expect(port(file, '-o', 'late.ts', '--no-import').stderr).toContain('keeps its results');
  });

  test.each([
    ['Side._PAIRS = 1\nE = enum.Enum("E", {"A": Side._PAIRS})', 'E: it needs _PAIRS'],
    ['Side._missing_ = acme.hook', 'Side: it may be changed afterwards'],
    ['Side.title = "x"', 'Side: it may be changed afterwards'],
    ['Side._member_map_["RIGHT"] = 2', 'Side: it may be changed afterwards'],
    ['setattr(Side, acme.NAME, 2)', 'Side: it may be changed afterwards'],
    ['Side._PAIRS = acme.extend_enum(Side, "RIGHT", 2)', 'Side: it may be changed afterwards'],
    ['Side._PAIRS = 1\nacme.register(Side)', 'Side: it may be changed afterwards'],
  ])('%j is still an error', (code, message) => {
    const expected = { status: 2, stderr: expect.stringContaining(message) };
    expect(ported(SIDE + code)).toMatchObject(expected);
  });
});

test.each([
  'from sqlalchemy import Enum\nclass Oops(str, Enum):\n    A = "a"',
  'import sqlalchemy as sa\nclass Oops(sa.Enum):\n    A = "a"',
  'from graphene.types.enum import Enum\nclass Base(Enum):\n    pass\nclass Oops(Base):\n    A = 1',
])('%j is no enum of Python’s, and a warning says so', (code) => {
  const { status, stdout, stderr } = ported(`${code}\nReal = enum.Enum("Real", "A")`);
  expect([status, classesIn(stdout)]).toEqual([0, ['Real']]);
  expect(stderr).toContain('no enum comes of app.kinds.Oops: the base Enum does not extend');
});

test.each(['@strawberry.enum', '@strawberry.enum(name="Other")'])('%s needs no package', (line) => {
  const { stdout } = ported(`import strawberry\n${line}\nclass E(enum.Enum):\n    A = 5`);
  expect(stdout).toContain('A = E.member(5)');
});

describe('a Python that is older than the project asks for', () => {
  const FLAWED = 'class E(enum.Enum):\n    A = 1\nnewer syntax here';
  const pyproject = (range) => ({ '../pyproject.toml': `[project]\nrequires-python = "${range}"` });

  test.each([
    ['pyproject.toml', '[project]\nrequires-python = ">=3.99,<5"', '>=3.99,<5'],
    ['pyproject.toml', '[tool.poetry.dependencies]\nacme = "1"\npython = "^3.99"', '^3.99'],
    ['setup.cfg', '[options]\npython_requires = >= 3.99', '>= 3.99'],
    ['setup.py', 'setup(python_requires="~=3.99")', '~=3.99'],
    ['.python-version', '3.99.1\n', '3.99.1'],
  ])('is named beside what %s has', (file, text, required) => {
    const { stderr } = ported(FLAWED, { [`../${file}`]: text });
    expect(stderr).toMatch(/this is Python 3\.\d+\.\d+, and /);
    expect(stderr).toContain(`${file} requires ${required};`);
  });

  test.each([
    'from enum import NewEnum\nclass E(NewEnum):\n    A = 1',
    'class E(enum.NewEnum):\n    A = 1',
  ])('and for %j', (code) => {
    expect(ported(code, pyproject('>=3.99')).stderr).toContain('requires >=3.99');
  });

  test.each([
    [FLAWED, '>=3.9,<3.99,!=3.98'],
    ['class E(enum.Enum):\n    A = acme.LIMIT', '>=3.99'],
    ['class E(enum.Enum):\n    A = 1', '>=3.99'],
  ])('but not for %j under %s', (code, range) => {
    expect(ported(code, pyproject(range)).stderr).not.toContain('this is Python');
  });
});

test('only a module whose source did not give everything has its failure told in full', () => {
  const loud = '    @property\n    def loud(self):\n        return other.shout(self.name)';
  write({
    'noise/whole.py': 'import enum, acme\nclass A(enum.Enum):\n    X = 1',
    'noise/partly.py': `import enum, other\nclass B(enum.Enum):\n    X = 1\n${loud}`,
  });
  const { stderr } = port('noise');
  expect(stderr.match(/cannot import \S+/g)).toEqual(['cannot import noise/partly.py:']);
  expect(stderr).toContain('read the source of noise/whole.py');
});
