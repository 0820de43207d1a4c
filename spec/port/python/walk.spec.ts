// Finding all of a project's enums, and running nothing else.
import { classesIn, project } from '../installed';

const { port, read, write } = project();
const BOMB = 'import os\nos._exit(7)\n';
const defines = (name, head = 'import enum', base = 'enum.Enum') =>
  `${head}\nclass ${name}(${base}):\n    A = 1\n`;

function found(...args) {
  const { status, stdout, stderr } = port(...args);
  return status === 0 ? classesIn(stdout).sort() : stderr;
}

const SKIPPED =
  `tests/kinds test_kinds kinds_test conftest migrations/first __main__ setup .hidden/kinds
  env/lib/kinds build/lib/kinds node_modules/kinds`.split(/\s+/);

write({
  'app/src/store/__init__.py': '',
  'app/src/store/base.py':
    'from enum import Enum as E\nclass Labelled(str, E):\n    pass\ndef make(name, words):\n    return Labelled(name, words)\n',
  'app/src/store/orders.py': defines('Stage', 'from store.base import Labelled', 'Labelled'),
  'app/src/store/made.py': 'from .base import make\nMade = make("Made", "X Y")\n',
  'app/src/store/starred.py': defines(
    'Starred',
    'from .base import *',
    '\n    Labelled,  # a base\n',
  ),
  'app/src/store/deep/er/called.py':
    'import enum\nfor name in ["Called"]:\n    globals()[name] = enum.Flag(name, "X")\n',
  'app/src/acme/billing/terms.py': `${defines('Terms')}import acme.shipping.modes\n`,
  'app/src/acme/shipping/modes.py': defines('Mode', 'import enum\nAlias = enum.IntEnum', 'Alias'),
  'app/src/lone.py': defines('Lone'),
  // These cannot define an enum, and would end the run.
  'app/src/store/script.py': `${BOMB}"""\n${defines('InText')}"""\n# class InComment(Enum):\n`,
  'app/src/store/user.py': `from .orders import Stage\nimport logging\nFIRST = Stage(1)\nLOG = logging.getLogger("a")\n${BOMB}`,
  'app/src/store/feature.py': `class Flag:\n    pass\nclass FeatureFlag(Flag, Exception):\n    is_on = 1\n${BOMB}`,
  'app/src/store/local.py': `import enum\ndef later():\n    class Local(enum.Enum):\n        A = 1\n${BOMB}`,
  'app/src/env/pyvenv.cfg': '',
  ...Object.fromEntries(SKIPPED.map((name) => [`app/src/${name}.py`, defines('Skipped') + BOMB])),
});

const STORE = ['Called', 'Made', 'Stage', 'Starred'];
const ALL = [...STORE, 'Lone', 'Mode', 'Terms'].sort();

test.each(['app', 'app/src', 'app/**/*.py'])(
  '%s gives every enum once, and no warning',
  (target) => {
    expect(found(target)).toEqual(ALL);
    expect(port(target).stderr).toBe('7 enums, 8 members, 7 modules, 0 notes\n');
  },
);

test('a package, a namespace package and a glob', () => {
  expect(found('app/src/store')).toEqual(STORE);
  expect(found('app/src/acme')).toEqual(['Mode', 'Terms']);
  expect(found('app/src/store/*ed.py')).toEqual(['Starred']);
  expect(found('app/src/store', 'app/src/store/orders.py')).toEqual(STORE);
});

test('a stray __init__.py above the code changes nothing', () => {
  write({
    'stray/src/__init__.py': '',
    'stray/src/kit/__init__.py': '',
    'stray/src/kit/a.py': defines('Unit'),
    'stray/src/kit/b.py':
      'import enum\nfrom kit.a import Unit\nclass Uses(enum.Enum):\n    A = Unit.A\n',
    'above/__init__.py': '',
    'above/scripts/helper.py': '',
    'above/scripts/tool.py': defines('Tool', 'import enum, helper'),
  });
  expect(port('stray').stdout).toContain('Uses.member(Unit.A)');
  expect(found('above/scripts/tool.py')).toEqual(['Tool']);
});

