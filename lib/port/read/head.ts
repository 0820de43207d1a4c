/*
 * All that comes before the first ported class. Import sorters move statements and comments across
 * the marks there, and merge the owner's imports with ours. So the head is kept as it is, and only
 * the headline and our own names in it are brought up to date.
 */
import type * as ast from '@babel/types';
import type { HeadParts, PyenumImport, Span } from '../model/existing.js';
import { beginning, MARKER, ORIGIN } from '../model/format.js';
import { keyOf } from './expressions.js';
import { isMark, isWithin, textOf } from './marks.js';
import { BASES, enumClassIn, startOf } from './statements.js';

const spanOf = ({ start, end }: ast.Node | ast.Comment): Span => ({ start: start!, end: end! });

export function pyenumImportIn(
  node: ast.Node,
  text: string,
  comments: ast.Comment[],
): PyenumImport | undefined {
  if (node.type !== 'ImportDeclaration' || node.source.value !== 'pyenum') return undefined;
  const named = node.specifiers.filter((each) => each.type === 'ImportSpecifier');
  if (named.length === 0 || named.length < node.specifiers.length) return undefined;
  const isType = node.importKind === 'type';
  const specifiers = named.map(({ start, end, imported, local: { name }, importKind }) => ({
    source: text.slice(start!, end!),
    ours:
      keyOf(imported) === name && (name === 'enumeration' || BASES.test(name)) ? name : undefined,
    isType: isType || importKind === 'type',
  }));
  return {
    ...spanOf(node),
    isType,
    specifiers,
    comments: comments.filter((each) => isWithin(each, node)).map(textOf),
  };
}

/** Where the first ported class starts. The owner may have enums of their own above it. */
function startOfClasses(body: ast.Statement[], comments: ast.Comment[], format: number): number {
  const ours = comments.filter(
    (each) => textOf(each).startsWith(ORIGIN) || isMark(each, 'methods'),
  );
  const first = body.find((each) =>
    format > 1 ? ours.some((comment) => isWithin(comment, each)) : enumClassIn(each),
  );
  if (first) return startOf(first);
  return comments.find((each) => textOf(each) === beginning('functions'))?.start ?? Infinity;
}

/** Comments right above the first class are the class's, not the head's. */
export function readHead(
  text: string,
  body: ast.Statement[],
  comments: ast.Comment[],
  format: number,
): { head: string; headParts: Omit<HeadParts, 'ownWords' | 'importedBelow'> } {
  const limit = startOfClasses(body, comments, format);
  const statements = body.filter(({ end }) => end! <= limit);
  const above = comments.filter(({ end }) => end! <= limit);
  const headline = above.find((each) => textOf(each).startsWith(MARKER))!;
  const marks = above.filter((each) => isMark(each, 'imports'));
  const hoisted = above.find((each) => textOf(each) === beginning('functions'));
  const last = Math.max(...[headline, ...marks, ...statements.slice(-1)].map(({ end }) => end!));
  const trailing = above.find(
    ({ start }) => start! >= last && /^[ \t]*$/.test(text.slice(last, start)),
  );
  return {
    head: text.slice(0, Math.max(last, trailing?.end ?? 0, hoisted?.end ?? 0)),
    headParts: {
      headline: spanOf(headline),
      imports: statements.flatMap((each) => pyenumImportIn(each, text, above) ?? []),
      hasMarks: marks.length > 0,
      hoistedMark: hoisted && spanOf(hoisted),
    },
  };
}
