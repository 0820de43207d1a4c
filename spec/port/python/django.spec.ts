import { bareDebianPython, DEBIAN_PYTHON, project } from '../installed';

const { cwd, load, pyenum, read, write } = project();

const app = (name, model, choices) => ({
  [`site/apps/${name}/__init__.py`]: '',
  [`site/apps/${name}/models.py`]: `from django.db import models
from django.utils.functional import lazy
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _, pgettext_lazy

class ${model}(models.Model):
    class Status(models.TextChoices):
        ${choices.join('\n        ')}

    status = models.CharField(max_length=9, choices=Status.choices)
`,
});

write({
  'site/manage.py':
    'import os\ndef main():\n    os.environ.setdefault(\n        "DJANGO_SETTINGS_MODULE", "config.settings")\n',
  'site/config/__init__.py': '',
  'site/config/settings.py':
    'SECRET_KEY = "test"\nUSE_I18N = True\nLANGUAGE_CODE = "de"\nINSTALLED_APPS = ["apps.orders", "apps.billing"]\n',
  ...app('orders', 'Order', [
    'SMALL = "s", format_lazy("At most {n} l", n=3)',
    'LOUD = "l", lazy(str.upper, str)("x")',
    'MAY = "m", pgettext_lazy("abbrev. month", "May")',
    'YES = "y", _("Yes")',
    'NO_LABEL = "n"',
    '__empty__ = _("Unknown")',
  ]),
  ...app('billing', 'Invoice', ['DUE = "due", _("Due")']),
  'site/apps/billing/kinds.py':
    'from django.db.models import IntegerChoices\nfrom .models import Invoice\nclass Kind(IntegerChoices):\n    CREDIT_NOTE = 1\n',
});

const port = (args, env = {}) =>
  pyenum(['port', '--python', DEBIAN_PYTHON, ...args], { ...process.env, ...env });

test('a project is ported by one command, with its labels untranslated', () => {
  expect(port(['site', '-o', 'site.ts'])).toEqual({
    status: 0,
    stdout: '',
    stderr: '3 enums, 7 members, 3 modules, 0 notes\n',
  });
  const [{ OrderStatus, InvoiceStatus, Kind }] = load('site.ts');
  expect(OrderStatus.members().map(({ label }) => label)).toEqual([
    'At most 3 l',
    'X',
    'May',
    'Yes',
    'No Label',
  ]);
  expect([OrderStatus.__empty__, InvoiceStatus.DUE.label, Kind.CREDIT_NOTE.label]).toEqual([
    'Unknown',
    'Due',
    'Credit Note',
  ]);
  expect(port(['site', '-o', 'site.ts', '--check']).status).toBe(0);
});

test('so is one app, and one file', () => {
  expect(port(['site/apps/billing']).stderr).toMatch(/^2 enums/);
  expect(port(['site/apps/orders/models.py']).stderr).toMatch(/^1 enum,/);
});

test('DJANGO_SETTINGS_MODULE comes first, and settings that fail are named', () => {
  const { stdout, stderr } = port(['site'], { DJANGO_SETTINGS_MODULE: 'config.absent' });
  expect(stderr).toMatch(
    /^read the source of 3 modules .*Django could not be set up with config.absent: .*No module named 'config.absent'/,
  );
  expect(stdout).toBe(port(['site']).stdout);
});

test.each(['site', 'choices.py'])('%s gives the same without Django as with it', (target) => {
  const real = port([target]);
  expect(real).toMatchObject({ status: 0, stderr: expect.not.stringContaining('warning') });
  expect(port([target, '--no-import'])).toEqual(real);
  expect(port([target, '--python', bareDebianPython(cwd)])).toMatchObject({
    // Debian's Django is older than version 5, and so gives a bare Choices a __str__.
    stdout: real.stdout.replace(
      /(class (?:Day|Untyped) [^]*?) {2}override toString[^]*?\n {2}\}\n\n/g,
      '$1',
    ),
    stderr: expect.stringContaining("No module named 'django'"),
  });
});

test('without Django, a bare Choices has the texts of Django 6, but a file keeps its toString', () => {
  write(
    'landing.py',
    `import datetime
from django.db import models
class Landing(datetime.date, models.Choices):
    APOLLO = 1969, 7, 20, "Apollo 11"
    code = property(repr)
`,
  );
  const bare = (...args) => port(['landing.py', '--python', bareDebianPython(cwd), ...args]);
  const { stdout } = bare();
  expect([stdout.includes("return 'Landing.APOLLO'"), stdout.includes('toString')]).toEqual([
    true,
    false,
  ]);

  write('landing.py', read('landing.py').replace('code = property(repr)', ''));
  port(['landing.py', '-o', 'landing.ts']);
  const before = read('landing.ts');
  expect(before).toContain('toString');
  expect([bare('-o', 'landing.ts', '--check').status, bare('-o', 'landing.ts').status]).toEqual([
    0, 0,
  ]);
  expect(read('landing.ts')).toBe(before);
});

test('like Django, the stand-in refuses two choices of one value', () => {
  write(
    'twice.py',
    'from django.db.models import TextChoices\nclass E(TextChoices):\n    A = "a", "One"\n    B = "a", "Two"\n',
  );
  for (const options of [[], ['--no-import']]) {
    expect(port(['twice.py', ...options])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('duplicate values'),
    });
  }
});
