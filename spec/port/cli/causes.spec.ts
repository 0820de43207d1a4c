// What the machine or the project puts in the way is named as what it is.
import { chmodSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt } from '../../fixtures/run';
import { classesIn, project, PYTHON } from '../installed';

const { cwd, port, pyenum, read, write } = project();
const CLI = [process.execPath, join(cwd, 'node_modules/.bin/pyenum'), 'port', '--python', PYTHON];
const enumOf = (name) => `import enum\nclass ${name}(enum.Enum):\n    A = 1\n`;

describe('what may not be read', () => {
  // Root reads anything, unless it gives up that right.
  const AS_USER =
    process.getuid() === 0 ? ['setpriv', '--bounding-set=-all', '--inh-caps=-all'] : [];
  const [command, ...start] = [...AS_USER, ...CLI];
  const rerun = (...args) =>
    attempt(command, [...start, 'site', '-o', 'site.ts', ...args], { cwd });
  const PLACES = ['site/shop/plans.py', 'site/shop/data'];

  beforeEach(() => {
    write({
      'site/shop/__init__.py': '',
      'site/shop/units.py': enumOf('Unit'),
      'site/shop/plans.py': enumOf('Plan'),
      'site/shop/data/rows.py': enumOf('Row'),
    });
  });
  afterEach(() => {
    for (const place of PLACES) chmodSync(join(cwd, place), 0o755);
    for (const name of ['site', 'site.ts'])
      rmSync(join(cwd, name), { recursive: true, force: true });
  });

  test.each([[[]], [['--no-import']]])(
    'a file whose enum is ported stops the run, with %j',
    (options) => {
      rerun();
      const before = read('site.ts');
      chmodSync(join(cwd, PLACES[0]), 0);
      const stop = {
        status: 2,
        stderr: expect.stringMatching(/cannot port shop.plans: .*Permission/),
      };
      expect([rerun(...options), rerun(...options, '--check')]).toMatchObject([stop, stop]);
      expect(rerun(...options, '--partial').stderr).toContain('1 kept');
      expect(read('site.ts')).toBe(before);
    },
  );

  test('so does a link that leads nowhere, but it may have no enum if none is ported', () => {
    write('site/shop/local.py', enumOf('Local'));
    rerun();
    rmSync(join(cwd, 'site/shop/local.py'));
    symlinkSync('absent.py', join(cwd, 'site/shop/local.py'));
    expect(rerun().status).toBe(2);
    rmSync(join(cwd, 'site.ts'));
    expect(rerun()).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning: no enum comes of shop.local: it cannot be read/m),
    });
  });

  test('a folder around a package whose enum is ported stops the run', () => {
    write({ 'site/mail/app/__init__.py': '', 'site/mail/app/kinds.py': enumOf('Kind') });
    rerun();
    chmodSync(join(cwd, 'site/mail'), 0);
    const { status } = rerun();
    chmodSync(join(cwd, 'site/mail'), 0o755);
    expect(status).toBe(2);
  });

  test('a file that is a target stops the run', () => {
    chmodSync(join(cwd, PLACES[0]), 0);
    const targets = ['site/shop/units.py', PLACES[0]];
    expect(attempt(command, [...start, ...targets], { cwd }).status).toBe(2);
  });

  test('a folder is named, with --exclude, and stops the run if its enum is ported', () => {
    const advice = expect.stringMatching(/cannot be read; .* --exclude site\/shop\/data\n/);
    rerun();
    chmodSync(join(cwd, PLACES[1]), 0);
    expect(rerun()).toMatchObject({ status: 2, stderr: advice });
    rmSync(join(cwd, 'site.ts'));
    expect(rerun()).toMatchObject({ status: 0, stderr: advice });
    expect(rerun('--exclude', PLACES[1]).stderr).toBe('2 enums, 2 members, 2 modules, 0 notes\n');
  });
});

describe('a temporary folder', () => {
  const cause = (text) => ({
    status: 2,
    stderr: expect.stringMatching(
      `^pyenum: cannot write to the temporary folder .*${text}.*set TMPDIR.*\\n$`,
    ),
  });

  test('that cannot be written to is named', () => {
    const env = { ...process.env, TMPDIR: join(cwd, 'absent') };
    expect(pyenum(['port', 'shop', '--python', PYTHON], env)).toMatchObject(cause('ENOENT'));
  });

  // A limit on the size of files stands in for a full disk. One block holds the request alone.
  test.each([
    [0, 'EFBIG'],
    [1, 'it seems full'],
  ])('that has room for %i blocks is named', (blocks, text) => {
    const script = `ulimit -f ${blocks}; exec "$@"`;
    expect(attempt('sh', ['-c', script, 'sh', ...CLI, 'shop'], { cwd })).toMatchObject(cause(text));
  });
});

test('a .venv whose Python is a dangling link is passed over, with a warning', () => {
  write({ 'docked/.venv/pyvenv.cfg': '', 'docked/kinds.py': enumOf('Kind') });
  mkdirSync(join(cwd, 'docked/.venv/bin'));
  symlinkSync('/in/a/container/python', join(cwd, 'docked/.venv/bin/python'));
  const warning =
    /^warning: .*\.venv\/bin\/python is a link that leads nowhere; using python3 instead\n1 enum/;
  expect(pyenum(['port', 'docked'], { PATH: dirname(PYTHON) }).stderr).toMatch(warning);
  expect(pyenum(['port', 'docked', '--python', 'docked/.venv']).status).toBe(2);
});

test('a mistyped folder is no import error, but a module that lacks a package is', () => {
  for (const options of [[], ['--no-import']]) {
    expect(port('shpo', ...options).stderr).toMatch(
      /^pyenum: cannot port shpo: it is no folder here.*\n$/,
    );
  }
  write('src/needy/__init__.py', 'import acme');
  expect(port('needy.compiled').stderr).toContain("No module named 'acme'");
});

test('--exclude with an enum’s bare name gives the form to write', () => {
  write({ 'some/good.py': enumOf('Good'), 'some/bad.py': enumOf('Bad').replace('1', 'acme.X') });
  const { stderr } = port('some', '--exclude', 'Bad,Good,Ugly');
  expect(stderr.match(/(?<=matches nothing; ).*/g)).toEqual([
    'for the enum, write bad.Bad',
    'for the enum, write good.Good',
    expect.stringContaining('name a folder'),
  ]);
  expect(classesIn(port('some', '--exclude', 'bad.Bad').stdout)).toEqual(['Good']);
});

test.each([[[]], [['--no-import']]])('a home-made Flag gets a warning, with %j', (options) => {
  const source = `${enumOf('Real')}class Flag:
    pass
class Permissions(Flag):
    KICK = 1 << 1
class DarkMode(Flag):
    default = False
`;
  expect(port(write('rights.py', source), ...options).stderr).toMatch(
    /^warning: no enum comes of rights.Permissions: the base Flag does not extend .*\n1 enum/,
  );
});

test('a name that a module’s __getattr__ gives is not said to be undefined', () => {
  write({
    'lazy/__init__.py': 'def __getattr__(name):\n    return dict\n',
    'eager/__init__.py': '',
    'uses.py': `from lazy import A\nfrom eager import B\n${enumOf('One').replace('A = 1', 'X = A()')}${enumOf('Two').replace('A = 1', 'X = B()')}`,
  });
  expect(port('uses.py', '--no-import').stderr.match(/needs .*/g)).toEqual([
    'needs A, which lazy can give only by running its __getattr__',
    'needs B, which eager does not define',
  ]);
});
