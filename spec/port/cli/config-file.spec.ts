import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, run } from '../../fixtures/run';
import { project, PYTHON } from '../installed';

const { cwd, read, write } = project();
const SAVED = { targets: ['api'], output: 'web/src/enums.ts', native: true, only: ['A', 'B'] };
const enumOf = (name) => `import enum\nclass ${name}(enum.Enum):\n    X = 1\n`;
const save = (values) => write('repo/pyenum.json', JSON.stringify({ ...SAVED, ...values }));
const made = (file = 'web/src/enums.ts') => read(`repo/${file}`);
const namesIn = (text) => text.match(/(?<=^export (enum|const|class) )\w+/gm);

/** Runs in a folder of the repository. */
const portIn = (folder, ...args) =>
  attempt(
    process.execPath,
    [join(cwd, 'node_modules/.bin/pyenum'), 'port', '--python', PYTHON, ...args],
    { cwd: join(cwd, 'repo', folder) },
  );

beforeEach(() => {
  rmSync(join(cwd, 'repo'), { recursive: true, force: true });
  for (const name of 'ABC') write(`repo/api/${name.toLowerCase()}.py`, enumOf(name));
  write('repo/web/package.json', '{}');
  save();
});

test('the nearest file is read, from any folder, and the headline says how to run again', () => {
  expect([portIn('web').status, portIn('api', '--check').status]).toEqual([0, 0]);
  const text = made();
  expect(namesIn(text)).toEqual(['A', 'B']);
  expect(text.split('\n')[0]).toContain(
    'To make it again, run `npx pyenum port` beside ../../pyenum.json.',
  );
  expect([portIn('.', '--no-import').status, made()]).toEqual([0, text]);

  write('repo/web/pyenum.json', '{ "targets": ["../api/c.py"], "plain": true }');
  expect(namesIn(portIn('web').stdout)).toEqual(['C']);
});

test('a file of classes gets that headline too, and is read back', () => {
  save({ native: false, rename: ['A=First'], exclude: ['api/b.py'], only: undefined });
  expect([portIn('.').status, portIn('.').status, portIn('.', '--check').status]).toEqual([
    0, 0, 0,
  ]);
  expect(namesIn(made())).toEqual(['First', 'C']);
  expect(made().match(/To make it again/g)).toHaveLength(1);
});

test('flags override it, with paths from where they are given, and join the headline', () => {
  const flags = ['--plain', '-o', 'other.ts', '--only', 'A, C', '--exclude', '../api/b.py'];
  expect(portIn('web', ...flags).status).toBe(0);
  expect(namesIn(made('web/other.ts'))).toEqual(['A', 'C']);
  expect(made('web/other.ts')).toContain('export const A');
  expect(made('web/other.ts')).toContain(
    '`npx pyenum port --output web/other.ts --plain --only "A, C" --exclude api/b.py` beside ../pyenum.json',
  );
  expect(existsSync(join(cwd, 'repo', SAVED.output))).toBe(false);
});

test.each([
  ['--output', 'web/src/enums.ts'],
  ['--plain'],
  ['--native'],
  ['--labels'],
  ['--by-name', 'A'],
  ['--only', 'A'],
  ['--exclude', 'c'],
  ['--rename', 'A=First'],
])('the command in the headline has %s, and makes the same file', (...flags) => {
  portIn('.', ...flags);
  const text = made();
  expect(text).toContain(`\`npx pyenum port ${flags.join(' ')}\``);
  rmSync(join(cwd, 'repo', SAVED.output));
  portIn('.', .../`npx pyenum port (.*)`/.exec(text)[1].split(' '));
  expect(made()).toBe(text);
});

test('every option in the help joins the headline, but those that say only how to run', () => {
  const HOW_TO_RUN = ['--partial', '--check', '--no-import', '--python', '--help', '--version'];
  const options = [...portIn('.', '--help').stdout.matchAll(/^ +(?:-\w,)? +(--[\w-]+)( <)?/gm)];
  const values = { '--output': SAVED.output, '--rename': 'A=First' };
  const flags = options
    .filter(([, name]) => !HOW_TO_RUN.includes(name))
    .map(([, name, takesValue]) => (takesValue ? [name, values[name] ?? 'A'] : [name]));
  expect([flags.length > 7, portIn('.', ...flags.flat()).status]).toEqual([true, 0]);
  const headline = made().split('\n')[0];
  expect(flags.filter((flag) => !headline.includes(flag.join(' ')))).toEqual([]);
});

test('a file that was written on Windows means the same', () => {
  write('repo/api/legacy/d.py', enumOf('D'));
  const paths = { targets: ['.\\api'], output: 'web\\enums.ts', exclude: ['api\\legacy'] };
  save({ $schema: './schema.json', ...paths, only: undefined });
  expect(portIn('.').stderr).toBe('3 enums, 3 members, 3 modules, 0 notes\n');
  expect(namesIn(made('web/enums.ts'))).toEqual(['A', 'B', 'C']);
});

test('so does the path of its Python', () => {
  run(PYTHON, ['-m', 'venv', '--without-pip', 'repo/web/env'], { cwd });
  save({ python: 'web\\env' });
  const cli = join(cwd, 'node_modules/.bin/pyenum');
  expect(attempt(process.execPath, [cli, 'port'], { cwd: join(cwd, 'repo/api') }).status).toBe(0);
});

