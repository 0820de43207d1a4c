import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Python 2 can run this too. */
const PRINT_VERSION = 'import sys; sys.stdout.write("pyenum:%d.%d" % sys.version_info[:2])';
const PRINT_PLACE = 'import sys; print(sys.executable)';
const IS_WINDOWS = process.platform === 'win32';
const COMMAND = /^(py|python[\d.]*|pyodide)$/;
const ON_PATH = ['python3', 'python'];

/** Where virtual and conda environments keep their Python. */
function pythonsIn(environment: string): string[] {
  const places = IS_WINDOWS ? ['Scripts/python.exe', 'python.exe'] : ['bin/python'];
  return places.map((place) => join(resolve(environment), place));
}

/** The `.venv` in this folder and those above it. */
function environmentsAround(path: string): string[] {
  const own = existsSync(join(path, '.venv/pyvenv.cfg')) ? [join(path, '.venv')] : [];
  return dirname(path) === path ? own : [...own, ...environmentsAround(dirname(path))];
}

/** The environments that are nearest to some target, but that do not have this command. */
export function unusedEnvironments(command: string, targets: string[]): string[] {
  const nearest = new Set(targets.flatMap((path) => environmentsAround(resolve(path)).slice(0, 1)));
  return nearest.size < 2 ? [] : [...nearest].filter((each) => !pythonsIn(each).includes(command));
}

/** A folder called `python` or `pyodide` hides that command only if it is an environment. */
export const namesCommand = (chosen: string): boolean =>
  COMMAND.test(chosen) && !pythonsIn(chosen).some((each) => existsSync(each));

/** In the order of preference, the commands of each Python. */
function candidates(chosen: string | undefined, targets: string[]): string[][] {
  if (chosen !== undefined) {
    const isFolder = statSync(chosen, { throwIfNoEntry: false })?.isDirectory();
    if (!isFolder) return [[chosen]];
    // A folder called `python` should not hide the command.
    return [COMMAND.test(chosen) ? [...pythonsIn(chosen), chosen] : pythonsIn(chosen)];
  }
  const { VIRTUAL_ENV, CONDA_DEFAULT_ENV = 'base' } = process.env;
  if (VIRTUAL_ENV) return [pythonsIn(VIRTUAL_ENV)];
  if (CONDA_DEFAULT_ENV !== 'base') return [ON_PATH];
  const nearby = new Set([...targets, '.'].flatMap((path) => environmentsAround(resolve(path))));
  return [...[...nearby].map(pythonsIn), ON_PATH];
}

/** Why the command cannot serve, in words that follow its name. Undefined if it can. */
function whyUnusable(command: string): string | undefined {
  const { error, status, signal, stdout, stderr } = spawnSync(
    command,
    ['-B', '-c', PRINT_VERSION],
    {
      stdio: ['ignore', 'pipe', 'pipe'],
      encoding: 'utf8',
    },
  );
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === 'ENOENT' && lstatSync(command, { throwIfNoEntry: false })?.isSymbolicLink())
    return 'is a link that leads nowhere';
  if (code) return code === 'ENOENT' ? 'was not found' : `cannot be started (${code})`;
  const [, major, minor] = /pyenum:(\d+)\.(\d+)/.exec(stdout) ?? [];
  if (major)
    return Number(major) * 100 + Number(minor) >= 309 ? undefined : `is Python ${major}.${minor}`;
  if (status === 0) return 'is no Python';
  const lines = stderr.trim().split(/\r?\n/);
  // A Python that cannot start prints its settings first. A version manager starts with the cause.
  const cause = lines.find((line) => line.startsWith('Fatal Python error')) ?? lines[0];
  return `failed (${cause || (signal ?? `exit code ${status}`)})`;
}

/** The Python that a `.bat` shim runs, as pyenv-win's do. Only a shell can start a shim. */
function behindShim(command: string): string[] {
  const isName = /^[\w.-]+$/.test(command);
  if (!isName && !existsSync(command)) return [];
  const shim = isName ? command : `"${resolve(command)}"`;
  const { stdout } = spawnSync(`${shim} -B -c "${PRINT_PLACE}"`, {
    shell: true,
    stdio: ['ignore', 'pipe', 'ignore'],
    encoding: 'utf8',
    env: { ...process.env, PYTHONIOENCODING: 'utf8' },
  });
  return (stdout?.match(/^.+\.exe$/gim) ?? []).slice(-1);
}

/** On Windows, the shims of these names follow them, and then python.org's launcher. */
function* withFallbacks(commands: string[]): Generator<string> {
  yield* commands;
  if (!IS_WINDOWS) return;
  for (const command of commands) yield* behindShim(command);
  if (commands === ON_PATH) yield 'py';
}

/** The command and its first arguments, and why those before it could not serve. */
export function findPython(
  chosen: string | undefined,
  targets: string[],
): { command?: string[]; reason: string } {
  const reasons: string[] = [];
  for (const commands of candidates(chosen, targets)) {
    const earlier = reasons.join(', and ');
    for (const command of withFallbacks(commands)) {
      const reason = whyUnusable(command);
      if (!reason) return { command: [command, '-B'], reason: earlier };
      reasons.push(`${command} ${reason}`);
    }
  }
  return { reason: reasons.join(', and ') };
}
