import { fieldFor } from '../../core/internal.js';
import { Enum, Flag, IntEnum, IntFlag, OrderedEnum, StrEnum } from '../../index.js';
import { beginning, ending, ORIGIN } from '../format.js';
import type { ComputedReport, EnumReport, MemberReport } from '../run/report.js';
import { attributes, FieldNames, type Column } from './attributes.js';
import { writeDeclarations } from './declarations.js';
import { writeGetter, writeToString, type Table } from './getters.js';
import { memberValues } from './member-values.js';
import { docComment, printable, propertyAccess, stringLiteral } from './syntax.js';
import { integerOf, obstacle, runtimeOf, sourceOf, type Scope, type Written } from './values.js';

export interface ClassPlan {
  readonly report: EnumReport;
  readonly exported: string;
  /** Differs from `exported` where that would shadow something. */
  readonly local: string;
  /** What the owner has written in the class, and the names that it defines. */
  readonly ownCode: string;
  readonly ownNames: ReadonlySet<string>;
}

export interface WrittenClass extends Written {
  readonly base: EnumReport['base'];
  readonly attributeFields: ReadonlyMap<string, string>;
  /** The class, and what could not be ported. It takes every enum, as a getter may refer to any. */
  finish(everything: Scope): { lines: string[]; notes: string[] };
}

const BASES = { Enum, Flag, IntEnum, IntFlag, OrderedEnum, StrEnum };

/** What an owner would call these when porting them by hand. */
const COUNTERPARTS: Record<string, string> = {
  _missing_: 'missing',
  __str__: 'toString',
  __eq__: 'equals',
  __lt__: 'lt',
  __le__: 'le',
  __gt__: 'gt',
  __ge__: 'ge',
};

function isPortedByHand(name: string, ownNames: ReadonlySet<string>): boolean {
  const camelCase = name.replace(/(?<=[^_])_(\p{L})/gu, (_, letter: string) =>
    letter.toUpperCase(),
  );
  return [name, camelCase, COUNTERPARTS[name]].some((each) => ownNames.has(each!));
}

/** `scope` has the enums that are declared before this one. */
export function writeClass(plan: ClassPlan, scope: Scope): WrittenClass {
  const { report, local, ownNames } = plan;
  const notes = report.behaviour
    .filter(({ name }) => !isPortedByHand(name, ownNames))
    .map(({ kind, name }) => `${kind} ${name}`);
  const note = (text: string): void => void notes.push(text);
  const Base = BASES[report.base];
  const fieldOf = (name: string): string => fieldFor(Base, name);
  const reference = (name: string): string => propertyAccess(local, fieldOf(name));

  const reported = report.members.filter(
    (member): member is MemberReport => !('aliasOf' in member),
  );
  const { base, wide, sources } = memberValues(report, reported, scope, reference, note);
  const members = [...sources.keys()];
  const wanted = [...report.attributes, ...report.computed.map(({ name }) => name)];
  const names = new FieldNames(wanted, Base.prototype, note);
  const { lines: construction, argumentsOf, fields, leftOver } = attributes(members, names, scope);
  const statics = writeStatics(report, scope, note);
  const declarations = writeDeclarations(report, { local, fieldOf, sources, argumentsOf, note });

  function tableOf({ keys, results }: ComputedReport): Table {
    if (!base.endsWith('Flag')) {
      return { subject: 'name', cases: (keys as string[]).map(stringLiteral), results: results! };
    }
    const cases = keys.map((key) => `${integerOf(key) ?? -1}${wide ? 'n' : ''}`);
    return { subject: 'value', cases, results: results! };
  }

  function getter(kind: string, name: string, table: Table, everything: Scope): string[] {
    const problem = firstObstacle(table.results, everything);
    if (problem) {
      if (!name.startsWith('_') && !isPortedByHand(name, ownNames))
        note(`${kind} ${name}, which is ${problem}`);
      return [];
    }
    if (name === '__str__') return writeToString(table, everything);
    return writeGetter(names.fieldFor(name), table, everything);
  }

  function computed(each: ComputedReport, everything: Scope): string[] {
    const { name, problem, isComplete } = each;
    const kind = name === '__str__' ? 'method' : 'property';
    // The owner's own takes its place.
    if (ownNames.has(name === '__str__' ? 'toString' : name)) return [];
    const isNoted = !isPortedByHand(name, ownNames);
    if (problem && isNoted) note(`${kind} ${name}, which ${problem}`);
    const lines = problem ? [] : getter(kind, name, tableOf(each), everything);
    if (lines.length > 0 && !isComplete && isNoted)
      note(`${kind} ${name} for combinations of flags`);
    return lines;
  }

  function finish(everything: Scope): { lines: string[]; notes: string[] } {
    const cases = members.map(({ name }) => stringLiteral(name));
    const getters = [
      ...[...leftOver]
        .filter(([name]) => !ownNames.has(name))
        .map(([name, results]) =>
          getter('attribute', name, { subject: 'name', cases, results }, everything),
        ),
      ...report.computed.map((each) => computed(each, everything)),
    ];
    const sections = [statics, declarations, construction, ...getters];
    return {
      lines: assemble(plan, `${base}<typeof ${local}${wide ? ', bigint' : ''}>`, sections, notes),
      notes,
    };
  }

  const identity = ({ value }: MemberReport): unknown =>
    /^(Int|Str)/.test(base) ? runtimeOf(value, scope) : Symbol();
  return {
    local,
    base,
    fields: new Map(members.map(({ name }) => [name, fieldOf(name)])),
    identities: new Map(members.map((member) => [member.name, identity(member)])),
    ejects: report.boundary === 'eject',
    attributeFields: fields,
    finish,
  };
}

function firstObstacle(column: Column, scope: Scope): string | undefined {
  return column.map((value) => obstacle(value ?? null, scope)).find(Boolean);
}

function writeStatics(report: EnumReport, scope: Scope, note: (text: string) => void): string[] {
  const Base = BASES[report.base];
  const lines: string[] = [];
  if (report.boundary && 'boundary' in Base && report.boundary !== Base.boundary) {
    lines.push(`static override readonly boundary = '${report.boundary}';`);
  }
  for (const [name, value] of report.statics) {
    const problem = obstacle(value, scope);
    if (problem) note(`${name}, which is ${problem}`);
    else lines.push(`static readonly ${name} = ${sourceOf(value, scope)};`);
  }
  return lines;
}

/** The owner's code comes after the sealing, so that its statics can look members up. */
function assemble(plan: ClassPlan, base: string, generated: string[][], notes: string[]): string[] {
  const { report, exported, local, ownCode } = plan;
  const sections = [
    ...generated,
    ['static {', `  enumeration(this, { name: ${stringLiteral(report.shownAs)} });`, '}'],
    [...notes.map((text) => `// Not ported: ${printable(text)}`), beginning('methods')],
  ].filter((section) => section.length > 0);
  return [
    ...docComment(report.doc),
    `${exported === local ? 'export ' : ''}class ${local} extends ${base} {`,
    `  ${ORIGIN}${report.origin}`,
    ...sections.flatMap((section, i) => [
      ...(i > 0 ? [''] : []),
      ...section.map((line) => line && `  ${line}`),
    ]),
    `${ownCode}  ${ending('methods')}`,
    '}',
    ...(exported === local ? [] : [`export { ${local} as ${exported} };`]),
  ];
}
