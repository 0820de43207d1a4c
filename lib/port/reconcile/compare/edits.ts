/* Stops a run that would lose something which the owner wrote. */
import { Failure } from '../../failure.js';
import type { ExistingDoc, ExistingEnum, ExistingFile } from '../../model/existing.js';
import type { PortedEnum } from '../../model/file.js';
import type { Translation } from '../translate/file.js';
import { outlineOf, wordsOf, type Outline } from './outline.js';

const SHOWN_LINES = 10;

function strayFailure(path: string, { format }: ExistingFile, lines: number[]): Failure {
  const advice =
    format === 1
      ? 'take it out, run the command, and put it into one of the marked places that the file then has'
      : 'move it into one of them or into the Python source, or undo it';
  const place = `line${lines.length > 1 ? 's' : ''} ${lines.join(', ')}`;
  return new Failure(
    `${path}, ${place}: this edit is outside the marked places, and would be lost; ${advice}`,
  );
}

/** Finds the edits that show in the file alone, so that a run can stop before it starts Python. */
export function assertNoStrayCode(path: string, file: ExistingFile): void {
  if (file.strayLines.length > 0) throw strayFailure(path, file, [...new Set(file.strayLines)]);
}

/** Each class of the existing file that lives on, with what it becomes. */
function successorsIn({ enums, problems }: Translation): Map<ExistingEnum, PortedEnum> {
  const successors = new Map<ExistingEnum, PortedEnum>();
  for (const old of problems.kept.keys()) successors.set(old, old);
  for (const { predecessor, ported } of enums) if (predecessor) successors.set(predecessor, ported);
  return successors;
}

/** The doc comments that may be the owner's, and that the run would replace or remove. */
function unsignedDocs(old: ExistingEnum, next: PortedEnum | undefined): ExistingDoc[] {
  return [...old.docs].flatMap(([key, doc]) => {
    const successor = next?.docs.get(key);
    return doc.isSigned || (successor && wordsOf(successor) === wordsOf(doc)) ? [] : doc;
  });
}

/** The same values always get the same type, so another type is the owner's. */
function retypedNames(old: Outline, next: Outline): string[] {
  const column = ({ members }: Outline, field: string): string =>
    JSON.stringify([...members.values()].map(({ attributes }) => attributes.get(field)));
  const results = ({ methods }: Outline, key: string): string =>
    JSON.stringify([...methods.get(key)!.results].sort());
  const fields = [...old.fields].filter(
    ([field, type]) =>
      type !== (next.fields.get(field) ?? type) && column(old, field) === column(next, field),
  );
  const methods = [...old.methods].filter(
    ([key, { type }]) =>
      type !== (next.methods.get(key)?.type ?? type) && results(old, key) === results(next, key),
  );
  return [...fields, ...methods].map(([name]) => `${old.name}.${name}`);
}

/** Finds the edits that show only beside the file that would be written. */
export function assertNoEditIsLost(path: string, existing: ExistingFile, fresh: Translation): void {
  const successors = successorsIn(fresh);
  const gone = existing.enums.filter((each) => !successors.has(each));
  const withCode = gone.filter(({ ownCode }) => ownCode?.trim());
  if (withCode.length > 0) {
    throw new Failure(
      ...withCode.map(
        ({ name }) => `${name} is no longer among the enums, but ${path} has your code in it`,
      ),
      `nothing was written; move that code out or, if the enum was renamed, use --rename NewName=${withCode[0]!.name}`,
    );
  }

  // From format 2 on our classes name their origins, and from format 3 on our comments are signed.
  const { format, enums } = existing;
  const ownClasses = format > 1 ? gone.filter(({ origin }) => !origin) : [];
  const ownDocs = format > 2 ? enums.flatMap((old) => unsignedDocs(old, successors.get(old))) : [];
  const lines = [...ownClasses, ...ownDocs].map(({ line }) => line).sort((a, b) => a - b);
  if (lines.length > 0) throw strayFailure(path, existing, lines.slice(0, SHOWN_LINES));

  const retyped = enums.flatMap((old) =>
    successors.has(old) ? retypedNames(outlineOf(old), outlineOf(successors.get(old)!)) : [],
  );
  if (retyped.length > 0) {
    throw new Failure(
      `${path}: the type of ${retyped.join(', ')} was changed outside the marked places, and that would be lost; undo it`,
    );
  }
}

/** Quotes the comments that Python no longer has, in a format that cannot tell whose they are. */
export function replacedDocs(path: string, existing: ExistingFile, fresh: Translation): string[] {
  if (existing.format > 2) return [];
  const successors = successorsIn(fresh);
  return existing.enums
    .flatMap((old) => (successors.has(old) ? unsignedDocs(old, successors.get(old)) : []))
    .map(
      (doc) => `${path}, line ${doc.line}: Python's documentation has replaced "${wordsOf(doc)}"`,
    );
}
