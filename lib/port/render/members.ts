/* The static fields that declare an enum's members and aliases. */
import { signatureOf } from '../model/format.js';
import type { AliasReport, EnumReport, MemberReport } from '../run/report.js';
import type { MemberValues } from '../reconcile/translate/members.js';
import { docComment, propertyAccess, propertyKey } from '../model/syntax.js';

interface Context {
  readonly local: string;
  /** The static field for a name. */
  fieldOf(name: string): string;
  readonly sources: MemberValues['sources'];
  argumentsOf(member: MemberReport): string[];
  note(text: string): void;
}

/** JavaScript lists such keys first, so as a field an alias would take over its member's name. */
const isIndex = (name: string): boolean => /^(0|[1-9]\d*)$/.test(name);

export function writeDeclarations({ members }: EnumReport, context: Context): string[] {
  const { local, fieldOf, sources, argumentsOf, note } = context;
  const declared = new Set([...sources.keys()].map(({ name }) => name));
  const indexAliases = members
    .filter((each) => 'aliasOf' in each)
    .filter(({ name }) => isIndex(name));

  function aliasCall({ name, aliasOf }: AliasReport): string | undefined {
    if (!declared.has(aliasOf)) note(`alias ${name} of ${aliasOf}`);
    else if (!isIndex(name)) return `alias(${propertyAccess(local, fieldOf(aliasOf))})`;
  }

  function memberCall(member: MemberReport): string | undefined {
    const source = sources.get(member);
    if (!source) return undefined;
    return [
      `member(${[source.value, ...argumentsOf(member)].join(', ')})`,
      ...(source.aliases.length > 0 ? [`addValueAlias(${source.aliases.join(', ')})`] : []),
      ...indexAliases
        .filter(({ aliasOf }) => aliasOf === member.name)
        .map(({ name }) => `addAlias('${name}')`),
    ].join('.');
  }

  return members.flatMap((member) => {
    const call = 'aliasOf' in member ? aliasCall(member) : memberCall(member);
    const field = `static readonly ${propertyKey(fieldOf(member.name))} = ${local}.${call};`;
    if (call === undefined) return [];
    const doc = docComment(member.doc);
    return doc.length > 0 ? [...doc, `${field} ${signatureOf(doc.join('\n'))}`] : [field];
  });
}
