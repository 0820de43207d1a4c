import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Failure } from '../failure.js';
import type { EnumReport } from './report.js';

const VERSION_CHECK = 'import sys; sys.stdout.write("pyenum:%s" % (sys.version_info >= (3, 9)))';

function candidates(chosen: string | undefined): string[] {
  if (chosen !== undefined) return [chosen];
  const { VIRTUAL_ENV } = process.env;
  if (!VIRTUAL_ENV) return ['python3', 'python'];
  return [join(VIRTUAL_ENV, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python')];
}

function findPython(chosen: string | undefined): string {
  const tried = candidates(chosen);
  const found = tried.find((command) => {
    const { stdout } = spawnSync(command, ['-c', VERSION_CHECK], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    return stdout?.includes('pyenum:True');
  });
  if (found) return found;
  throw new Failure(
    `found no Python 3.9 or later (tried ${tried.join(', ')}); install one, or name it with --python`,
  );
}

/** Has the user's Python import the targets. No shell is involved, and their output is discarded. */
export function readEnums(
  targets: string[],
  only: string[] | null,
  python: string | undefined,
): EnumReport[] {
  const command = findPython(python);
  const folder = mkdtempSync(join(tmpdir(), 'pyenum-port-'));
  try {
    const [request, report] = [join(folder, 'request.json'), join(folder, 'report.json')];
    writeFileSync(request, JSON.stringify({ targets, only }));
    const { status, signal } = spawnSync(
      command,
      ['-B', join(__dirname, 'python'), request, report],
      { stdio: 'ignore' },
    );
    if (status !== 0 || !existsSync(report)) {
      throw new Failure(
        `Python ended (${signal ?? `exit code ${status}`}) while importing ${targets.join(', ')}; ` +
          'import it by hand to see why',
      );
    }
    const result = JSON.parse(readFileSync(report, 'utf8')) as
      { enums: EnumReport[] } | { error: string };
    if ('error' in result) throw new Failure(result.error);
    return result.enums;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
