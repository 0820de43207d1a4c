// A monorepo, in which each service must get what it gets when it runs by itself.
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../fixtures/run';
import { DEBIAN_PYTHON, project, PYTHON } from '../installed';

const { cwd, port, pyenum, read, write } = project();
const SERVICES = ['billing', 'orders'];
const status = (imports, value = 'PREFIX', name = 'Status') =>
  `import enum\n${imports}\nclass ${name}(enum.Enum):\n    A = ${value}\n`;

/** Writes the files in each service, whose name takes the place of NAME. */
function services(files, names = SERVICES) {
  for (const name of names) {
    for (const [file, text] of Object.entries(files)) {
      write(`repo/${name}/${file.replace('NAME', name)}`, text.replaceAll('NAME', name));
    }
  }
}

/** The first value of each enum of a plain file, by its origin. */
const valuesIn = ({ stdout }) =>
  Object.fromEntries(
    [...stdout.matchAll(/From Python: (.*)\n.*\n {2}A: '(.*)'/g)].map((each) => each.slice(1)),
  );

const APP = {
  'app/__init__.py': '',
  'app/config.py': 'PREFIX = "NAME"',
  'app/enums.py': status('from app.config import PREFIX'),
};

beforeEach(() => rmSync(join(cwd, 'repo'), { recursive: true, force: true }));

test.each([
  ['a package', 'app.enums', APP],
  ['a namespace package', 'app.enums', { ...APP, 'app/__init__.py': undefined }],
  [
    'a lone module',
    'enums',
    { 'config.py': APP['app/config.py'], 'enums.py': status('from config import PREFIX') },
  ],
  [
    'only a module beside the package',
    'NAME_app.enums',
    {
      'settings.py': 'PREFIX = "NAME"',
      'NAME_app/__init__.py': '',
      'NAME_app/base.py': 'from settings import PREFIX',
      'NAME_app/enums.py': status('from .base import PREFIX'),
    },
  ],
  [
    'a module that hides a standard one',
    'enums',
    { 'secrets.py': 'PREFIX = "NAME"', 'enums.py': status('from secrets import PREFIX') },
  ],
  [
    'what they set in the environment',
    'app.enums',
    { ...APP, 'app/config.py': 'import os\nPREFIX = os.environ.setdefault("PYENUM_SPEC", "NAME")' },
  ],
  [
    'a package that knows its name',
    'app.enums',
    { ...APP, 'app/config.py': 'PREFIX = "NAME" + __name__' },
  ],
])('services that share %s get their own values', (_, module, files) => {
  services(Object.fromEntries(Object.entries(files).filter(([, text]) => text !== undefined)));
  const moduleOf = (name) => module.replace('NAME', name);
  const expected = SERVICES.map((name) =>
    run(PYTHON, ['-Bc', `from ${moduleOf(name)} import Status; print(Status.A.value, end="")`], {
      cwd: join(cwd, 'repo', name),
    }),
  );
  expect(new Set(expected).size).toBe(2);
  const folders = SERVICES.map((name) => `repo/${name}`);
  const modules = SERVICES.map((name) => `repo/${name}/${moduleOf(name).replaceAll('.', '/')}.py`);
  // A file alone does not show that a plain folder around it is a package.
  const isNamespace = 'app/__init__.py' in files && files['app/__init__.py'] === undefined;
  for (const targets of [folders, ['repo'], ...(isNamespace ? [] : [modules])]) {
    const values = Object.values(valuesIn(port(...targets, '--plain')));
    expect([targets, values]).toEqual([targets, expected]);
  }
});

test.each([
  ['repo/billing', 'repo/orders'],
  ['repo/orders', 'repo/billing'],
  ['repo'],
  ['repo', '--no-import'],
])('origins and names come of the folders, for %s %s', (...args) => {
  services(APP);
  const result = port(...args, '--plain');
  expect(valuesIn(result)).toEqual({
    'billing.app.enums.Status': 'billing',
    'orders.app.enums.Status': 'orders',
  });
  expect(result.stdout).toContain("const OrdersAppStatus = {\n  A: 'orders'");
  expect(result.stderr).toBe('2 enums, 2 members, 2 modules, 0 notes\n');
});

