/* Makes any text safe for one cell of a table, and measures it. */
import { repr } from '../../core/internal.js';

/** Controls, line separators, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;
const WIDE =
  /^[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]|\ufe0f/u;

/** Shows what would break the row, or steer a terminal, as an escape such as `\n`. */
export function textCell(text: string): string {
  return text.replace(UNSAFE, (char) => repr(char).slice(1, -1));
}

/** Escapes whatever Markdown or HTML would act on. An underscore inside a word is left alone. */
export function markdownCell(text: string): string {
  const line = (part: string): string =>
    textCell(part)
      .replace(
        /[\\`*[\]<>|~&$@]|:(?=\S)|(?<=www)\.|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/giu,
        '\\$&',
      )
      .replace(/^\s|\s$/g, (space) => `&#${space.charCodeAt(0)};`);
  return text
    .split(/\r\n|[\r\n]/)
    .map(line)
    .join('<br>');
}

let segmenter: Intl.Segmenter | undefined;

/** Each step of the segmenter costs as much as its whole text, so it gets short pieces. */
const PIECE = 128;

function graphemesAt(text: string, start: number): string[] {
  segmenter ??= new Intl.Segmenter();
  const splitsPair = text.codePointAt(start + PIECE - 1)! > 0xffff;
  const end = start + PIECE + (splitsPair ? 1 : 0);
  const graphemes = Array.from(segmenter.segment(text.slice(start, end)), ({ segment }) => segment);
  // The piece may end in the middle of its last grapheme, so the next piece takes that one.
  if (end < text.length && graphemes.length > 1) graphemes.pop();
  return graphemes;
}

function graphemeWidth(grapheme: string): number {
  if (WIDE.test(grapheme)) return 2;
  return /^[\p{Cf}\p{M}]+$/u.test(grapheme) ? 0 : 1;
}

/** The columns that a text takes in a terminal. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  let position = 0;
  while (position < text.length) {
    for (const grapheme of graphemesAt(text, position)) {
      width += graphemeWidth(grapheme);
      position += grapheme.length;
    }
  }
  return width;
}
