// An enum keeps its name and its owner's code while services come and go.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { project } from '../installed';

const { cwd, port, read, write } = project();
/** What 0.6.0 wrote for billing and orders. Both have the value of billing. */
const OLD = readFileSync(join(__dirname, '../stored/services-old-origins-format-4.ts.txt'), 'utf8');
const remove = (name) => rmSync(join(cwd, name), { recursive: true, force: true });
const rerun = (...args) => port('repo', '-o', 'out.ts', ...args);

function service(
  name,
  { prefix = name, body = 'CREATED = PREFIX + ".created"', enumName = 'Status' } = {},
) {
  write({
    [`repo/${name}/app/__init__.py`]: '',
    [`repo/${name}/app/config.py`]: `PREFIX = "${prefix}"`,
    [`repo/${name}/app/enums.py`]: `import enum\nfrom app.config import PREFIX\nclass ${enumName}(enum.Enum):\n    ${body}\n`,
  });
}

/** Gives each class a field that says what the class is called. */
const withOwnCode = (text) =>
  text.replace(/class (\w+) [^]*?methods begin\n/g, "$&  mine = '$1';\n");

/** Each class as its name, its origin and its owner's field. */
const classes = () =>
  read('out.ts')
    .split('export class ')
    .slice(1)
    .map((text) =>
      [/\w+/.exec(text)[0], /pyenum: from (\S+)/.exec(text)[1], /mine = '(\w+)/.exec(text)?.[1]]
        .join(' ')
        .trim(),
    );

const KEPT = [
  'AppStatus billing.app.enums.Status AppStatus',
  'AppAppEnumsStatus orders.app.enums.Status AppAppEnumsStatus',
];

beforeEach(() => ['repo', 'out.ts'].forEach(remove));

test('an enum that the file names as missing is not new once its origin has a folder', () => {
  service('billing', { body: 'A = acme.A' });
  write('repo/billing/app/kinds.py', 'import enum\nKind = enum.Enum("Kind", "A")');
  write('repo/billing/app/enums.py', `import acme\n${read('repo/billing/app/enums.py')}`);
  expect(rerun('--partial').status).toBe(0);
  expect(read('out.ts')).toContain('Missing from this file: app.enums.Status');
  write({ 'repo/orders/app/__init__.py': '', 'repo/orders/app/enums.py': '' });
  expect(rerun('--partial', '--check')).toMatchObject({ status: 0 });
});

describe('--rename with the dotted name that two services share', () => {
  const rename = ['--rename', 'app.enums.Status=Stage'];

  test('stays with the enum that has the new name', () => {
    service('orders');
    rerun(...rename);
    service('billing', { body: 'SENT = 1' });
    for (const _ of [1, 2]) {
      expect(rerun(...rename).status).toBe(0);
      expect(classes()).toContain('Stage orders.app.enums.Status');
    }
  });

  test('means the first in a new file, as in 0.6.0, and says what to write', () => {
    service('billing');
    service('orders');
    expect(rerun(...rename).stderr).toContain('order of loading; write billing.app.enums.Status');
    expect(classes()).toContain('Stage billing.app.enums.Status');
    expect(rerun('--rename', 'Status=Other').stderr).toContain('fits several enums');
  });
});

describe('a file with the origins of 0.6.0', () => {
  beforeEach(() => {
    service('billing');
    service('orders');
    write('out.ts', withOwnCode(OLD));
  });

  test('keeps its names and its code, and only the wrong value differs', () => {
    expect(rerun('--check').stdout.split('\n').slice(1, -1)).toEqual([
      'changed value of AppAppEnumsStatus.CREATED: "billing.created" -> "orders.created"',
    ]);
    expect([rerun().status, classes()]).toEqual([0, KEPT]);
  });

  test('passes --check if it was right, and a run gives it the new origins', () => {
    service('orders', { prefix: 'billing' });
    expect([rerun('--check').status, rerun().status, classes()]).toEqual([0, 0, KEPT]);
  });

  test('goes by the members before the order of loading', () => {
    write('out.ts', read('out.ts').replace(/CREATED(?= = AppAppEnumsStatus)/, 'SENT'));
    service('orders', { body: 'SENT = 1' });
    expect(port('repo/orders', 'repo/billing', '-o', 'out.ts').status).toBe(0);
    expect(classes().reverse()).toEqual(KEPT);
  });

  test.each([
    ['come', () => service('accounts')],
    ['gone', () => remove('repo/billing')],
  ])('stops with nothing lost if a service has %s as well', (_, change) => {
    change();
    expect(rerun()).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/cannot tell whether AppStatus .* --rename \S+=AppStatus/),
    });
    expect(read('out.ts')).toBe(withOwnCode(OLD));
  });

  test('takes --rename for an answer', () => {
    service('accounts');
    rerun(
      '--rename',
      'billing.app.enums.Status=AppStatus,orders.app.enums.Status=AppAppEnumsStatus',
    );
    expect(classes()).toEqual(['Status accounts.app.enums.Status', ...KEPT]);
  });

  test.each(['CREATED = acme.X', 'def ('])('keeps the class of a service that has %j', (body) => {
    service('billing', { body: `A = 1\n    ${body}` });
    expect([rerun('--partial').status, classes()]).toEqual([0, KEPT]);
  });

  test('that --only cut to one enum still means that one', () => {
    service('orders', { prefix: 'billing' });
    write('out.ts', withOwnCode(OLD).replace(/export class AppStatus[^]*?\n}\n\n/, ''));
    expect([rerun('--only', 'app.app.enums_.Status').status, classes()]).toEqual([0, [KEPT[1]]]);
  });
});

