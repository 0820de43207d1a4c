import { stripVTControlCharacters } from 'node:util';
import { run } from '../../fixtures/run';
import { project, PYTHON } from '../installed';

const { addPyodide, cwd, port, write } = project();
addPyodide();
const SOURCE = 'import enum\nclass Drink(enum.Enum):\n    TEA = 1\n';

test.each([PYTHON, 'pyodide'])(
  'a long run on %s shows its progress, on a terminal only',
  (python) => {
    write('slow.py', `import time\ntime.sleep(1.6)\n${SOURCE}`);
    const command = [
      process.execPath,
      'node_modules/.bin/pyenum',
      'port',
      'slow.py',
      '-o',
      'slow.ts',
      '--python',
      python,
    ];
    const onTerminal = run(PYTHON, ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', ...command], {
      cwd,
    });
    expect(onTerminal).toContain('Importing 1 of 1: slow.py');
    expect(stripVTControlCharacters(onTerminal)).toMatch(/\r1 enum, [^\r]*\r\n$/);
    expect(port('slow.py').stderr).toBe('1 enum, 1 member, 1 module, 0 notes\n');
  },
);
