/* The command's half of the limit on a property or a method. See guards/time_limit.py. */
import { watchStalls } from './progress.js';

const LIMIT_MS = 10_000;

/** Calls `onTimeOut` when one evaluation has run for too long. Returns a function that stops watching. */
export function watchTime(
  progressFile: string,
  onTimeOut: (evaluation: string, subject: string) => void,
): () => void {
  return watchStalls(progressFile, 'evaluation', LIMIT_MS, (evaluation, { subject = '' }) =>
    onTimeOut(evaluation, subject),
  );
}
