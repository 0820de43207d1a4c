/* Runs the Python package on Pyodide, with this machine's files and environment. */
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, isAbsolute, parse, resolve, sep } from 'node:path';
import type { PythonRequest } from './run-python.js';

const START = `
import os, runpy, shutil, sys

def start(targets, path, *arguments):
    library = os.path.dirname(shutil.__file__)
    # The port finds the standard library by this, which older Pyodides get wrong.
    os.__file__ = f"{library}/os.py"
    # The port reads source from files, and Pyodide keeps its standard library in an archive.
    if any(each.partition(".")[0] in sys.stdlib_module_names for each in targets):
        shutil.unpack_archive(library, library + ".files")
        os.remove(library)
        os.rename(library + ".files", library)
    sys.path_importer_cache.clear()
    sys.path[:] = [*path, *filter(None, sys.path)]
    sys.argv[:] = arguments
    runpy.run_path(arguments[0], run_name="__main__")

start`;

/** Pyodide has POSIX paths. Only those of Windows change: `C:\app` is `/C:/app`. */
function inPyodide(path: string): string {
  if (sep === '/') return path;
  const full = isAbsolute(path) ? `/${resolve(path).replace(/^\\+/, '')}` : path;
  return full.replaceAll(sep, '/');
}

/** On Windows, the drives of the paths. Elsewhere, every folder at the root but Pyodide's own. */
function foldersToMount(paths: string[]): string[] {
  if (sep !== '/') return [...new Set(paths.map((path) => parse(resolve(path)).root))];
  const names = fs.readdirSync('/').filter((name) => !['dev', 'lib', 'proc'].includes(name));
  return [...names, 'dev/shm'].map((name) => `/${name}`);
}

export async function runOnPyodide(
  entry: string,
  script: string,
  requestFile: string,
  reportFile: string,
  progressFile: string,
): Promise<void> {
  const request = JSON.parse(fs.readFileSync(requestFile, 'utf8')) as PythonRequest;
  const [targets, exclude] = [request.targets.map(inPyodide), request.exclude.map(inPyodide)];
  fs.writeFileSync(requestFile, JSON.stringify({ ...request, targets, exclude }));

  const path = (process.env.PYTHONPATH?.split(delimiter) ?? []).map((each) => resolve(each));
  // Pyodide would split PYTHONPATH at the colon of a drive, so `start` is given the folders.
  const env: Record<string, string> = { ...process.env, PYTHONPATH: '' };
  // These describe another Python's installation.
  for (const name of ['PYTHONHOME', 'PYTHONPLATLIBDIR', 'LD_LIBRARY_PATH']) delete env[name];
  const { loadPyodide } = createRequire(entry)(entry) as typeof import('pyodide');
  const discard = (): void => {};
  // This stands as the report until Pyodide has started, since a broken one may end in any way.
  const error = 'Pyodide cannot start; install it again, or name a Python with --python';
  fs.writeFileSync(reportFile, JSON.stringify({ error }));
  const pyodide = await loadPyodide({ env, stdin: () => null, stdout: discard, stderr: discard });
  fs.rmSync(reportFile);

  const { FS } = pyodide;
  const used = ['.', script, requestFile, ...request.targets, ...path];
  const isFolder = (each: string): boolean =>
    fs.existsSync(each) && fs.statSync(each).isDirectory();
  for (const folder of foldersToMount(used).filter(isFolder)) {
    FS.mkdirTree(inPyodide(folder));
    FS.mount(FS.filesystems.NODEFS, { root: fs.realpathSync(folder) }, inPyodide(folder));
  }
  FS.chdir(inPyodide(process.cwd()));
  pyodide.runPython(START)(
    targets,
    path.map(inPyodide),
    ...[script, requestFile, reportFile, progressFile].map(inPyodide),
  );
}