test('the options of a command for 0.6.0 mean what they did, with a warning', () => {
  service('billing');
  service('orders');
  for (const name of ['app.app.enums_.Status', 'AppAppEnumsStatus']) {
    expect(port('repo', '--plain', '--rename', `${name}=Stage`)).toMatchObject({
      stdout: expect.stringContaining("const Stage = {\n  CREATED: 'orders.created'"),
      stderr: expect.stringContaining('order of loading; write orders.app.enums.Status'),
    });
  }
  const { stdout } = port('repo', '--plain', '--exclude', 'app.app.enums.Status');
  expect(stdout.match(/(?<=From Python: ).*/g)).toEqual(['orders.app.enums.Status']);
});

test('a service that is gone does not leave its class to the last one', () => {
  service('billing', { prefix: 'same' });
  service('orders', { prefix: 'same' });
  rerun();
  remove('repo/billing');
  expect([rerun().status, classes()]).toEqual([0, ['OrdersAppStatus app.enums.Status']]);
});

test('a copy of the only service stops the run, and so does a namesake of one that is broken', () => {
  service('billing');
  rerun();
  service('accounts', { prefix: 'billing' });
  expect(rerun().stderr).toContain('cannot tell whether Status');
  service('accounts');
  service('billing', { body: 'CREATED = acme.X' });
  expect(rerun('--partial').stderr).toContain('cannot tell whether Status');
});

test('an integer tells namesakes apart too, and under --by-name their members do', () => {
  service('billing', { body: 'A = 1' });
  rerun('--plain');
  service('accounts', { body: 'A = 2' });
  rerun('--plain');
  expect(read('out.ts')).toContain('const Status = {\n  A: 1');

  ['repo/accounts', 'out.ts'].forEach(remove);
  rerun('--plain', '--by-name', 'Status');
  service('accounts', { body: 'A = acme.X' });
  expect(rerun('--plain', '--by-name', 'Status', '--partial').stderr).toContain('1 missing');
});

test('adding a service, a namesake or an unportable enum changes no other enum', () => {
  const declarations = () => read('out.ts').match(/^export const [^]*?\} as const/gm);
  const lone = (folder, value) =>
    write(
      `repo/${folder}/kinds.py`,
      `import enum\nclass Status(enum.Enum):\n    CREATED = ${value}\n`,
    );
  const ADDITIONS = {
    'unrelated service': (name) => service(name, { enumName: 'Other' }),
    'service with a namesake': (name) => service(name),
    'service with an unportable namesake': (name) => service(name, { body: 'CREATED = acme.X' }),
    'service with a syntax error': (name) => service(name, { body: 'A = 1\ndef (' }),
    namesake: (name) => lone(name, `"${name}"`),
    'unportable namesake': (name) => lone(name, 'acme.X'),
  };
  const some = (names, maxLength) => fc.shuffledSubarray(names, { minLength: 1, maxLength });
  const kinds = fc.array(fc.constantFrom(...Object.keys(ADDITIONS)), {
    minLength: 2,
    maxLength: 2,
  });
  const options = fc.subarray([
    '--pascal-case',
    '--by-name=billing.app.enums.Status',
    '--no-import',
  ]);
  fc.assert(
    fc.property(
      fc.boolean(),
      some(['accounts', 'mail', 'zones'], 2),
      kinds,
      options,
      (hasTwo, added, chosen, flags) => {
        ['repo', 'out.ts'].forEach(remove);
        for (const name of hasTwo ? ['billing', 'orders'] : ['billing']) service(name);
        const args = [
          '--plain',
          '--partial',
          ...flags.filter((each) => hasTwo || !each.includes('billing')),
        ];
        rerun(...args);
        added.forEach((name, i) => {
          const before = declarations();
          ADDITIONS[chosen[i]](name);
          expect(rerun(...args)).toMatchObject({ status: 0 });
          expect(declarations()).toEqual(expect.arrayContaining(before));
        });
      },
    ),
    { seed: 40, numRuns: 16 },
  );
});
