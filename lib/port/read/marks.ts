/* The marked places of a ported file, which hold the owner's code. */
import type * as ast from '@babel/types';
import { Failure } from '../failure.js';
import { beginning, ending, type Place } from '../model/format.js';

export type Located = { start?: number | null; end?: number | null };

export interface Region {
  readonly place: Place;
  readonly start: number;
  readonly end: number;
  readonly code: string;
}

const PLACES: Place[] = ['imports', 'methods', 'functions'];

export const isWithin = (inner: Located, outer: Located): boolean =>
  outer.start! <= inner.start! && inner.end! <= outer.end!;

export const lineAt = (text: string, position: number): number =>
  text.slice(0, position).split('\n').length;

export const textOf = ({ type, value }: ast.Comment): string =>
  type === 'CommentLine' ? `//${value.trimEnd()}` : `/*${value}*/`;

export const isMark = (comment: ast.Comment, ...places: Place[]): boolean =>
  (places.length > 0 ? places : PLACES).some((place) =>
    [beginning(place), ending(place)].includes(textOf(comment)),
  );

export function regionsOf(path: string, text: string, comments: ast.Comment[]): Region[] {
  const regions: Region[] = [];
  let open: { place: Place; comment: ast.Comment } | undefined;
  const unpaired = ({ loc }: ast.Comment): Failure =>
    new Failure(`${path}, line ${loc!.start.line}: this mark has lost its partner; put that back`);

  for (const comment of comments) {
    const begun = PLACES.find((place) => textOf(comment) === beginning(place));
    const ended = PLACES.find((place) => textOf(comment) === ending(place));
    if (begun && open) throw unpaired(open.comment);
    if (begun) open = { place: begun, comment };
    if (!ended) continue;
    if (open?.place !== ended) throw unpaired(open?.comment ?? comment);
    const [start, end] = [open.comment.end!, comment.start!];
    const code = text.slice(start + 1, end).replace(/[ \t]*$/, '');
    regions.push({ place: ended, start, end, code: /(^|\n)$/.test(code) ? code : `${code}\n` });
    open = undefined;
  }
  if (open) throw unpaired(open.comment);
  return regions;
}
