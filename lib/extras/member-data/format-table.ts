import { classOf, MAX_LENGTH, repr } from '../../core/internal.js';
import type { AnyMember, EnumClass } from '../../index.js';
import { markdownCell, textCell, widthOf } from './cells.js';
import { checkField, type Field } from './fields.js';

interface Cell {
  readonly text: string;
  readonly width: number;
}

function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (classOf(value)) return (value as AnyMember).name ?? String(value);
  return typeof value === 'string' ? value : repr(value, MAX_LENGTH);
}

/** An aligned table of an enum or of some members, as plain text or Markdown. */
export function formatTable<E extends AnyMember>(
  source: EnumClass<E> | readonly E[],
  options: {
    /** The columns. By default: `name` and `value`. */
    readonly fields?: readonly Field<NoInfer<E>>[];
    readonly format?: 'text' | 'markdown';
  } = {},
): string {
  const { fields = ['name', 'value'], format = 'text' } = options;
  const members =
    Symbol.iterator in Object(source) ? [...(source as readonly E[])] : [source as never];
  for (const member of members) {
    if (!classOf(member)) {
      throw new TypeError(`${repr(member)} is not a member; pass an enum or a list of members`);
    }
  }
  if (format !== 'text' && format !== 'markdown') {
    throw new TypeError(`${repr(format)} is not a format; use text or markdown`);
  }
  if (!fields.length) throw new TypeError('a table needs a column; name at least one field');
  for (const field of fields) checkField(members, field);

  const markdown = format === 'markdown';
  const cellOf = (value: unknown): Cell => {
    const text = markdown ? markdownCell(textOf(value)) : textCell(textOf(value));
    return { text, width: widthOf(text) };
  };
  const head = fields.map(cellOf);
  const body = members.map((member) => fields.map((field) => cellOf(member[field as never])));
  const widths = head.map((cell, i) =>
    body.reduce((most, row) => Math.max(most, row[i]!.width), Math.max(cell.width, 3)),
  );
  const rule = widths.map((width) => ({ text: '-'.repeat(width), width }));
  return [head, rule, ...body]
    .map((row) => row.map(({ text, width }, i) => text + ' '.repeat(widths[i]! - width)))
    .map((row) => (markdown ? `| ${row.join(' | ')} |` : row.join('  ').trimEnd()))
    .join('\n');
}