test('so do those of a module that only a named package imports', () => {
  services({
    'app/__init__.py': 'from .enums import Status',
    'app/enums.py': status('', '"NAME"'),
  });
  const packages = SERVICES.map((name) => `repo/${name}/app/__init__.py`);
  expect(Object.keys(valuesIn(port(...packages, '--plain')))).toEqual([
    'billing.app.enums.Status',
    'orders.app.enums.Status',
  ]);
});

test('enums that need no folder to tell them apart have none in their names', () => {
  services({ ...APP, 'app/enums.py': '', 'app/states.py': '' });
  write('repo/billing/app/enums.py', APP['app/enums.py']);
  write('repo/orders/app/enums.py', APP['app/enums.py'].replace('Status', 'Other'));
  write('repo/orders/app/states.py', APP['app/enums.py']);
  const names = port('repo', '--plain').stdout.match(/(?<=export const )\w+/g);
  expect(names).toEqual(['AppStatus', 'Other', 'StatesStatus']);
});

test('a service without enums does not lend its modules, and a script takes the nearest', () => {
  services({ 'src/app/__init__.py': '', 'src/app/config.py': 'PREFIX = "NAME"' }, ['a', 'b', 'c']);
  write('repo/b/scripts/kinds.py', status('from app.config import PREFIX'));
  expect(Object.values(valuesIn(port('repo', '--plain')))).toEqual(['b']);
});

test.each([
  ['the working folder', 'config.py', {}],
  ['a folder around it', 'repo/config.py', {}],
  ['PYTHONPATH', 'conf/config.py', { PYTHONPATH: 'conf' }],
])("a module in %s comes before another service's", (_, file, env) => {
  write({
    [file]: 'PREFIX = "right"',
    'repo/services/api/enums.py': status('from config import PREFIX'),
    'repo/services/worker/config/__init__.py': 'PREFIX = "worker"',
  });
  const result = pyenum(['port', 'repo', file, '--plain'], { ...process.env, ...env });
  rmSync(join(cwd, file));
  expect(Object.values(valuesIn(result))).toEqual(['right']);
});

test.each([
  ['an installed package', 'from topics import PREFIX', []],
  ['an installed package, from source', 'from topics import PREFIX', ['--no-import']],
  ['import_module', 'import importlib\nPREFIX = importlib.import_module("settings").PREFIX', []],
])("%s finds the service's own settings", (_, imports, options) => {
  services({
    'settings.py': 'PREFIX = "NAME"',
    'NAME_app/__init__.py': '',
    'NAME_app/enums.py': status(imports),
  });
  write('installed/topics.py', 'from settings import PREFIX');
  const result = pyenum(['port', 'repo', '--plain', ...options], {
    ...process.env,
    PYTHONPATH: 'installed',
  });
  expect(Object.values(valuesIn(result))).toEqual(SERVICES);
});

test("a folder on the user's path stays there, though it has a module of the same name", () => {
  const imports = 'import importlib\nPREFIX = importlib.import_module("names").PREFIX';
  services({ 'settings.py': '', 'kinds.py': status(imports) }, ['api']);
  write({ 'repo/lib/settings.py': '', 'repo/lib/names.py': 'PREFIX = "lib"' });
  const result = pyenum(['port', 'repo', '--plain'], { ...process.env, PYTHONPATH: 'repo/lib' });
  expect(Object.values(valuesIn(result))).toEqual(['lib']);
});

test("a second service's environment is named as unused", () => {
  services(APP);
  const folders = SERVICES.map((name) => `repo/${name}`);
  for (const each of folders)
    run(PYTHON, ['-m', 'venv', '--without-pip', `${each}/.venv`], { cwd });
  expect(pyenum(['port', ...folders]).stderr).toMatch(
    /^warning: .*orders\/\.venv is not used.*\n2 enums/,
  );
  expect(pyenum(['port', folders[0]]).stderr).toMatch(/^1 enum/);
  expect(port(...folders).stderr).toMatch(/^2 enums/);
});

