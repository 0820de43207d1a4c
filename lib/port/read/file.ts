/* Turns the text of the output file into the model. Nothing in the file is run. */
import { parse } from '@babel/parser';
import type * as ast from '@babel/types';
import { Failure } from '../failure.js';
import type { ExistingFile } from '../model/existing.js';
import { FORMAT, MARKER, NATIVE_FORMAT, PLAIN } from '../model/format.js';
import { readClassFile } from './class-file.js';
import { lineAt } from './marks.js';
import { readPlainFile } from './plain-file.js';

/** Undefined if the command did not write the text. `path` is for messages. */
export function readFile(path: string, text: string): ExistingFile | undefined {
  assertNoConflict(path, text);
  const marker = findMarker(text);
  if (marker === undefined) return undefined;
  const [, number = 1, rest] =
    /^ Format (\d+)\.(.*)/.exec(text.slice(marker + MARKER.length)) ?? [];
  const format = Number(number);
  const isPlain = rest?.startsWith(PLAIN);
  if (format > (isPlain ? NATIVE_FORMAT : FORMAT)) {
    throw new Failure(`${path} is in format ${format}, from a later pyenum; upgrade the package`);
  }
  const tree = parseTypeScript(path, text);
  return isPlain
    ? readPlainFile(text, format, tree, marker)
    : readClassFile(path, text, format, tree);
}

function assertNoConflict(path: string, text: string): void {
  const marker = /^(<{7}|>{7})( |$)/m.exec(text);
  if (!marker) return;
  throw new Failure(
    `${path}, line ${lineAt(text, marker.index)}: this is a conflict marker from a merge; keep your own ` +
      'code from both sides and the rest from either, and run the command again',
  );
}

/** The marker's position, if only comments, directives and imports come before it. */
function findMarker(text: string): number | undefined {
  const leading =
    /\s+|\/\/.*|#!.*|\/\*[^]*?\*\/|(['"])use \w+\1;?|import\b[^'"();]*(['"]).*?\2(\s*with\s*\{[^}]*\})?;?/y;
  while (!text.startsWith(MARKER, leading.lastIndex)) {
    if (!leading.test(text)) return undefined;
  }
  return leading.lastIndex;
}

function parseTypeScript(path: string, text: string): ast.File {
  try {
    return parse(text, {
      sourceType: 'module',
      plugins: ['typescript', 'decorators-legacy', 'decoratorAutoAccessors'],
      attachComment: false,
      // What the compiler would refuse, such as a duplicate, is its business.
      errorRecovery: true,
    });
  } catch (error) {
    throw new Failure(`cannot read ${path}: ${(error as Error).message}; correct its syntax first`);
  }
}
