/* An enum's members and aliases, each under its static field, and its documentation. */
import { fieldFor } from '../../../core/internal.js';
import type { Alias, Doc, Member, PortedEnum } from '../../model/file.js';
import { docLines } from '../../model/syntax.js';
import { stringValue, type Value } from '../../model/values.js';
import type { EnumReport, MemberReport } from '../../run/report.js';
import type { MemberValues } from './member-values.js';
import type { Notes } from './notes.js';

export const membersOf = ({ members }: EnumReport): MemberReport[] =>
  members.filter((member): member is MemberReport => !('aliasOf' in member));

/** JavaScript lists such keys first, so as a field an alias would take over its member's name. */
const isIndex = (name: string): boolean => /^(0|[1-9]\d*)$/.test(name);

/** `texts` has Python's documentation by the key of `PortedEnum.docs`. */
export function translateDocs(texts: [key: string, text: string | null][]): Map<string, Doc> {
  return new Map(
    texts.flatMap(([key, text]) =>
      text?.trim() ? [[key, { lines: docLines(text), isSigned: true }]] : [],
    ),
  );
}

/** `Base` is the class that the enum extends, whose statics take some names. */
export function translateMembers(
  report: EnumReport,
  Base: object,
  { values }: MemberValues,
  attributesOf: (member: MemberReport) => Map<string, Value>,
  notes: Notes,
): Pick<PortedEnum, 'members' | 'docs'> {
  const declared = new Set([...values.keys()].map(({ name }) => name));
  const indexAliases = report.members
    .filter((each) => 'aliasOf' in each)
    .filter(({ name }) => isIndex(name));
  const members = new Map<string, Member | Alias>();
  const texts: [string, string | null][] = [['', report.doc]];

  for (const each of report.members) {
    const field = fieldFor(Base, each.name);
    if ('aliasOf' in each) {
      if (!declared.has(each.aliasOf)) notes.add(`alias ${each.name} of ${each.aliasOf}`);
      else if (!isIndex(each.name)) members.set(field, { aliasOf: fieldFor(Base, each.aliasOf) });
    } else if (values.has(each)) {
      const nameAliases = indexAliases
        .filter(({ aliasOf }) => aliasOf === each.name)
        .map(({ name }) => stringValue(name));
      members.set(field, { ...values.get(each)!, attributes: attributesOf(each), nameAliases });
    }
    if (members.has(field)) texts.push([field, each.doc]);
  }
  return { members, docs: translateDocs(texts) };
}
