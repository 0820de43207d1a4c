// A `_missing_` that logs or raises. ./behaviour.spec.ts has those that only return.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { classesIn, project } from '../installed';

const { load, port, read, write } = project();
const stored = (name) => readFileSync(join(__dirname, '../stored', name), 'utf8');
const HEAD = `import enum, logging, logging as logs, warnings
from warnings import warn
from shared import SHARED, audit
LOG = logging.getLogger(__name__)
UNKNOWN = "?"
`;
const hooked = (body, i, base = 'Enum') => `class E${i}(enum.${base}):
    A = 1
    UNKNOWN = 2
    @classmethod
    def _missing_(cls, value):
        ${body.replaceAll('\n', '\n        ')}
`;
const noted = (stdout) =>
  classesIn(stdout).filter((_, i) =>
    stdout.split('export class ')[i + 1].includes('hook _missing_'),
  );

write(
  'shared.py',
  `from logging import getLogger
import types
SHARED = getLogger("shared")
audit = types.SimpleNamespace(warning=print)
`,
);

describe.each([[[]], [['--no-import']]])('with %j', (options) => {
  const ported = (bodies, rest = '') =>
    port(
      write('hooks.py', HEAD + bodies.map((each, i) => hooked(each, i)).join('') + rest),
      ...options,
    ).stdout;

  test('one that logs and returns a member is ported, and its logging is not run', () => {
    const bodies = [
      'LOG.warning(f"Unsupported value {value!r} for {cls.__name__}")',
      'logging.error("No %s" % str(value), extra={"value": value})',
      'logs.getLogger(cls.__module__).log(logging.INFO, "No {}".format(value))',
      'message = "No " + repr(value)\nSHARED.debug(message)\nwarn(message, stacklevel=2)',
      'import warnings as local\nlocal.warn("No such value", UserWarning)',
      'LOG.info("%s", value.would_raise_for_none)',
    ].map((each) => `${each}\nreturn cls.UNKNOWN`);
    const stdout = ported([...bodies, 'LOG.info(value)\nreturn E6(2)']);
    const enums = Object.values(load(write(`hooks${options.length}.ts`, stdout))[0]);
    expect(enums.map((E) => E.fromValue(7).name)).toEqual(Array(7).fill('UNKNOWN'));
    expect(noted(stdout)).toEqual([]);
  });

  test('one that does more is left out', () => {
    const bodies = [
      'audit.warning(value)\nreturn cls.UNKNOWN',
      'LOG.addHandler(value)\nreturn cls.UNKNOWN',
      'LOG.warning(print(value))\nreturn cls.UNKNOWN',
      'cls.UNKNOWN.last = value\nreturn cls.UNKNOWN',
      'assert value\nreturn cls.UNKNOWN',
      'LOG.warning(value)\nreturn cls.A if value else cls.UNKNOWN',
      'LOG.warning(value)\nreturn print() or cls.UNKNOWN',
      'E0 = value\nreturn cls(len(E0))',
      'LOG.warning(value)\ncls = value\nreturn cls.UNKNOWN',
      'raise KeyError(value)',
    ];
    expect(noted(ported(bodies))).toEqual(bodies.map((_, i) => `E${i}`));
  });

  test('one that only raises ValueError needs no note, except in a flag', () => {
    const bodies = ['raise ValueError', 'text = f"No {value}"\nraise ValueError(text)'];
    const stdout = ported(bodies, hooked(bodies[0], 2, 'Flag'));
    expect([noted(stdout), stdout.includes('missing()')]).toEqual([['E2'], false]);
  });

  test('a method that is left out is shown with its signature and its place', () => {
    const source = `import enum, functools
def traced(method):
    return functools.wraps(method)(lambda *args: method(*args))
class Size(enum.Enum):
    S = 1
    @traced
    def fits(self, other: "Size", *, loosely=False) -> bool:
        return True
    def ratio(self):
        return 1 / 0
`;
    const { stdout, stderr } = port(write('sizes.py', source), ...options);
    expect(stderr.split('\n').slice(0, 2)).toEqual([
      "Size: not ported: method fits; see def fits(self, other: 'Size', *, loosely=False) -> bool in sizes.py, line 7",
      'Size: not ported: method ratio, which raises ZeroDivisionError for S; see def ratio(self) in sizes.py, line 9',
    ]);
    expect(stdout).toContain('// Not ported: method fits\n');
  });
});

test('a file of 0.6.0 passes --check without the hook, and a newer one does not', () => {
  const [source, old] = [stored('devices.py.txt'), stored('devices-without-hook-format-4.ts.txt')];
  const rerun = (...args) => port('devices.py', '-o', 'devices.ts', ...args);
  write({ 'devices.py': source, 'devices.ts': old });
  expect([rerun('--check').status, rerun().status, rerun('--check').status]).toEqual([0, 0, 0]);
  expect(read('devices.ts')).toContain('return Mode.UNKNOWN;');

  write('devices.py', source.slice(0, source.indexOf('    @classmethod')));
  rerun();
  write('devices.py', source);
  expect(rerun('--check').stdout).toContain('added method Mode.missing');
  write({ 'devices.py': source.replace(/ +logging\.warning.*\n/, ''), 'devices.ts': old });
  expect(rerun('--check').stdout).toContain('added method Mode.missing');
});