test('a package by its name, with what it imports from its modules', () => {
  write({
    'src/named/__init__.py': 'from .a import First',
    'src/named/a.py': defines('First'),
    'src/named/b.py': defines('Second'),
  });
  expect(found('named')).toEqual(['First', 'Second']);
  expect(found('named', '--exclude', 'named.a')).toEqual(['Second']);
});

test.each([
  ['deep', 'Called'],
  ['store.deep', 'Called'],
  ['app/src/store/deep/', 'Called'],
  ['**/er/*', 'Called'],
  ['made.py', 'Made'],
  ['star*', 'Starred'],
])('--exclude %s', (pattern, gone) => {
  expect(found('app', '--exclude', pattern)).toEqual(ALL.filter((name) => name !== gone));
});

test('a module that fails is read from its source, and is an error only if that fails too', () => {
  write({
    'broken/good.py': defines('Good'),
    'broken/needs.py': defines('Needs', 'import enum, not_installed'),
    'broken/syntax.py': `${defines('Syntax')}def (\n`,
    'broken/perhaps.py': defines('Perhaps', 'import not_installed', 'not_installed.Base'),
    'broken/crashes.py': defines('Crashes', `${BOMB}import enum`),
  });
  const { status, stdout, stderr } = port('broken');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/^read the source of 3 modules .*'not_installed'/),
    expect.stringMatching(/^warning: no enum comes of perhaps.Perhaps: a base is in a missing/),
    expect.stringMatching(/^pyenum: cannot port syntax: .* syntax error in .* line 4/),
    expect.stringContaining('add --partial'),
  ]);
  expect(found('broken', '--exclude', 'syntax')).toEqual(['Crashes', 'Good', 'Needs']);
});

test.each([
  ['nginx.conf', 'src/shop'],
  ['settings.py', 'src/shop'],
  ['nginx.conf', 'shop'],
])('a clone with config/%s is not taken for its package %s', (file, inner) => {
  const clone = `clone-${file}-${inner.length}/shop`;
  write({
    [`${clone}/config/${file}`]: '',
    [`${clone}/${inner}/config.py`]: 'X = 5',
    [`${clone}/${inner}/kinds.py`]:
      'import enum\nfrom shop.config import X\nKind = enum.Enum("Kind", {"A": X})',
  });
  for (const args of [[clone], [`${clone}/${inner}/kinds.py`], [clone, '--no-import']]) {
    expect(port(...args)).toMatchObject({
      stdout: expect.stringMatching(/from shop.kinds.Kind\n.*member\(5\)/),
      stderr: '1 enum, 1 member, 1 module, 0 notes\n',
    });
  }
});

test.each([[[]], [['--no-import']]])(
  'with %j, what only seems to be an enum is named, with the reason',
  (options) => {
    write({
      'seems/kit/__init__.py': '',
      'seems/kit/enum.py': 'class Enum:\n    pass\nclass Labelled(Enum):\n    pass\n',
      'seems/kit/a.py':
        defines('First', 'from .enum import Enum', 'Enum') +
        defines('Second', 'import kit.enum', 'kit.enum.Labelled'),
      'seems/kit/b.py': defines('Third', 'from kit import enum'),
      'seems/kit/off.py':
        'import enum\nif enum.Enum is None:\n    class Off(enum.Enum):\n        A = 1\n',
      'seems/kit/typed.py': `from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    from enum import Enum\nelse:\n${defines('Fast', '    class Enum:\n        pass', 'Enum')}`,
      'seems/kit/real.py': defines('Real'),
    });
    const { status, stderr } = port('seems', ...options);
    expect([status, ...stderr.trimEnd().split('\n').sort()]).toEqual([
      0,
      '1 enum, 1 member, 1 module, 0 notes',
      expect.stringMatching(
        /^warning: no enum comes of kit.a.First, kit.a.Second and 2 more \(in 3 modules\): the base Enum does not extend Python's enum.Enum$/,
      ),
      expect.stringMatching(/^warning: no enum comes of kit.off.Off: the /),
    ]);
  },
);

