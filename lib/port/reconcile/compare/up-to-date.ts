import { beginning } from '../../model/format.js';
import type { PortedFile } from '../../read/file.js';

/** Positions and spellings, which a formatter changes, and the owner's code, which a run keeps. */
const INCIDENTAL = new Set([
  'line',
  'source',
  'type',
  'strangers',
  'ownNames',
  'ownWords',
  'importedBelow',
]);

function essenceOf(file: PortedFile): string {
  // A sorter that takes this mark along with an import would only do so again.
  const head = file.head.text.replace(`${beginning('functions')}\n`, '');
  return JSON.stringify({ ...file, head }, (key, value: unknown) => {
    if (INCIDENTAL.has(key)) return undefined;
    return value instanceof Map ? [...value] : value;
  });
}

/** Whether writing `fresh` would do no more than undo a formatter's work. */
export function isSameButForLayout(existing: PortedFile, fresh: PortedFile): boolean {
  return essenceOf(existing) === essenceOf(fresh);
}
