import { readFileSync } from 'node:fs';
import { printable } from '../model/syntax.js';
import type { Progress } from './report.js';

const QUIET_MS = 1000;
const HANG_MS = 10_000;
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

/**
 * Calls `onStall` once whenever this part of the progress stays the same for too long.
 * Returns a function that stops watching.
 */
export function watchStalls(
  file: string,
  part: 'module' | 'evaluation',
  limitMs: number,
  onStall: (stalled: string, progress: Progress) => void,
): () => void {
  let current: string | undefined;
  let due = Infinity;
  const timer = setInterval(() => {
    const progress = readProgress(file);
    if (!progress) return;
    if (progress[part] !== current) [current, due] = [progress[part], performance.now() + limitMs];
    if (!current || performance.now() < due) return;
    due = Infinity;
    onStall(current, progress);
  }, REFRESH_MS);
  return () => clearInterval(timer);
}

/** A log has no line to keep up to date, so it gets one for each import that takes long. */
function nameSlowImport(module: string): void {
  console.error(
    `still importing ${printable(module)} after ${HANG_MS / 1000} s; if it hangs, add --no-import`,
  );
}

/** On a terminal, keeps one line up to date once the run is long. Returns a function that clears it. */
export function showProgress(file: string): () => void {
  const { stderr } = process;
  if (!stderr.isTTY) return watchStalls(file, 'module', HANG_MS, nameSlowImport);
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