describe('two enums of one name', () => {
  const nested = (outer) =>
    `import enum\nclass ${outer}:\n    class Status(enum.Enum):\n        A = 1\n`;
  write({
    'clash/models.py': nested('Order') + nested('Invoice'),
    'clash/user_account/enums.py': defines('Status'),
    'clash/parcel/enums.py': defines('Status'),
  });

  test('are named after their class or module', () => {
    expect(found('clash')).toEqual([
      'InvoiceStatus',
      'OrderStatus',
      'ParcelStatus',
      'UserAccountStatus',
    ]);
    expect(found('clash/parcel/enums.py', 'clash/user_account/enums.py')).toEqual([
      'ParcelStatus',
      'UserAccountStatus',
    ]);
    expect(found('clash', '--only', 'ParcelStatus')).toEqual(['Status']);
  });

  test('or by --rename', () => {
    const renamed = found(
      'clash',
      '--rename',
      'Order.Status=Stage',
      '--rename',
      'ParcelStatus=Where',
    );
    expect(renamed).toEqual(['InvoiceStatus', 'Stage', 'UserAccountStatus', 'Where']);
    expect(found('clash', '--rename', 'Status=X')).toContain('fits several enums; choose from');
    expect(found('clash', '--rename', 'Order.Status=X,Invoice.Status=X')).toContain(
      'would both be X',
    );
  });
});

describe('a skipped folder that the project imports from', () => {
  write({
    'uses/shop/__init__.py': '',
    'uses/shop/main.py': `${defines('Main')}def later():
    from shop.build.state import State
    from .tests import ab_test
    import django.test.unused`,
    'uses/shop/build/state.py': defines('State', 'import enum\nfrom .db.rows import Row'),
    'uses/shop/build/db/__init__.py': defines('Table'),
    'uses/shop/build/db/rows.py': defines('Row'),
    'uses/shop/build/unused.py': defines('Skipped') + BOMB,
    'uses/shop/tests/ab_test.py': defines('Group'),
    'uses/shop/test/unused.py': defines('Skipped') + BOMB,
    'uses/build/lib/shop/main.py': defines('Skipped') + BOMB,
  });

  test.each([['uses'], ['uses/shop', '--no-import'], ['uses/**/*.py']])(
    'gives those modules, and no others, for %s',
    (...args) => {
      const origins = port(...args).stdout.match(/(?<=pyenum: from ).*/g);
      expect(origins.sort()).toEqual([
        'shop.build.db.Table',
        'shop.build.db.rows.Row',
        'shop.build.state.State',
        'shop.main.Main',
        'shop.tests.ab_test.Group',
      ]);
    },
  );

  test('unless it is excluded', () => {
    expect(found('uses', '--exclude', 'build')).toEqual(['Group', 'Main']);
  });

  test('stops a run only for an enum that the file has', () => {
    const state = (value) => write('stops/build/state.py', defines('State').replace('1', value));
    write('stops/main.py', `${defines('Main')}def later():\n    import build.state`);
    state('1');
    expect(port('stops', '-o', 'stops.ts').status).toBe(0);
    state('1 / 0');
    expect(port('stops', '-o', 'stops.ts').status).toBe(2);
    expect(port('stops')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('no enum comes of build.state.State: it raises Zero'),
    });
  });
});

describe.each(['shop/old.py:from ..nothing import y', 'tool.py:from .nothing import y'])(
  'with the stray import %s',
  (stray) => {
    const [file, line] = stray.split(':');
    const clone = `clone_${line.length}`;
    write({
      [`${clone}/shop/__init__.py`]: '',
      [`${clone}/shop/kinds.py`]: defines('Kind') + defines('Other'),
      [`${clone}/${file}`]: line,
    });

    test('the clone’s folder is in no origin', () => {
      expect(port(clone).stdout).toContain('pyenum: from shop.kinds.Kind\n');
    });

    test('an --exclude that has it still works', () => {
      expect(found(clone, '--exclude', `${clone}.shop.kinds.Other`)).toEqual(['Kind']);
      expect(found(clone, '--exclude', 'elsewhere.shop.kinds.Other')).toEqual(['Kind', 'Other']);
    });
  },
);

