/* Stops a run that would lose something which the owner wrote. */
import { Failure } from '../../failure.js';
import type { Doc } from '../../read/comments.js';
import type { PortedClass, PortedFile } from '../../read/file.js';

/** For each class of the existing file that lives on, its name in the fresh one. */
type Successors = ReadonlyMap<PortedClass, string>;

function strayFailure(path: string, { format }: PortedFile, lines: number[]): Failure {
  const advice =
    format === 1
      ? 'take it out, run the command, and put it into one of the marked places that the file then has'
      : 'move it into one of them or into the Python source, or undo it';
  const place = `line${lines.length > 1 ? 's' : ''} ${lines.join(', ')}`;
  return new Failure(
    `${path}, ${place}: this edit is outside the marked places, and would be lost; ${advice}`,
  );
}

/** What the file alone shows. */
export function assertNoStrayCode(path: string, file: PortedFile): void {
  if (file.strayLines.length > 0) throw strayFailure(path, file, [...new Set(file.strayLines)]);
}

function pairsOf(fresh: PortedFile, successors: Successors): [PortedClass, PortedClass][] {
  const byName = new Map(fresh.classes.map((each) => [each.name, each]));
  return [...successors].map(([old, name]) => [old, byName.get(name)!]);
}

/** The comments that may be the owner's, each with the one that takes its place. */
function unsignedDocs(
  old: PortedClass,
  next: PortedClass | undefined,
): [string, Doc, Doc | undefined][] {
  return [...old.docs]
    .map(([key, doc]): [string, Doc, Doc | undefined] => [key, doc, next?.docs.get(key)])
    .filter(([, doc, successor]) => !doc.isSigned && doc.words !== successor?.words);
}

/** In a format without signatures, such a comment may as well be one that Python has dropped. */
function editedDocs(old: PortedClass, next: PortedClass | undefined, format: number): Doc[] {
  return format > 2 ? unsignedDocs(old, next).map(([, doc]) => doc) : [];
}

/** The same values always get the same type, so another type is the owner's. */
function retypedNames(old: PortedClass, next: PortedClass): string[] {
  const column = ({ members }: PortedClass, field: string): string =>
    JSON.stringify([...members.values()].map(({ attributes }) => attributes.get(field)));
  const results = ({ computed }: PortedClass, key: string): string =>
    JSON.stringify(
      [...computed.get(key)!.results].map(([name, { meaning }]) => [name, meaning]).sort(),
    );
  const fields = [...old.fields].filter(
    ([field, words]) =>
      next.fields.has(field) &&
      `${words}` !== `${next.fields.get(field)}` &&
      column(old, field) === column(next, field),
  );
  const methods = [...old.computed].filter(
    ([key, { typeWords }]) =>
      next.computed.has(key) &&
      `${typeWords}` !== `${next.computed.get(key)!.typeWords}` &&
      results(old, key) === results(next, key),
  );
  return [...fields, ...methods].map(([name]) => name);
}

/** What shows only beside the file that would be written. */
export function assertNoEditIsLost(
  path: string,
  existing: PortedFile,
  fresh: PortedFile,
  successors: Successors,
): void {
  const gone = existing.classes.filter((each) => !successors.has(each));
  const withCode = gone.filter(({ ownCode }) => ownCode?.trim());
  if (withCode.length > 0) {
    throw new Failure(
      ...withCode.map(
        ({ name }) => `${name} is no longer among the enums, but ${path} has your code in it`,
      ),
      `nothing was written; move that code out or, if the enum was renamed, use --rename NewName=${withCode[0]!.name}`,
    );
  }

  const { format } = existing;
  const pairs = pairsOf(fresh, successors);
  const lines = [
    ...gone.filter(({ origin }) => format > 1 && !origin),
    ...gone.flatMap((old) => editedDocs(old, undefined, format)),
    ...pairs.flatMap(([old, next]) => editedDocs(old, next, format)),
  ].map(({ line }) => line);
  if (lines.length > 0)
    throw strayFailure(path, existing, lines.sort((a, b) => a - b).slice(0, 10));

  const retyped = pairs.flatMap(([old, next]) =>
    retypedNames(old, next).map((name) => `${old.name}.${name}`),
  );
  if (retyped.length > 0) {
    throw new Failure(
      `${path}: the type of ${retyped.join(', ')} was changed outside the marked places, and that would be lost; undo it`,
    );
  }
}

/** Quotes the comments of a format without signatures that Python no longer has. */
export function replacedDocs(
  path: string,
  existing: PortedFile,
  fresh: PortedFile,
  successors: Successors,
): string[] {
  if (existing.format > 2) return [];
  return pairsOf(fresh, successors)
    .flatMap(([old, next]) => unsignedDocs(old, next))
    .map(
      ([, { line, words }]) =>
        `${path}, line ${line}: Python's documentation has replaced "${words}"`,
    );
}
