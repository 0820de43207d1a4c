/* The command's half of the limit on a property or a method. See guards/time_limit.py. */
import { readProgress } from './progress.js';

const LIMIT_MS = 10_000;
const POLL_MS = 100;

/** Calls `onTimeOut` when one evaluation has run for too long. Returns a function that stops watching. */
export function watchTime(
  progressFile: string,
  onTimeOut: (evaluation: string, subject: string) => void,
): () => void {
  let running: string | undefined;
  let start = 0;
  const timer = setInterval(() => {
    const progress = readProgress(progressFile);
    if (!progress) return;
    const { evaluation, subject = '' } = progress;
    if (evaluation !== running) [running, start] = [evaluation, performance.now()];
    if (evaluation && performance.now() - start >= LIMIT_MS) onTimeOut(evaluation, subject);
  }, POLL_MS);
  return () => clearInterval(timer);
}
