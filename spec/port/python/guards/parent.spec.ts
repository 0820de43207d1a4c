import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../../../fixtures/scratch';
import { PYTHON } from '../../installed';
import { PACKAGE_FOLDER } from './snippet';

test('modules get an empty input, and the end of the real one ends Python and its folder', async () => {
  const folder = join(scratch({ 'run/request.json': '{}' }), 'run');
  const code = `import pathlib, sys, time
from pyenum_port.guards.parent import end_with_parent
end_with_parent(pathlib.Path(sys.argv[1]))
print(repr(sys.stdin.read()), flush=True)
time.sleep(20)`;
  const child = spawn(PYTHON, ['-B', '-c', code, folder], { cwd: PACKAGE_FOLDER, timeout: 30_000 });
  const exit = once(child, 'exit');
  const [output] = await Promise.race([once(child.stdout, 'data'), exit]);
  expect([String(output).trim(), existsSync(folder)]).toEqual(["''", true]);

  child.stdin.end();
  expect([await exit, existsSync(folder)]).toEqual([[1, null], false]);
});
