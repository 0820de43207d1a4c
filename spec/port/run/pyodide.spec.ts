// When Pyodide is chosen, and that it gives what a real Python does.
import { cpSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../fixtures/run';
import { classesIn, DEBIAN_PYTHON, project, PYTHON } from '../installed';

const INSTALL = 'run npm install --save-dev pyodide';
const stored = (name) => readFileSync(join(__dirname, '../stored', name), 'utf8');
const defines = (name, value = '1') => `import enum\nclass ${name}(enum.Enum):\n    A = ${value}\n`;

/** Only Python 3.14 reads newer.py. The environment has the Python that Debian has, an older one. */
function withNewerProject({ cwd, write }) {
  write({
    'app/pyproject.toml': '[project]\nrequires-python = ">=3.14"\n',
    'app/fine.py': defines('Fine'),
    'app/newer.py': `${defines('Newer')}try: pass\nexcept KeyError, ValueError: pass\n`,
  });
  run(DEBIAN_PYTHON, ['-m', 'venv', '--without-pip', 'old'], { cwd });
  return { VIRTUAL_ENV: join(cwd, 'old') };
}

describe('where it is not installed', () => {
  const bare = project();
  const old = withNewerProject(bare);

  test.each([
    ['there is no Python', [], { PATH: bare.cwd }],
    ['Python is too old', [], old],
    ['--python names it', ['--python', 'pyodide'], old],
  ])('and %s, the error has the command that installs it', (_, args, env) => {
    expect(bare.pyenum(['port', 'app', ...args], env)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(INSTALL),
    });
  });

  test('one that is broken is named as the cause', () => {
    const broken = project();
    broken.write({
      'node_modules/pyodide/index.js': 'exports.loadPyodide = async () => { throw new Error(); };',
      'node_modules/pyodide/pyodide-lock.json': '{ "info": { "python": "3.14.0" } }',
    });
    expect(broken.pyenum(['port', 'shop', '--python', 'pyodide'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Pyodide cannot start; install it again'),
    });
  });

  test('an environment in a folder called pyodide can be named', () => {
    run(PYTHON, ['-m', 'venv', '--without-pip', 'pyodide'], { cwd: bare.cwd });
    expect(bare.pyenum(['port', 'app/fine.py', '--python', 'pyodide']).status).toBe(0);
  });
});

const installed = project();
const { addPyodide, cwd, port, pyenum, write } = installed;
const onPyodide = (args, env = {}) => pyenum(['port', ...args, '--python', 'pyodide'], env);
addPyodide();

describe('with a Python that is older than the project asks for', () => {
  const old = withNewerProject(installed);
  const attempt = (...args) => pyenum(['port', 'app', ...args], old);
  afterEach(() => rmSync(join(cwd, 'app/other.py'), { force: true }));

  test('it takes over when an enum cannot be ported, and says so in one line', () => {
    const { status, stdout, stderr } = attempt();
    expect([status, classesIn(stdout)]).toEqual([0, ['Fine', 'Newer']]);
    expect(stderr).toMatch(
      /^using Pyodide \(Python .*\), since Python 3.* app.pyproject.toml requires >=3.14\n2 enums.*\n$/,
    );
  });

  test('it does so for a standard module that only looks like a missing package', () => {
    write('app/other.py', `import annotationlib\n${defines('Other', 'annotationlib.__name__')}`);
    expect(attempt('--exclude', 'newer').stdout).toContain("Other.member('annotationlib')");
  });

  test('if an enum still cannot be ported, the advice keeps to Pyodide', () => {
    write('app/other.py', `import acme\n${defines('Other', 'acme.A')}`);
    expect(attempt().stderr).toContain('add --partial --python pyodide to write the rest');
  });

  test.each([
    [['--only', 'Fine'], 0],
    [['--partial'], 0],
    [['--python', 'old'], 2],
  ])('it is only offered with %j', (args, status) => {
    const result = attempt(...args);
    expect(result).toMatchObject({
      status,
      stderr: expect.stringContaining('with --python, such as --python pyodide\n'),
    });
    expect(result.stderr).not.toContain('using Pyodide');
  });
});

test('it does not replace a --python that is not there', () => {
  expect(pyenum(['port', 'shop', '--python', 'no-such-python']).status).toBe(2);
});

describe('it gives the same file as a real Python', () => {
  test.each([
    ['shop-format-4.ts.txt', ['shop/orders.py', 'shop/money.py']],
    ['methods-format-3.ts.txt', ['methods.py']],
    ['depot-plain-format-4.ts.txt', ['depot.py', 'fleet.py', '--partial', '--plain']],
  ])('for the stored %s', (name, args) => {
    write({
      'depot.py': stored('depot.py.txt'),
      'fleet.py': 'import enum, acme\nclass Lorry(enum.Enum):\n    BIG = acme.BIG\n',
    });
    expect(onPyodide(args).stdout).toBe(stored(name).replace('Format 3', 'Format 4'));
  });

  test.each(['aiohttp', 'django', 'dns', 'rich'])('for a copy of %s', (name) => {
    const folder = run(DEBIAN_PYTHON, ['-Bc', `import ${name}; print(${name}.__path__[0])`]).trim();
    cpSync(folder, join(cwd, 'copies', name), { recursive: true, dereference: true });
    const { status, stdout } = pyenum(['port', `copies/${name}`, '--python', DEBIAN_PYTHON]);
    expect([status, classesIn(stdout).length > 0]).toEqual([0, true]);
    expect(onPyodide([`copies/${name}`])).toMatchObject({ status, stdout });
  });

  test('for a module on PYTHONPATH, behind a link, with a name that is not ASCII', () => {
    write('else where/größe.py', defines('Size', '"ß"'));
    symlinkSync(join(cwd, 'else where'), join(cwd, 'linked'));
    const { stdout } = port('linked/größe.py');
    // PYTHONHOME is another Python's.
    const env = { PYTHONPATH: 'linked', PYTHONHOME: cwd };
    expect(onPyodide(['größe'], env)).toMatchObject({ status: 0, stdout });
  });
});

test('it walks a package of the standard library', () => {
  expect(onPyodide(['asyncio', '--plain']).stdout).toContain('asyncio.sslproto.SSLProtocolState');
});

test('a module that ends the process is read from its source, and none can spoil the output', () => {
  write({
    'rough/ends.py': `import os\nos._exit(7)\n${defines('Ends')}`,
    'rough/loud.py': `import os, sys\nprint(sys.stdin.read())\nos.system("echo no")\n${defines('Loud')}`,
  });
  expect(onPyodide(['rough'])).toEqual(port('rough'));
});

describe('its platform', () => {
  const FAULT = `import errno, sys\n${defines('Fault', 'errno.ENOENT')}`;
  const conditional = (test) => `${defines('Way')}    if ${test}:\n        B = 2\n`;
  const SOURCES = {
    limit: `import sys\n${defines('Limit', 'sys.maxsize')}`,
    fault: FAULT,
    named: `from errno import ENOENT as GONE\n${defines('Named', 'GONE')}`,
    direct: `import sys\n${conditional('sys.platform == "linux"')}`,
    imported: `from compat import IS_LINUX\n${conditional('IS_LINUX')}`,
    called: `from compat import is_linux\n${conditional('is_linux()')}`,
    probed: `import signal\n${conditional('hasattr(signal, "SIGRTMIN")')}`,
    compat:
      'import platform\nIS_LINUX = platform.system() == "Linux"\ndef is_linux():\n    return IS_LINUX\n',
    steady: `import errno, os\n${defines('Steady', 'os.sep')}    def code(self):\n        return errno.EIO\n`,
  };

  test.each([[[]], [['--no-import']]])('is named where a member depends on it, with %j', (more) => {
    for (const [name, source] of Object.entries(SOURCES)) write(`local/${name}.py`, source);
    expect(onPyodide(['local', ...more]).stderr.match(/\S+ reads Pyodide's own [\w.]+/g)).toEqual([
      "called.Way.B reads Pyodide's own platform",
      "direct.Way.B reads Pyodide's own sys.platform",
      "fault.Fault.A reads Pyodide's own errno",
      "imported.Way.B reads Pyodide's own platform",
      "limit.Limit.A reads Pyodide's own sys.maxsize",
      "named.Named.A reads Pyodide's own errno",
      "probed.Way.B reads Pyodide's own signal",
    ]);
    expect(port('local', ...more).stderr).not.toContain('warning');
  });

  test('is no reason to overwrite a file', () => {
    const linux = 'if sys.platform == "linux":\n    class Poll(enum.Enum):\n        A = 1\n';
    write('faults.py', FAULT + linux);
    port('faults.py', '-o', 'faults.ts');
    expect(onPyodide(['faults.py', '-o', 'faults.ts', '--check']).stdout.split('\n')[0]).toBe(
      'faults.ts differs from the Python source; Pyodide may be wrong about Fault, Poll, so check with a real Python',
    );
  });

  test('is not blamed for another difference', () => {
    const same = `import sys\n${defines('Same', 'sys.platform == "win32"')}`;
    port(write('same.py', same), '-o', 'same.ts');
    write('same.py', same + defines('New'));
    expect(onPyodide(['same.py', '-o', 'same.ts', '--check']).stdout).toContain('without --check');
  });
});
