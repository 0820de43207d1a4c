import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { consumer } from '../fixtures/consumer';
import { attempt, node, run, STRICT, TSC } from '../fixtures/run';

/** Set PYENUM_PYTHON to run these specs on another Python. */
export const PYTHON = run(process.env.PYENUM_PYTHON ?? 'python3', [
  '-c',
  // A version manager's wrapper would take longer to start than Python does.
  'import sys; print(sys.executable)',
]).trim();

const MINOR = Number(run(PYTHON, ['-c', 'import sys; print(sys.version_info.minor)']));

/** For a test of something that Python changed in version 3.15. */
export const testBefore315 = MINOR < 15 ? test : test.skip;

/** Debian's own Python, which has the `python3-*` packages that .ci/run installs. */
export const DEBIAN_PYTHON = process.env.PYENUM_DEBIAN_PYTHON ?? '/usr/bin/python3';

/** The same Python with nothing but its standard library, as an environment in this folder. */
export function bareDebianPython(cwd) {
  run(DEBIAN_PYTHON, ['-m', 'venv', '--without-pip', 'bare'], { cwd });
  return join(cwd, 'bare');
}

/** The names of the classes in a ported file. */
export const classesIn = (source) =>
  [...source.matchAll(/^export class (\w+)/gm)].map(([, name]) => name);

/** A project that has installed the tarball, with the files of ./project in it. */
export function project() {
  const cwd = consumer();
  let builds = 0;
  cpSync(join(__dirname, 'project'), cwd, { recursive: true });
  const pyenum = (args, env = process.env) =>
    attempt(process.execPath, [join(cwd, 'node_modules/.bin/pyenum'), ...args], { cwd, env });
  return {
    cwd,
    pyenum,
    /** Installs the optional peer. */
    addPyodide: () =>
      symlinkSync(dirname(require.resolve('pyodide')), join(cwd, 'node_modules/pyodide')),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    /** Writes one file and gives its name, or several by their names. */
    write(name, content) {
      for (const [file, text] of typeof name === 'string'
        ? [[name, content]]
        : Object.entries(name)) {
        mkdirSync(dirname(join(cwd, file)), { recursive: true });
        writeFileSync(join(cwd, file), text);
      }
      return name;
    },
    port: (...args) => pyenum(['port', '--python', PYTHON, ...args]),
    /** Compiles a file in both decorator modes, and gives the two modules. */
    load: (file) =>
      [[], ['--experimentalDecorators']].map((mode) => {
        // A folder of its own, or the module would come from the cache.
        const i = builds++;
        node(
          [
            TSC,
            ...STRICT,
            ...mode,
            '--noUnusedLocals',
            ...(file.startsWith('stored') ? [] : ['--erasableSyntaxOnly']),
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
