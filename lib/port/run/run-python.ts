import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Failure } from '../failure.js';
import { readProgress, showProgress } from './progress.js';
import type { ProjectReport } from './report.js';
import { watchTime } from './time-limit.js';

export interface PythonRequest {
  readonly targets: string[];
  readonly exclude: string[];
  /** False with --no-import. */
  readonly mayImport: boolean;
  readonly plain: boolean;
  readonly labels: boolean;
  /** Alembic's migrations are ported too. */
  readonly withMigrations: boolean;
  /** The origins of the enums that a plain run must refuse wherever a run for classes would. */
  readonly judgedAsClasses: string[];
  /** What --python names. */
  readonly python: string | undefined;
}

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Cleans up before a signal ends the command. Returns a function that cancels this. */
function beforeTermination(cleanUp: () => void): () => void {
  const cancel = (): void => ENDING_SIGNALS.forEach((signal) => process.off(signal, end));
  function end(signal: NodeJS.Signals): void {
    cleanUp();
    cancel();
    process.kill(process.pid, signal);
  }
  for (const signal of ENDING_SIGNALS) process.on(signal, end);
  return cancel;
}

/** An error without a code is that of a report which Python could not write to its end. */
function inTemporaryFolder<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code = 'it seems full' } = error as NodeJS.ErrnoException;
    const variable = process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
    throw new Failure(
      `cannot write to the temporary folder ${tmpdir()} (${code}); set ${variable} to a writable folder with free space`,
    );
  }
}

/**
 * Has a Python read the targets. No shell is involved, and their output is discarded.
 * `expected` has the origins of the output file's classes.
 */
export async function runPython(
  [command, ...options]: string[],
  request: PythonRequest,
  expected: string[],
): Promise<ProjectReport> {
  const folder = inTemporaryFolder(() => mkdtempSync(join(tmpdir(), 'pyenum-port-')));
  const files = ['request', 'report', 'progress'].map((name) => join(folder, `${name}.json`));
  const [question, report, progress] = files as [string, string, string];
  const stopShowing = showProgress(progress);
  let child: ChildProcess | undefined;
  // A module can end Python itself, and a property can hang. The next try leaves those out.
  const crashed: Record<string, string> = {};
  const timedOut: Record<string, string> = {};
  const stopWatching = watchTime(progress, (evaluation, subject) => {
    timedOut[evaluation] = subject;
    child?.kill('SIGKILL');
  });
  const cleanUp = (): void => {
    child?.kill('SIGKILL');
    stopWatching();
    stopShowing();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  const cancel = beforeTermination(cleanUp);
  try {
    for (;;) {
      const text = JSON.stringify({ ...request, expected, crashed, timedOut });
      inTemporaryFolder(() => writeFileSync(question, text));
      rmSync(progress, { force: true });
      child = spawn(command!, [...options, join(__dirname, 'python'), ...files], {
        // Python ends when its input does, which covers a signal that cannot be handled.
        stdio: ['pipe', 'ignore', 'ignore'],
        // A list that is made from a set has the same order in every run.
        env: { ...process.env, PYTHONHASHSEED: '0' },
      });
      const [status, signal] = await once(child, 'exit');
      if (child.killed) continue;
      if (existsSync(report)) break;
      const ending = `Python ended (${signal ?? `exit code ${status}`})`;
      const { module } = readProgress(progress) ?? {};
      if (module === undefined || module in crashed) {
        const place = module ?? request.targets.join(', ');
        throw new Failure(`${ending} while reading ${place}; import it by hand to see why`);
      }
      crashed[module] = ending;
    }
    const result = inTemporaryFolder<ProjectReport | { error: string }>(() =>
      JSON.parse(readFileSync(report, 'utf8')),
    );
    if ('error' in result) throw new Failure(result.error);
    return result;
  } finally {
    cleanUp();
    cancel();
  }
}
