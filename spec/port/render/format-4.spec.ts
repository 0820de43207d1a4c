// What came with format 4, and the upgrade of a file from before it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { project } from '../installed';

const { cwd, load, port, read, write } = project();
const stored = (name) => readFileSync(join(__dirname, '../stored', name), 'utf8');
const SOURCE = stored('depot.py.txt');
const rerun = (...args) => port('depot.py', 'fleet.py', '--partial', '-o', 'stored.ts', ...args);

beforeEach(() =>
  write({
    'depot.py': SOURCE,
    'fleet.py': 'import enum, acme\nclass Lorry(enum.Enum):\n    BIG = acme.BIG\n',
  }),
);

test('a _missing_ that returns one member, a set of members and a guarded __lt__', () => {
  const [{ Dock, Crate }] = load(write('stored.ts', stored('depot-format-4.ts.txt')));
  expect([Dock.fromValue('east'), Dock.fromValue('south')]).toEqual([Dock.UNKNOWN, Dock.SOUTH]);
  expect(Dock.members().map((dock) => dock.is_open())).toEqual([true, false, false]);
  expect([Crate.SMALL.lt(Crate.LARGE), Crate.LARGE.lt(Crate.SMALL)]).toEqual([true, false]);
});

test.each([
  ['depot-format-3.ts.txt', 'depot-format-4.ts.txt', []],
  ['depot-format-4.ts.txt', 'depot-format-4.ts.txt', []],
  ['depot-plain-format-4.ts.txt', 'depot-plain-format-4.ts.txt', ['--plain']],
])('%s loads, passes --check and becomes %s', (name, upgraded, options) => {
  expect(String(load(write('stored.ts', stored(name)))[0].Dock.MAIN)).toBe('north');
  expect(rerun(...options, '--check')).toMatchObject({ status: 0, stdout: '' });
  expect([rerun(...options).status, read('stored.ts')]).toEqual([0, stored(upgraded)]);
  expect(port('depot.py', 'fleet.py', '--partial', ...options).stdout).toBe(stored(upgraded));
});

test('--check sees another fallback, and the owner’s hook wins', () => {
  write('stored.ts', stored('depot-format-4.ts.txt'));
  write('depot.py', SOURCE.replace('cls.UNKNOWN', 'cls.NORTH'));
  expect(rerun('--check').stdout).toContain(
    'changed method Dock.missing: Dock.UNKNOWN -> Dock.NORTH',
  );

  const own = '$&static override missing(): Dock { return Dock.SOUTH; }\n';
  write(
    'stored.ts',
    stored('depot-format-3.ts.txt').replace(/class Dock [^]*?methods begin\n/, own),
  );
  expect([rerun().status, rerun('--check').status]).toEqual([0, 0]);
  expect(load('stored.ts')[0].Dock.fromValue('east').name).toBe('SOUTH');
});

test.each([[[]], [['--plain']]])(
  'the compiler sees @deprecated and no other tag, with %j',
  (options) => {
    const docs = [
      '@deprecated',
      'Old. @deprecated Use A. @see B',
      '@deprecatedly',
      'a@deprecated.org',
    ];
    const members = docs.map((doc, i) => `    M${i} = ${i}  # doc: ${doc}\n`).join('');
    write('tags.py', `import enum\nclass Tagged(enum.Enum):\n${members}`);
    const output = `tags${options.length}.ts`;
    port('tags.py', '-o', output, ...options);

    const tags = [];
    (function visit(node) {
      if (/^M\d$/.test(node.name?.text))
        tags.push(ts.getJSDocTags(node).map((tag) => tag.tagName.text));
      ts.forEachChild(node, visit);
    })(ts.createSourceFile(join(cwd, output), read(output), ts.ScriptTarget.Latest, true));
    expect(tags).toEqual([['deprecated'], ['deprecated'], [], []]);

    // The tag is Python's, so it goes when Python drops it.
    write('tags.py', read('tags.py').replaceAll('@deprecated', 'fine'));
    expect(port('tags.py', '-o', output, ...options).status).toBe(0);
    expect(read(output)).not.toContain('deprecated');
  },
);
