// Whole packages, each by one command, against a count that shares no code with it.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../fixtures/run';
import { bareDebianPython, DEBIAN_PYTHON, project } from '../installed';

const { cwd, load, pyenum } = project();
const plain = (value) => (/string|number|bigint/.test(typeof value) ? String(value) : null);
const sorted = (enums) => enums.map((each) => JSON.stringify(each)).sort();

test.each(['asyncio', 'aiohttp', 'cryptography', 'dns', 'pydantic', 'rich', 'zigpy'])(
  '%s',
  (name) => {
    const expected = JSON.parse(run(DEBIAN_PYTHON, ['-B', join(__dirname, 'census.py'), name]));
    const port = (...args) =>
      pyenum(['port', name, '--python', DEBIAN_PYTHON, '-o', `${name}.ts`, ...args]);
    expect(port()).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(`${expected.length} enums, `),
    });
    expect(port('--check').status).toBe(0);

    const [ported] = load(`${name}.ts`);
    const entriesOf = (E) =>
      E.entries().map(([key, member]) => [key, member.name, plain(member.value)]);
    expect(sorted(Object.values(ported).map((E) => [E.name, entriesOf(E)]))).toEqual(
      sorted(expected),
    );
  },
);

describe('a copy, under a Python without its dependencies, gives what a full import does', () => {
  const bare = bareDebianPython(cwd);
  const copy = (name) => {
    const folder = run(DEBIAN_PYTHON, ['-Bc', `import ${name}; print(${name}.__path__[0])`]).trim();
    cpSync(folder, join(cwd, 'copies', name), { recursive: true, dereference: true });
    return `copies/${name}`;
  };

  test.each([
    ['aiohttp', 'multidict'],
    ['cryptography', '_cffi_backend'],
    ['django', 'asgiref'],
    ['pydantic', 'typing_extensions'],
    ['zigpy', 'crccheck'],
  ])('%s, which lacks %s', (name, dependency) => {
    const target = copy(name);
    const port = (python, ...args) => pyenum(['port', target, '--python', python, ...args]);
    const { status, stdout } = port(DEBIAN_PYTHON);
    expect(status).toBe(0);
    expect(port(bare)).toMatchObject({
      stdout,
      stderr: expect.stringContaining(`No module named '${dependency}'`),
    });
    expect(port(bare, '--no-import').stdout).toBe(stdout);
  });
});
