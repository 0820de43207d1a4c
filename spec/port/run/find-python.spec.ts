import { chmodSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../fixtures/run';
import { project, PYTHON } from '../installed';

const { cwd, pyenum, write } = project();
const SOURCE = 'import enum\nclass Drink(enum.Enum):\n    TEA = 1\n';

test('an active virtual environment comes first, then the project’s, then the PATH', () => {
  run(PYTHON, ['-m', 'venv', '--without-pip', 'env'], { cwd });
  const site = run(join(cwd, 'env/bin/python'), [
    '-c',
    'import site; print(site.getsitepackages()[0])',
  ]);
  writeFileSync(join(site.trim(), 'only_here.py'), SOURCE);
  expect(pyenum(['port', 'only_here'], { VIRTUAL_ENV: join(cwd, 'env') }).status).toBe(0);
  expect(pyenum(['port', 'only_here'], { PATH: join(cwd, 'env/bin') }).status).toBe(0);
  expect(pyenum(['port', 'only_here'], { PATH: cwd }).stderr).toContain(
    'python3 was not found, and python was not found',
  );
  expect(pyenum(['port', 'only_here', '--python', 'env'], { PATH: cwd }).status).toBe(0);
  write('service/uses.py', `import only_here\n${SOURCE}`);
  renameSync(join(cwd, 'env'), join(cwd, 'service/.venv'));
  expect(pyenum(['port', 'service'], { PATH: cwd }).status).toBe(0);
});

test.each([
  ['printf pyenum:3.8', 0o755, 'is Python 3.8'],
  ['printf pyenum:2.7', 0o755, 'is Python 2.7'],
  ['echo hello', 0o755, 'is no Python'],
  ['exit 3', 0o755, 'failed (exit code 3)'],
  [
    'echo "version 3.99 is not installed" >&2; exit 1',
    0o755,
    'failed (version 3.99 is not installed)',
  ],
  ['', 0o644, 'cannot be started (EACCES)'],
])('a candidate that does %j with mode %i: it %s', (script, mode, reason) => {
  chmodSync(join(cwd, write('candidate', `#!/bin/sh\n${script}\n`)), mode);
  expect(pyenum(['port', 'shop', '--python', './candidate'])).toMatchObject({
    status: 2,
    stderr: `pyenum: ./candidate ${reason}; install Python 3.9 or later, or name one with --python\n`,
  });
});

test('a Python that cannot start is quoted', () => {
  const { stderr } = pyenum(['port', 'shop', '--python', PYTHON], { PYTHONHOME: cwd });
  expect(stderr).toContain('failed (Fatal Python error');
});
