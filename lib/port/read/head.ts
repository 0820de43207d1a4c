/*
 * All that comes before the first ported class. Import sorters move statements and comments across
 * the marks there, and merge the owner's imports with ours. So the head is kept as it is, and only
 * the headline and our own names in it are brought up to date.
 */
import type * as ast from '@babel/types';
import { beginning, MARKER } from '../model/format.js';
import { keyOf } from './expressions.js';
import { isMark, isWithin, textOf } from './marks.js';

export const BASES = /^(Int|Str|Ordered)?Enum$|^(Int)?Flag$/;

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Specifier {
  readonly source: string;
  /** Set if it is a name that the command imports. */
  readonly ours: string | undefined;
  readonly isType: boolean;
}

/** An import of names from pyenum. */
export interface OwnImport extends Span {
  readonly isType: boolean;
  readonly specifiers: Specifier[];
  /** Those between its braces. */
  readonly comments: string[];
}

export interface Head {
  readonly text: string;
  readonly headline: Span;
  readonly imports: OwnImport[];
  readonly hasMarks: boolean;
  /** The mark that starts the owner's functions, if a sorter took it along with an import. */
  readonly hoisted: Span | undefined;
}

const spanOf = ({ start, end }: ast.Node | ast.Comment): Span => ({ start: start!, end: end! });

export function ownImportIn(
  node: ast.Node,
  text: string,
  comments: ast.Comment[],
): OwnImport | undefined {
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

/** `limit` is where the first class starts. Comments right above that are the class's. */
export function readHead(
  text: string,
  body: ast.Statement[],
  comments: ast.Comment[],
  limit: number,
): Head {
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
    text: text.slice(0, Math.max(last, trailing?.end ?? 0, hoisted?.end ?? 0)),
    headline: spanOf(headline),
    imports: statements.flatMap((each) => ownImportIn(each, text, above) ?? []),
    hasMarks: marks.length > 0,
    hoisted: hoisted && spanOf(hoisted),
  };
}
