import { fieldFor } from '../../core/internal.js';
import { Enum, Flag, IntEnum, IntFlag, OrderedEnum, StrEnum } from '../../index.js';
import { attributes } from './attributes.js';
import { memberValues } from './member-values.js';
import type { EnumReport, MemberReport } from '../run/report.js';
import {
  docComment,
  exportName,
  printable,
  propertyAccess,
  propertyKey,
  stringLiteral,
} from './syntax.js';
import { runtimeOf, type Scope, type Written } from './values.js';

export interface WrittenClass extends Written {
  readonly base: EnumReport['base'];
  readonly lines: string[];
  /** What could not be ported. */
  readonly notes: string[];
}

const BASES = { Enum, Flag, IntEnum, IntFlag, OrderedEnum, StrEnum };

/** JavaScript lists such keys first, so as a field an alias would take over its member's name. */
const isIndex = (name: string): boolean => /^(0|[1-9]\d*)$/.test(name);

export function writeClass(report: EnumReport, local: string, scope: Scope): WrittenClass {
  const notes = [...report.behaviour];
  const note = (text: string): void => void notes.push(text);
  const Base = BASES[report.base];
  const reference = (name: string): string => propertyAccess(local, fieldFor(Base, name));
  const members = report.members.filter((member): member is MemberReport => !('aliasOf' in member));
  const { base, wide, sources } = memberValues(report, members, scope, reference, note);
  const { lines: construction, argumentsOf } = attributes(
    [...sources.keys()],
    Base.prototype,
    scope,
    note,
  );
  const fields = new Map([...sources.keys()].map(({ name }) => [name, fieldFor(Base, name)]));
  const aliases = report.members.filter((member) => 'aliasOf' in member);
  const indexAliases = aliases.filter(({ name }) => isIndex(name));

  const declarations = report.members.flatMap((member) => {
    const declare = (source: string): string[] => [
      ...docComment(member.doc),
      `static readonly ${propertyKey(fieldFor(Base, member.name))} = ${local}.${source};`,
    ];
    if ('aliasOf' in member) {
      if (fields.has(member.aliasOf)) {
        return isIndex(member.name) ? [] : declare(`alias(${reference(member.aliasOf)})`);
      }
      note(`alias ${member.name} of ${member.aliasOf}`);
      return [];
    }
    const source = sources.get(member);
    if (!source) return [];
    const calls = [
      `member(${[source.value, ...argumentsOf(member)].join(', ')})`,
      ...(source.aliases.length ? [`addValueAlias(${source.aliases.join(', ')})`] : []),
      ...indexAliases
        .filter(({ aliasOf }) => aliasOf === member.name)
        .map(({ name }) => `addAlias('${name}')`),
    ];
    return declare(calls.join('.'));
  });

  const ownBoundary = report.boundary && 'boundary' in Base && report.boundary !== Base.boundary;
  const sections = [
    ownBoundary ? [`static override readonly boundary = '${report.boundary}';`] : [],
    declarations,
    construction,
    notes.map((text) => `// Not ported: ${printable(text)}`),
  ].filter((section) => section.length);
  const exported = exportName(report.name);
  const lines = [
    ...docComment(report.doc),
    report.shownAs === local
      ? '@enumeration'
      : `@enumeration({ name: ${stringLiteral(report.shownAs)} })`,
    `${exported === local ? 'export ' : ''}class ${local} extends ${base}<typeof ${local}${wide ? ', bigint' : ''}> {`,
    ...sections.flatMap((section, i) => [
      ...(i ? [''] : []),
      ...section.map((line) => line && `  ${line}`),
    ]),
    '}',
    ...(exported === local ? [] : [`export { ${local} as ${exported} };`]),
  ];

  const identity = ({ value }: MemberReport): unknown =>
    /^(Int|Str)/.test(base) ? runtimeOf(value, scope) : Symbol();
  const identities = new Map([...sources.keys()].map((member) => [member.name, identity(member)]));
  return { local, base, lines, notes, fields, identities, ejects: report.boundary === 'eject' };
}
