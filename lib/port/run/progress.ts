import { readFileSync } from 'node:fs';
import { printable } from '../model/syntax.js';
import type { Progress } from './report.js';

const QUIET_MS = 1000;
const REFRESH_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Undefined before Python has written the file, and while it does. */
export function readProgress(file: string): Progress | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as Progress;
  } catch {
    return undefined;
  }
}

function describe({ module, done = 0, total }: Progress): string {
  return module ? `Importing ${done + 1} of ${total}: ${printable(module)}` : 'Reading the enums';
}

/** On a terminal, keeps one line up to date once the run is long. Returns a function that clears it. */
export function showProgress(file: string): () => void {
  const { stderr } = process;
  if (!stderr.isTTY) return () => {};
  const start = performance.now();
  let line = 'Reading the source';
  let isShown = false;
  const timer = setInterval(() => {
    if (performance.now() - start < QUIET_MS) return;
    const progress = readProgress(file);
    if (progress) line = describe(progress);
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
    isShown = true;
  }, REFRESH_MS);
  return () => {
    clearInterval(timer);
    if (isShown) stderr.write(CLEAR_LINE);
  };
}
