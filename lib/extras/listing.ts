import { repr } from '../core/internal.js';

const SHOWN = 12;

/** The choices for a message, cut short if there are many. */
export function listing<T>(items: readonly T[], show: (item: T) => unknown): string {
  const shown = items.slice(0, SHOWN).map((item) => repr(show(item), 40));
  const rest = items.length - shown.length;
  return (shown.join(', ') || 'nothing') + (rest ? ` and ${rest} more` : '');
}
