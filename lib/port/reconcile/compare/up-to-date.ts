import type { ExistingFile } from '../../model/existing.js';
import type { PortedFile } from '../../model/file.js';
import { beginning } from '../../model/format.js';
import { outlineOf, wordsOf } from './outline.js';

/** All that the file says, in its order, but without what a formatter changes. */
function contentOf({ format, head, missing, enums, functions }: PortedFile): string {
  const content = [
    format,
    // A sorter that takes this mark along with an import would only do so again.
    head.replace(`${beginning('functions')}\n`, ''),
    missing,
    functions,
    enums.map((each) => [
      outlineOf(each),
      [...each.docs].map(([key, doc]) => [key, wordsOf(doc), doc.isSigned]),
      [each.origin, each.notes, each.ownCode, each.sealsAfter],
    ]),
  ];
  return JSON.stringify(content, (_, value: unknown) =>
    value instanceof Map ? [...value] : value,
  );
}

/** Whether writing `fresh` would do no more than undo a formatter's work. */
export function isUpToDate(existing: ExistingFile, fresh: PortedFile): boolean {
  return existing.strayLines.length === 0 && contentOf(existing) === contentOf(fresh);
}
