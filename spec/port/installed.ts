import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { consumer } from '../fixtures/consumer';
import { attempt, node, STRICT, TSC } from '../fixtures/run';

/** Set PYENUM_PYTHON to run these specs on another Python. */
export const PYTHON = process.env.PYENUM_PYTHON ?? 'python3';

/** A project that has installed the tarball, with the files of ./project in it. */
export function project() {
  const cwd = consumer();
  cpSync(join(__dirname, 'project'), cwd, { recursive: true });
  const pyenum = (args, env = process.env) =>
    attempt(process.execPath, [join(cwd, 'node_modules/.bin/pyenum'), ...args], { cwd, env });
  return {
    cwd,
    pyenum,
    port: (...args) => pyenum(['port', '--python', PYTHON, ...args]),
    /** Compiles a file in both decorator modes, and gives the two modules. */
    load: (file) =>
      [[], ['--experimentalDecorators']].map((mode, i) => {
        node(
          [
            TSC,
            ...STRICT,
            ...mode,
            '--noUnusedLocals',
            '--declaration',
            '--outDir',
            `out${i}`,
            file,
          ],
          cwd,
        );
        return createRequire(join(cwd, 'index.js'))(`./out${i}/${file.replace(/ts$/, 'js')}`);
      }),
  };
}
