/* The top of the file: the headline, our import and the owner's imports. */
import type { ExistingFile, PyenumImport, Span, Specifier } from '../../model/existing.js';
import { beginning, ending, MARKER } from '../../model/format.js';

const MARKS = `${beginning('imports')}\n${ending('imports')}`;

function importOf(sources: string[], isType = false): string {
  return `import ${isType ? 'type ' : ''}{ ${[...sources].sort().join(', ')} } from 'pyenum';`;
}

/** The comments above a plain file's headline stay. */
export function plainHeadFor(headline: string, existing: ExistingFile | undefined): string {
  return (existing?.head.slice(0, existing.head.lastIndexOf(MARKER)) ?? '') + headline;
}

/**
 * `needed` are the names that the classes take from pyenum. An existing head stays as it is, but for
 * its headline and those names.
 */
export function headFor(
  headline: string,
  needed: string[],
  existing: ExistingFile | undefined,
): string {
  if (!existing?.headParts) return [headline, importOf(needed), MARKS].join('\n');
  const { head, headParts } = existing;
  const { ownWords, importedBelow } = headParts;
  const lacking = new Set(needed.filter((name) => !importedBelow.has(name)));
  const seen = new Set(importedBelow);

  function isKept({ ours, isType }: Specifier): boolean {
    if (ours === undefined) return true;
    const isUseful = needed.includes(ours) ? !isType : ownWords.has(ours);
    if (!isUseful || seen.has(ours)) return false;
    seen.add(ours);
    lacking.delete(ours);
    return true;
  }

  const kept = new Map(headParts.imports.map((each) => [each, each.specifiers.filter(isKept)]));
  const ofValues = headParts.imports.filter(({ isType }) => !isType);
  const main =
    ofValues.find(({ specifiers }) => specifiers.some(({ ours }) => ours)) ?? ofValues[0];
  const edits: [Span, string][] = [];
  const withLineEnd = ({ start, end }: Span): Span => ({
    start,
    end: end + Number(head[end] === '\n'),
  });

  function rewrite(old: PyenumImport, specifiers: Specifier[]): void {
    const sources = [...specifiers.map(({ source }) => source), ...(old === main ? lacking : [])];
    if (specifiers.length === old.specifiers.length && sources.length === specifiers.length) return;
    const lines = [...old.comments, ...(sources.length > 0 ? [importOf(sources, old.isType)] : [])];
    edits.push([lines.length > 0 ? old : withLineEnd(old), lines.join('\n')]);
  }

  for (const [old, specifiers] of kept) rewrite(old, specifiers);
  edits.push([
    headParts.headline,
    main || lacking.size === 0 ? headline : `${headline}\n${importOf([...lacking])}`,
  ]);
  if (headParts.hoistedMark) edits.push([withLineEnd(headParts.hoistedMark), '']);
  const text = edits
    .sort(([a], [b]) => b.start - a.start)
    .reduce((all, [{ start, end }, part]) => all.slice(0, start) + part + all.slice(end), head)
    .trimEnd();
  return headParts.hasMarks ? text : `${text}\n${MARKS}`;
}