test('an exclusion that matches nothing is named, and no other', () => {
  write('repo/api/tests/helpers/d.py', enumOf('D'));
  const fitting = ['c', 'api/c.py', '*c.py', 'b.B', 'tests', 'api/tests/helpers'];
  save({ only: undefined, exclude: [...fitting, 'api/legacy', 'A'] });
  expect(portIn('.').stderr.match(/\S+(?= matches nothing)/g)).toEqual(['api/legacy', 'A']);
});

test.each([
  '../api/a.py,../api/b.py',
  '../api/a.py, b.B',
  '../api/[ab].py',
  './api/a.py,./api/b.py',
])('--exclude %s from a subfolder leaves out both files', (patterns) => {
  save({ only: undefined });
  portIn('web', '--exclude', patterns);
  expect(namesIn(made())).toEqual(['C']);
});

test('a name in such a list fits in any folder, even if the subfolder has one of that name', () => {
  save({ only: undefined });
  write({ 'repo/web/legacy/notes.txt': '', 'repo/api/legacy/d.py': enumOf('D') });
  portIn('web', '--exclude', 'legacy,a');
  expect(namesIn(made())).toEqual(['B', 'C']);
});

test('--python starts from where it is given, unless it names a command', () => {
  run(PYTHON, ['-m', 'venv', '--without-pip', 'repo/web/env'], { cwd });
  write({ 'repo/web/python3/notes.txt': '', 'repo/python3/notes.txt': '' });
  for (const python of ['env', 'env/bin/python', 'python3']) {
    expect([python, portIn('web', '--python', python).status]).toEqual([python, 0]);
  }
  expect(portIn('.', '--python', 'python3').status).toBe(0);
});

test('with targets it is not read, and --check then points to it', () => {
  portIn('.');
  const { status, stdout } = portIn('.', 'api', '--native', '-o', SAVED.output, '--check');
  expect([status, stdout]).toEqual([1, expect.stringContaining('so run `npx pyenum port` beside')]);
  expect(portIn('.', 'api', '--check').stderr).toContain('to use pyenum.json, give no targets');
  write('repo/pyenum.json', 'broken');
  expect(namesIn(portIn('.', 'api').stdout)).toEqual(['A', 'B', 'C']);
});

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16', (text) => Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(text, 'utf16le').swap16()],
])('it may be %s with a byte-order mark', (_, encode) => {
  write('repo/pyenum.json', encode(`\ufeff${JSON.stringify(SAVED)}\r\n`));
  expect([portIn('.').status, namesIn(made())]).toEqual([0, ['A', 'B']]);
});

test.each([
  [{ outptu: 'a.ts' }, '"outptu" is no key; choose from targets, output, plain, native'],
  [
    '{ "targets": ["outptu"],\r\n\r\n"outptu" : 1,\n"only": ["outptu"] }',
    'line 3: "outptu" is no key',
  ],
  ['{ "only": ["A"],\n"\\u006fnly": 1 }', 'line 2: "only" must be'],
  [{ noImport: true }, '"noImport" is no key; choose from'],
  [{ native: 'yes' }, '"native" must be true or false'],
  [{ output: ['a.ts'] }, '"output" must be a text'],
  [{ python: '' }, '"python" must be a text'],
  [{ targets: 'api' }, '"targets" must be a list of texts'],
  [{ only: ['A', 1] }, '"only" must be a list of texts'],
  [{ rename: { A: 'B' } }, '"rename" must be a list of texts, as in ["Old=New"]'],
  [{ only: [] }, '"only" is empty'],
  [{ targets: [] }, '"targets" is empty'],
  [{ only: [' '] }, '"only" must be a list of texts'],
  ['{ "targets": ["api"] } # Ours.', 'line 1 has a comment'],
  [{ targets: undefined }, 'has no "targets"'],
  ['{\r\n"targets": ["a,]"],\r\n}', 'line 2 has a trailing comma'],
  ['{ "targets": [\n\n"api", ] }', 'line 3 has a trailing comma'],
  ['{ "$schema": "https://a/b",\n// Ours.\n"targets": ["api"] }', 'line 2 has a comment'],
  ['/* Ours. */ { "targets": ["api"] }', 'line 1 has a comment'],
  ['{ "targets": ["a\\\\b"],\n"output": "web\\enums.ts" }', 'line 2 has a single backslash'],
  ['{ "targets": ["api\\users"] }', 'line 1 has a single backslash'],
  ['{ targets: ["api"] }', 'it must be JSON'],
  [{ output: 'web\types.ts' }, '"output" has a control character in "web\\types.ts"'],
  [{ targets: ['api\new'] }, '"targets" has a control character'],
  [{ exclude: ['api\build'] }, '"exclude" has a control character'],
  ['["api"]', 'must hold an object'],
])('%j is refused, and nothing is written', (values, message) => {
  if (typeof values === 'string') write('repo/pyenum.json', values);
  else save(values);
  const { status, stderr } = portIn('web');
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).toContain('../pyenum.json');
  expect(existsSync(join(cwd, 'repo', SAVED.output))).toBe(false);
});
