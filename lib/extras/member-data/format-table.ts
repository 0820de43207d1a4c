import { fail } from '../../core/values/errors.js';
import { MAX_LENGTH } from '../../core/values/limits.js';
import { classOf } from '../../core/registry/reflect.js';
import { repr } from '../../core/values/repr.js';
import type { AnyMember, EnumClass } from '../../core/types/fields.js';
import { markdownCell, textCell, widthOf } from './cells.js';
import { checkField, type Field } from './fields.js';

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
    if (!classOf(member))
      fail(`${repr(member)} is not a member; pass an enum or a list of members`);
  }
  if (format !== 'text' && format !== 'markdown')
    fail(`${repr(format)} is not a format; use text or markdown`);
  if (!fields.length) fail('a table needs a column; name at least one field');
  for (const field of fields) checkField(members, field);

  const markdown = format === 'markdown';
  const rows = [
    fields,
    ...members.map((member) => fields.map((field) => member[field as never])),
  ].map((row) => row.map((value) => (markdown ? markdownCell : textCell)(textOf(value))));
  const widths = fields.map((_, i) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[i]!)), 3),
  );
  rows.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return rows
    .map((row) => row.map((cell, i) => cell + ' '.repeat(widths[i]! - widthOf(cell))))
    .map((row) => (markdown ? `| ${row.join(' | ')} |` : row.join('  ').trimEnd()))
    .join('\n');
}
