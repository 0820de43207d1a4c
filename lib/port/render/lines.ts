/* The layout of lines and comments. */
import type { Doc, PortedFile } from '../model/file.js';
import { MISSING } from '../model/format.js';

/** What is left of a line of 100 characters inside a `switch`. */
const WIDTH = 94;

export const indented = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

/** Joins the pieces into as few lines as fit. */
export function filled(pieces: string[]): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const joined = `${lines.at(-1)} ${piece}`;
    if (lines.length > 0 && joined.length <= WIDTH) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  return lines;
}

export function renderDoc(doc: Doc | undefined): string[] {
  if (!doc) return [];
  if (doc.lines.length === 1) return [`/** ${doc.lines[0]} */`];
  return ['/**', ...doc.lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

/** All that comes before the first enum. */
export function renderTop({ head, missing }: PortedFile): string {
  const names = missing.map((origin) => MISSING + origin);
  return (names.length > 0 ? [head, '', ...names] : [head]).join('\n');
}
