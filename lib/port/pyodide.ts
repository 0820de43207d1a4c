/*
 * The process that takes the place of `python`: node pyodide.js <Pyodide's entry> <script> <files...>.
 * Pyodide blocks its thread, so it runs in a worker while the main thread watches the command.
 */
import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { isMainThread, Worker } from 'node:worker_threads';
import { runOnPyodide } from './run/on-pyodide.js';

const args = process.argv.slice(2) as [string, string, string, string, string];

if (isMainThread) {
  const worker = new Worker(__filename, { argv: args });
  worker.on('exit', (status) => process.exit(status));
  // Standard input closes when the command is killed, and so cannot clean up itself.
  process.stdin.resume().on('end', () => {
    rmSync(dirname(args[2]), { recursive: true, force: true });
    process.exit(1);
  });
} else {
  runOnPyodide(...args).catch((error: { status?: number }) => process.exit(error.status ?? 1));
}
