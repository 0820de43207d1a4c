// This spec is part of `npm test`, so it needs nothing but `npm ci`: no Python, shell or link.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../fixtures/run';
import { ROOT, scratch } from '../../fixtures/scratch';

const stored = (name) => readFileSync(join(__dirname, '../stored', name), 'utf8');

test('with no Python at all, Pyodide writes the stored sample that a real Python wrote', () => {
  const cwd = scratch({
    'depot.py': stored('depot.py.txt'),
    'fleet.py': 'import enum, acme\nclass Lorry(enum.Enum):\n    BIG = acme.BIG\n',
  });
  const { status, stdout, stderr } = attempt(
    process.execPath,
    [join(ROOT, 'dist/cjs/port/cli.js'), 'port', 'depot.py', join(cwd, 'fleet.py'), '--partial'],
    // An active environment is the only place where the command looks, and this one is empty.
    { cwd, env: { ...process.env, VIRTUAL_ENV: cwd } },
  );
  expect(stderr).toMatch(/^using Pyodide \(Python 3\.[\d.]+\), since .* was not found\n/);
  // Git may have given the sample CRLF line ends.
  expect([status, stdout]).toEqual([0, stored('depot-format-4.ts.txt').replaceAll('\r\n', '\n')]);
});
