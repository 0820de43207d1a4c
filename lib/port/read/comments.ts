/* The comments in and above a ported class, outside the owner's place. */
import type * as ast from '@babel/types';
import type { ExistingDoc } from '../model/existing.js';
import { EVALUATED, NOTE, ORIGIN, SIGNATURE, signatureOf } from '../model/format.js';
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
  /** Those that the command cannot have written. */
  readonly strayComments: ast.Comment[];
}

/** `comments` run from the statement before the class to the class's end, and `start` is its start. */
export function readComments(
  comments: ast.Comment[],
  start: number,
  elements: ast.Node[],
): Comments {
  const texts = comments.map(textOf);
  const after = (prefix: string): string[] =>
    texts.filter((text) => text.startsWith(prefix)).map((text) => text.slice(prefix.length));
  const signatures = new Set(texts.filter((text) => text.startsWith(SIGNATURE)));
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
    if (!text.startsWith('/**')) {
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
    // The command escapes every `@`, so a tag is the owner's.
    if (key === undefined || docs.has(key) || /(?<!\\)@/.test(text)) return false;
    const lines = comment.value
      .replace(/^[^\S\n]*\* ?/gm, '')
      .trim()
      .split('\n');
    const isSigned = signatures.has(signatureOf(lines));
    docs.set(key, { lines, isSigned, line: comment.loc!.start.line });
    return true;
  }

  const strayComments = comments.filter((comment) => !read(comment));
  return { origin: after(ORIGIN)[0], notes: after(NOTE), docs, marked, strayComments };
}
