import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const INSTALL_PYODIDE = 'npm install --save-dev pyodide';

export interface Pyodide {
  /** The command and its first arguments, which stand for `python`. */
  readonly command: string[];
  /** Its Python's, such as "3.14.2". */
  readonly version: string;
}

/** Beside this package, or else in the current project. Undefined if it is absent or too old. */
export function findPyodide(): Pyodide | undefined {
  try {
    const entry = require.resolve('pyodide', { paths: [__dirname, process.cwd()] });
    const lock = readFileSync(join(dirname(entry), 'pyodide-lock.json'), 'utf8');
    const { python } = (JSON.parse(lock) as { info: { python: string } }).info;
    return { command: [process.execPath, join(__dirname, 'pyodide.js'), entry], version: python };
  } catch {
    return undefined;
  }
}