test('a package that extends its path still finds what only its namesake has', () => {
  services(APP);
  write({
    'repo/billing/app/__init__.py':
      'import pkgutil\n__path__ = pkgutil.extend_path(__path__, __name__)',
    'repo/billing/app/enums.py': status('from app.extra import PREFIX'),
    'repo/orders/app/extra.py': 'PREFIX = "extra"',
  });
  expect(Object.values(valuesIn(port('repo', '--plain')))).toEqual(['extra', 'orders']);
});

test('a property imports from its own service', () => {
  const label =
    '    @property\n    def label(self):\n        from app.config import PREFIX\n        return PREFIX\n';
  services({ ...APP, 'app/enums.py': status('', '1') + label });
  expect(port('repo', '--plain', '--labels').stdout.match(/(?<='?1'?: ')\w+/g)).toEqual(SERVICES);
});

describe('a package that both share', () => {
  const uses = {
    ...APP,
    'app/enums.py': status(
      'from app.config import PREFIX\nfrom common.units import Unit',
      'PREFIX, Unit.A',
    ),
  };
  const common = (source) =>
    write({ 'repo/libs/common/__init__.py': '', 'repo/libs/common/units.py': source });

  test.each([[[]], [['--no-import']]])('stays one, with %j', (options) => {
    services(uses);
    common(status('', '1', 'Unit'));
    const { stdout, stderr } = port('repo', ...options);
    expect(stderr).toBe('3 enums, 3 members, 3 modules, 0 notes\n');
    expect(stdout.match(/\['\w+', Unit.A\]/g)).toEqual([
      "['billing', Unit.A]",
      "['orders', Unit.A]",
    ]);
  });

  test('also through links', () => {
    services(uses);
    common(status('', '1', 'Unit'));
    for (const name of SERVICES) symlinkSync('../libs/common', join(cwd, 'repo', name, 'common'));
    expect(port('repo/billing', 'repo/orders').stdout.match(/(?<=from ).*Unit$/gm)).toEqual([
      'common.units.Unit',
    ]);
  });

  test('gives each service its own settings, and an enum made of those stops the run', () => {
    services({ ...APP, 'app/enums.py': status('from common.units import PREFIX') });
    common('from app.config import PREFIX');
    expect(Object.values(valuesIn(port('repo', '--plain')))).toEqual(SERVICES);
    common(status('from app.config import PREFIX', 'PREFIX', 'Unit'));
    expect(port('repo')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('common.units.Unit: it has other values in each service'),
    });
    expect(port('repo', '--partial').stdout).not.toContain('class Unit');
  });
});

test('each Django project is set up with its own settings', () => {
  services({
    'manage.py': 'import os\nos.environ.setdefault("DJANGO_SETTINGS_MODULE", "NAME_site.settings")',
    'NAME_site/__init__.py': '',
    'NAME_site/settings.py': 'SECRET_KEY = PREFIX = "NAME"\nINSTALLED_APPS = ["NAME_site"]',
    'NAME_site/models.py': `${status('from django.conf import settings\nfrom django.db import models', 'settings.PREFIX')}class Row(models.Model):\n    pass\n`,
  });
  const result = pyenum(['port', 'repo', '--plain', '--python', DEBIAN_PYTHON]);
  expect(Object.values(valuesIn(result))).toEqual(SERVICES);
  expect(result.stderr).toBe('2 enums, 2 members, 2 modules, 0 notes\n');
});

test('a compiled package is not imported twice', () => {
  const counting =
    'import builtins, cryptography.x509\nPREFIX = str(vars(builtins).setdefault("first", cryptography) is cryptography)';
  services({ ...APP, 'app/config.py': counting });
  const result = pyenum(['port', 'repo', '--plain', '--python', DEBIAN_PYTHON]);
  expect(Object.values(valuesIn(result))).toEqual(['True', 'True']);
});

test('scripts that import nothing of one name share a run, so their package runs once', () => {
  services({ 'main.py': status('import shop', '"NAME"') });
  write({ 'repo/shop/__init__.py': 'open("repo/runs", "a").write("x")' });
  expect([port('repo').status, read('repo/runs')]).toEqual([0, 'x']);
});