describe('an Alembic migration', () => {
  const migration = (name, marks = "revision = 'ab12'\ndown_revision = None") =>
    `${marks}\n${defines(name)}`;
  write({
    'db/app.py': defines('Role'),
    'db/alembic/versions/2024_ab12.py': migration('Role'),
    'db/alembic/versions/2025_cd34.py': migration(
      'Typed',
      "revision: str = 'cd34'\ndown_revision: 'str | None' = 'ab12'",
    ),
    'db/wiki.py': migration('Page', 'revision = 1\ndef f():\n    down_revision = 0'),
  });

  test('is skipped in a folder of any name', () => {
    expect(found('db')).toEqual(['Page', 'Role']);
  });

  test('is ported if it is named, if the target has nothing else, or if the project imports it', () => {
    expect(found('db/alembic/versions/2025_cd34.py')).toEqual(['Typed']);
    expect(found('db/alembic')).toEqual(['Role', 'Typed']);
    write({ 'used/first.py': migration('First'), 'used/app.py': 'from first import First\n' });
    expect(found('used')).toEqual(['First']);
  });

  test('is ported if the arguments find their enums nowhere else', () => {
    const ported = (...args) => classesIn(port('db', ...args).stdout).sort();
    expect([ported('--only', 'Role'), ported('--only', 'Typed')]).toEqual([['Role'], ['Typed']]);
    expect(ported('--rename', '2024_ab12.Role=Old')).toEqual(['Old', 'Page', 'Role', 'Typed']);
    expect(port('db', '--only', 'Typo').stderr).toContain(
      '--only names Typo, which is not defined',
    );
    write({ 'bare/env.py': 'x = 1\n', 'bare/versions/first.py': migration('First') });
    expect(found('bare')).toEqual(['First']);
  });

  test.each([[['--only', 'Role']], [['--rename', 'Role=UserRole']], [[]]])(
    'never takes the place of the application’s enum, with %j',
    (args) => {
      const output = `shop${args[0] ?? ''}.ts`;
      const rerun = (...more) => port('site', '--plain', '-o', output, ...args, ...more);
      write({ 'site/app.py': defines('Role'), 'site/versions/ab12.py': migration('Role') });
      expect(rerun().status).toBe(0);
      const before = read(output);
      write('site/app.py', args.length > 0 ? defines('Rank') : 'x = 1\n');
      const gone = { status: 2, stderr: expect.stringContaining('app.Role is gone') };
      expect([rerun('--check'), rerun('--check', '--partial'), rerun()]).toMatchObject([
        gone,
        gone,
        gone,
      ]);
      expect(read(output)).toBe(before);
    },
  );

  test('is not read for an enum that the application has, but that cannot be ported', () => {
    write({
      'lost/app.py': `import acme\n${defines('Role')}    B = acme.B\n`,
      'lost/versions/ab12.py': `open("lost/ran", "w")\n${migration('Role')}`,
    });
    expect(port('lost', '--only', 'Role').stderr).toContain('cannot port app.Role');
    expect(() => read('lost/ran')).toThrow('ENOENT');
  });

  test('stays in an output file that has its enum', () => {
    write('db/alembic/versions/2024_ab12.py', defines('Role'));
    port('db', '-o', 'db.ts');
    const before = read('db.ts');
    write('db/alembic/versions/2024_ab12.py', migration('Role'));
    expect(classesIn(before).sort()).toEqual(['AppRole', 'Page', '_2024Ab12Role']);
    expect(port('db', '-o', 'db.ts', '--check').status).toBe(0);
    expect([port('db', '-o', 'db.ts').status, read('db.ts')]).toEqual([0, before]);
  });
});
