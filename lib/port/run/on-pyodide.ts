/* Runs the Python package on Pyodide, with this machine's files and environment. */
import { readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, isAbsolute, parse, resolve, sep } from 'node:path';
import type { PythonRequest } from './run-python.js';

/** The part of Pyodide's interface that is used here. */
interface Pyodide {
  FS: {
    filesystems: { NODEFS: unknown };
    mkdirTree(path: string): void;
    mount(kind: unknown, options: { root: string }, path: string): void;
    chdir(path: string): void;
  };
  runPython(code: string): (...args: string[]) => void;
}

const START = `
import importlib, os, runpy, shutil, sys

def start(*arguments):
    sys.argv[:] = arguments
    importlib.invalidate_caches()
    sys.path.remove("")
    runpy.run_path(arguments[0], run_name="__main__")

start`;

/** The port reads source from files, and Pyodide keeps its standard library in an archive. */
const UNPACK_IF_TARGETED = `
def unpack(*targets):
    if any(each.partition(".")[0] in sys.stdlib_module_names for each in targets):
        library = os.path.dirname(os.__file__)
        shutil.unpack_archive(library, library + ".files")
        os.remove(library)
        os.rename(library + ".files", library)
        sys.path_importer_cache.clear()

unpack`;

/** Pyodide has POSIX paths. Only those of Windows change: `C:\app` is `/C:/app`. */
function inPyodide(path: string): string {
  if (sep === '/') return path;
  const full = isAbsolute(path) ? `/${resolve(path).replace(/^\\+/, '')}` : path;
  return full.replaceAll(sep, '/');
}

/** On Windows, the drives of the paths. Elsewhere, every folder at the root but Pyodide's own. */
function foldersToMount(paths: string[]): string[] {
  if (sep !== '/') return [...new Set(paths.map((path) => parse(resolve(path)).root))];
  const names = readdirSync('/').filter((name) => !['dev', 'lib', 'proc'].includes(name));
  return [...names, 'dev/shm'].map((name) => `/${name}`);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // It is a broken link, or this user may not look.
    return false;
  }
}

export async function runOnPyodide(
  entry: string,
  script: string,
  requestFile: string,
  ...otherFiles: string[]
): Promise<void> {
  const request = JSON.parse(readFileSync(requestFile, 'utf8')) as PythonRequest;
  const [targets, exclude] = [request.targets.map(inPyodide), request.exclude.map(inPyodide)];
  writeFileSync(requestFile, JSON.stringify({ ...request, targets, exclude }));

  const path = (process.env.PYTHONPATH?.split(delimiter) ?? []).map((each) => resolve(each));
  const env: NodeJS.ProcessEnv = { ...process.env, PYTHONPATH: path.map(inPyodide).join(':') };
  // These describe another Python's installation.
  for (const name of ['PYTHONHOME', 'PYTHONPLATLIBDIR', 'LD_LIBRARY_PATH']) delete env[name];
  const { loadPyodide } = createRequire(entry)(entry) as {
    loadPyodide(options: object): Promise<Pyodide>;
  };
  const pyodide = await loadPyodide({ env, stdin: () => null });

  const { FS } = pyodide;
  const used = ['.', script, requestFile, ...request.targets, ...path];
  for (const folder of foldersToMount(used).filter(isFolder)) {
    FS.mkdirTree(inPyodide(folder));
    FS.mount(FS.filesystems.NODEFS, { root: realpathSync(folder) }, inPyodide(folder));
  }
  FS.chdir(inPyodide(process.cwd()));
  const start = pyodide.runPython(START);
  pyodide.runPython(UNPACK_IF_TARGETED)(...targets);
  start(...[script, requestFile, ...otherFiles].map(inPyodide));
}
