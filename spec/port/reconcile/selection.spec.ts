// An option that names an enum is applied, or the run says that it was not.
import { project } from '../installed';

const { port, read, write } = project();
const status = (value) => `import enum\nclass Status(enum.Enum):\n    NEW = ${value}\n`;
write({
  'good.py': `${status('1')}class Size(enum.Enum):\n    S = 1\n`,
  'needy.py': status('acme.NEW'),
  'broken.py': `${status('1').replace('Status', 'Hidden')}def (\n`,
});
const warnings = ({ stderr }) => stderr.match(/(?<=^warning: )--.*/gm) ?? [];
const plain = (...args) => port('good.py', '--plain', ...args);

test.each([['--partial'], ['--only=good.Status']])(
  '--by-name is applied beside a namesake that %s passes over',
  (option) => {
    const result = plain('needy.py', option, '--by-name', 'Status');
    expect(result.stdout).toContain("NEW: 'NEW'");
    expect(warnings(result)).toEqual([
      '--by-name Status is not applied to needy.Status, which cannot be ported',
    ]);
  },
);

test('so are --only and --rename', () => {
  const result = plain('needy.py', '--partial', '--only', 'Status', '--rename', 'Status=Stage');
  expect(result.stdout.match(/(?<=export const )\w+/g)).toEqual(['Stage']);
  expect(warnings(result)).toEqual([
    expect.stringMatching(/^--rename Status is not applied to needy/),
  ]);
});

test.each([
  ['--by-name', 'Stauts'],
  ['--rename', 'Stauts=Stage'],
  ['--only', 'Size,Stauts'],
])('%s %s beside an unreadable module is said not to be applied', (option, value) => {
  expect(warnings(plain('broken.py', '--partial', option, value))).toEqual([
    `${option} Stauts is not applied: no enum has that name, unless it is in broken`,
  ]);
});

test('a new name means the same in the first run as in the second', () => {
  const args = ['broken.py', '--rename', 'Status=Stage', '--by-name', 'Stage', '--only', 'Stage'];
  expect(warnings(plain(...args, '-o', 'out.ts'))).toEqual([]);
  expect(read('out.ts')).toContain("Stage = {\n  NEW: 'NEW'");
  expect(plain(...args, '-o', 'out.ts', '--check').status).toBe(0);
});

test('the new name of an enum that cannot be ported is known', () => {
  const args = ['needy.py', '--partial', '--rename', 'needy.Status=Stage', '--by-name', 'Stage'];
  expect(warnings(plain(...args))[1]).toContain('--by-name Stage is not applied to needy.Status');
});

test('an enum that --only leaves out is named', () => {
  expect(warnings(plain('--only', 'Size', '--by-name', 'Status'))).toEqual([
    '--by-name Status is not applied, since --only leaves that enum out',
  ]);
});
