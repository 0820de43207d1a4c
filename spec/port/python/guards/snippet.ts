import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PYTHON } from '../../installed';

export const PACKAGE_FOLDER = join(__dirname, '../../../../dist/cjs/port/python');

/** The lines that some Python prints. It can import `pyenum_port`, and the files in `cwd`. */
export async function python(code, cwd = undefined) {
  const { stdout } = await promisify(execFile)(PYTHON, ['-B', '-c', code], {
    cwd,
    env: { ...process.env, PYTHONPATH: PACKAGE_FOLDER },
  });
  return stdout.trimEnd().split('\n');
}

export const indented = (code, depth) => code.replaceAll(/^/gm, '    '.repeat(depth));
