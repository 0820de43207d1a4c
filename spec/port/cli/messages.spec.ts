import { project } from '../installed';

const { port, write } = project();
const moduleWith = (name, head, body = '') =>
  `import enum, ${head}\nclass ${name}(enum.Enum):\n    A = 1\n${body}`;

test('one line covers the modules whose source gave everything, and the others have details', () => {
  write({
    'quiet/__init__.py': '',
    'quiet/a.py': moduleWith('A', 'acme'),
    'quiet/b.py': moduleWith('B', 'zenith'),
    'quiet/c.py': moduleWith('C', 'zenith'),
  });
  const line =
    "read the source of 3 modules that cannot be imported (mostly ModuleNotFoundError: No module named 'zenith')";
  expect(port('quiet').stderr).toBe(`${line}\n3 enums, 3 members, 3 modules, 0 notes\n`);

  write('quiet/d.py', moduleWith('D', 'nadir', '    label = property(lambda self: nadir.LABEL)\n'));
  expect(port('quiet').stderr.split('\n').slice(0, 2)).toEqual([
    line,
    expect.stringMatching(/^warning: cannot import quiet.d.py: .*'nadir'/),
  ]);
});

test('a Python that is too old for the project is named, with both versions', () => {
  write({
    'future/pyproject.toml': '[project]\nname = "future"\nrequires-python = ">=3.99"\n',
    'future/fine.py': moduleWith('Fine', 'os'),
    'future/newer.py': `${moduleWith('Newer', 'os')}lazy def later(): pass\n`,
  });
  const line =
    /this is Python 3\.\d+\.\d+, and .*pyproject.toml requires >=3.99; name a newer one with --python, or run npm install/;
  expect([port('future'), port('future', '--partial')]).toMatchObject([
    { status: 2, stderr: expect.stringMatching(line) },
    { status: 0, stderr: expect.stringMatching(line) },
  ]);
  expect(port('future/fine.py').stderr).toBe('1 enum, 1 member, 1 module, 0 notes\n');
});

test('an attribute that is set after the class has a note, which is not in the file', () => {
  const { stdout, stderr } = port(
    write('sides.py', moduleWith('Side', 'acme', 'Side._PAIRS = ()\n')),
  );
  expect(stderr).toContain(
    'Side: not ported: class attribute _PAIRS, which is set in sides.py, line 4',
  );
  expect(stdout).not.toContain('_PAIRS');
});

test('classes whose base is merely missing share one warning, unless its name suggests an enum', () => {
  const classWith = (name, base) => `import acme\nclass ${name}(${base}):\n    INTERVAL = 60\n`;
  write({
    'jobs/kinds.py': moduleWith('Kind', 'os'),
    'jobs/a.py': classWith('Mine', 'acme.Scheduler'),
    'jobs/b.py': classWith('Yours', 'acme.Client'),
    'jobs/c.py': `${classWith('_Own', 'acme.EnumBase')}class Theirs(_Own):\n    B = 1\n`,
  });
  expect(port('jobs').stderr.match(/^warning.*/gm)).toEqual([
    expect.stringContaining('cannot import jobs/c.py'),
    expect.stringMatching(/of a.Mine, b.Yours \(in 2 modules\): a base is in a missing package/),
    expect.stringMatching(/of c.Theirs: only the package that has the base _Own/),
    expect.stringMatching(/of c._Own: only the package that has the base acme.EnumBase/),
  ]);
});

test('a refusal offers an --exclude that works', () => {
  write({
    'store/ok.py': moduleWith('Ok', 'os'),
    'store/db.py': moduleWith('Backend', 'acme', '    B = acme.B\n'),
  });
  expect(port('store').stderr).toMatch(/add --partial .* --exclude db\.Backend,/);
  expect(port('store', '--exclude', 'db.Backend').status).toBe(0);
});

test('a project without enums hears that first', () => {
  write('none/jobs.py', 'import acme\nclass Job(acme.EnumBase):\n    def run(self): pass\n');
  write('none/tasks.py', 'import acme\nclass Task(acme.Base):\n    LIMIT = 1\n');
  expect(port('none').stderr).toMatch(/^pyenum: no enum was found in none\n[^]*tasks\.Task/);
});

test.each([
  'try:\n    from acme import LIMIT\nexcept ImportError:\n    LIMIT = 0',
  'import acme\nLIMIT = acme.LIMIT\nLIMIT = LIMIT + 1',
  'import acme\nif acme.IS_BIG:\n    LIMIT = 9\nelse:\n    LIMIT = 5',
])('the missing package is named for a name that is bound twice, as in %j', (code) => {
  write('twice.py', `${code}\n${moduleWith('Size', 'zenith', '    B = LIMIT\n')}`);
  expect(port('twice.py').stderr).toMatch(
    /cannot port twice.Size: it needs LIMIT, .* from the missing package acme\n/,
  );
});
