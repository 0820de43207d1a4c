import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Request } from '../arguments.js';
import { Failure } from '../failure.js';
import { findPython } from './find-python.js';
import { readProgress, showProgress } from './progress.js';
import type { ProjectReport } from './report.js';

/** Has the user's Python import the targets. No shell is involved, and their output is discarded. */
export async function readProject({ targets, exclude, python }: Request): Promise<ProjectReport> {
  const command = findPython(python, targets);
  const folder = mkdtempSync(join(tmpdir(), 'pyenum-port-'));
  const files = ['request', 'report', 'progress'].map((name) => join(folder, `${name}.json`));
  const [request, report, progress] = files as [string, string, string];
  const stopShowing = showProgress(progress);
  try {
    // A module can end Python itself. If it is not needed, the next try leaves it out.
    const crashed: Record<string, string> = {};
    for (;;) {
      writeFileSync(request, JSON.stringify({ targets, exclude, crashed }));
      const child = spawn(command, ['-B', join(__dirname, 'python'), ...files], {
        stdio: 'ignore',
      });
      const [status, signal] = await once(child, 'exit');
      if (existsSync(report)) break;
      const ending = `Python ended (${signal ?? `exit code ${status}`})`;
      const { module, isRequired } = readProgress(progress) ?? {};
      if (module === undefined || isRequired || module in crashed) {
        const place = module ?? targets.join(', ');
        throw new Failure(`${ending} while importing ${place}; import it by hand to see why`);
      }
      crashed[module] = ending;
    }
    const result = JSON.parse(readFileSync(report, 'utf8')) as ProjectReport | { error: string };
    if ('error' in result) throw new Failure(result.error);
    return result;
  } finally {
    stopShowing();
    rmSync(folder, { recursive: true, force: true });
  }
}
