import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { attempt } from '../../fixtures/run';
import { project, PYTHON } from '../installed';

const { addPyodide, cwd, write } = project();
addPyodide();

async function eventually(isSo) {
  for (let tries = 0; tries < 600 && !isSo(); tries++) await sleep(50);
  return isSo();
}

/** One that nobody has waited for yet has ended too. */
const isRunning = (pid) => /^[^Z]/.test(attempt('ps', ['-o', 'stat=', '-p', pid]).stdout.trim());

const SIGNALS = ['SIGTERM', 'SIGINT', 'SIGKILL'];

test.each([PYTHON, 'pyodide'].flatMap((python) => SIGNALS.map((signal) => [signal, python])))(
  '%s ends %s, and removes the run’s folder',
  async (signal, python) => {
    const temporary = mkdtempSync(join(cwd, signal));
    rmSync(join(cwd, 'started'), { force: true });
    write('slow.py', 'import time\nopen("started", "w").close()\ntime.sleep(60)\n');
    const command = spawn(
      process.execPath,
      ['node_modules/.bin/pyenum', 'port', 'slow.py', '--python', python],
      {
        cwd,
        env: { ...process.env, TMPDIR: temporary },
      },
    );
    expect(await eventually(() => existsSync(join(cwd, 'started')))).toBe(true);
    const pid = attempt('pgrep', ['-P', `${command.pid}`]).stdout.trim();
    expect([isRunning(pid), readdirSync(temporary).length]).toEqual([true, 1]);

    command.kill(signal);
    expect(await once(command, 'exit')).toEqual([null, signal]);
    expect(await eventually(() => !isRunning(pid))).toBe(true);
    expect(readdirSync(temporary)).toEqual([]);
  },
);
