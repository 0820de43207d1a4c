/* The comments in and above a ported enum, outside the owner's place. */
import type * as ast from '@babel/types';
import type { ExistingDoc } from '../model/existing.js';
import { EVALUATED, NOTE, ORIGIN, SIGNATURE, signatureOf } from '../model/format.js';
import { DEPRECATED } from '../model/syntax.js';
import { keyOf } from './expressions.js';
import { isMark, isWithin, textOf } from './marks.js';

export interface Comments {
  /** Format 1 has none. */
  readonly origin: string | undefined;
  readonly notes: string[];
  /** By the field of their member. The class's own is under ''. */
  readonly docs: Map<string, ExistingDoc>;
  /** The static methods that the command wrote. */
  readonly marked: Set<ast.Node>;
  /** The comments that the command cannot have written. */
  readonly strayComments: ast.Comment[];
}

/** Removes the comments that end by this position from the list, and gives them. */
export function takeUpTo(comments: ast.Comment[], position: number): ast.Comment[] {
  const next = comments.findIndex(({ end }) => end! > position);
  return comments.splice(0, next < 0 ? comments.length : next);
}

/** What follows the prefix, in each comment that starts with it. */
export function textsAfter(prefix: string, comments: ast.Comment[]): string[] {
  return comments
    .map(textOf)
    .flatMap((text) => (text.startsWith(prefix) ? text.slice(prefix.length) : []));
}

/** Without their stars. Undefined if it is no doc comment. */
export function docLinesIn(comment: ast.Comment): string[] | undefined {
  if (!textOf(comment).startsWith('/**')) return undefined;
  return comment.value
    .replace(/^[^\S\n]*\* ?/gm, '')
    .trim()
    .split('\n');
}

/** `comments` run from the statement before the class to the class's end, and `start` is its start. */
export function readComments(
  comments: ast.Comment[],
  start: number,
  elements: ast.Node[],
): Comments {
  const signatures = new Set(comments.map(textOf).filter((text) => text.startsWith(SIGNATURE)));
  const docs = new Map<string, ExistingDoc>();
  const marked = new Set<ast.Node>();
  let position = 0;

  /** Tells whether the command writes such a comment in such a place. */
  function read(comment: ast.Comment): boolean {
    const text = textOf(comment);
    while (elements[position] && elements[position]!.end! <= comment.start!) position++;
    const element = elements[position];
    const isInside = !!element && isWithin(comment, element);
    if (text === EVALUATED && isInside) marked.add(element);
    const lines = docLinesIn(comment);
    if (!lines) {
      const isSignature = text.startsWith(SIGNATURE) && /^\w+$/.test(text.slice(SIGNATURE.length));
      return (
        text === EVALUATED ||
        isSignature ||
        isMark(comment) ||
        text.startsWith(ORIGIN) ||
        text.startsWith(NOTE)
      );
    }
    const isOnMember = element?.type === 'ClassProperty' && element.static && !isInside;
    const key = comment.end! <= start ? '' : isOnMember ? keyOf(element.key) : undefined;
    const isSigned = signatures.has(signatureOf(lines));
    // The command escapes every other `@`, so such a tag is the owner's.
    const hasOwnersTag = /(?<!\\)@/.test(
      isSigned ? lines.join('\n').replace(DEPRECATED, '') : text,
    );
    if (key === undefined || docs.has(key) || hasOwnersTag) return false;
    docs.set(key, { lines, isSigned, line: comment.loc!.start.line });
    return true;
  }

  const strayComments = comments.filter((comment) => !read(comment));
  const [origin] = textsAfter(ORIGIN, comments);
  return { origin, notes: textsAfter(NOTE, comments), docs, marked, strayComments };
}
