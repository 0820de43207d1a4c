import { fieldFor } from '../../../core/internal.js';
import { Enum, Flag, IntEnum, IntFlag, OrderedEnum, StrEnum } from '../../../index.js';
import type { PortedClass } from '../../read/file.js';
import { beginning, ending, NOTE, ORIGIN, signatureOf } from '../../model/format.js';
import type { EnumReport, MemberReport } from '../../run/report.js';
import { attributes, FieldNames } from './attributes.js';
import { writeComputed, writeLateAttribute, type Context } from './methods.js';
import { writeDeclarations } from '../../render/members.js';
import { memberValues } from './members.js';
import { Notes } from './notes.js';
import { planOrder } from './order.js';
import { docComment, printable, propertyAccess, stringLiteral } from '../../model/syntax.js';
import { obstacle, runtimeOf, sourceOf, type Scope, type Written } from './values.js';

export interface ClassPlan {
  readonly report: EnumReport;
  readonly exported: string;
  /** Differs from `exported` where that would shadow something. */
  readonly local: string;
  /** The class that it was in the existing file, with the owner's code. */
  readonly old: PortedClass | undefined;
  /** The call of `enumeration` follows the class, in place of a static block. */
  readonly sealsAfter: boolean;
}

export interface WrittenClass extends Written {
  readonly base: EnumReport['base'];
  readonly attributeFields: ReadonlyMap<string, string>;
  /** The class, and what could not be ported. It takes every enum, as a getter may refer to any. */
  finish(everything: Scope): { lines: string[]; notes: string[] };
}

const BASES = { Enum, Flag, IntEnum, IntFlag, OrderedEnum, StrEnum };

/** `scope` has the enums that are declared before this one. */
export function writeClass(plan: ClassPlan, scope: Scope): WrittenClass {
  const { exported, local, old } = plan;
  const order = planOrder(plan.report, local, old);
  const report = { ...plan.report, base: order.base };
  const ownNames = old?.ownNames ?? new Set<string>();
  const notes = new Notes(ownNames, old?.notes ?? []);
  const covered = [...order.covered, ...report.computed.map(({ name }) => name)];
  for (const { kind, name } of report.behaviour) {
    if (!covered.includes(name)) notes.about(kind, name);
  }
  const note = notes.add;
  const Base = BASES[report.base];
  const fieldOf = (name: string): string => fieldFor(Base, name);
  const reference = (name: string): string => propertyAccess(local, fieldOf(name));

  const reported = report.members.filter(
    (member): member is MemberReport => !('aliasOf' in member),
  );
  const values = memberValues(report, reported, scope, reference, note);
  const { wide, sources } = values;
  // An order of its own does not need values that have one.
  const isRanked = values.base === 'Enum' && order.covered.length > 1;
  const base = isRanked ? 'OrderedEnum' : values.base;
  const members = [...sources.keys()];
  const wanted = [...report.attributes, ...report.computed.map(({ name }) => name)];
  const names = new FieldNames(wanted, Base.prototype, note);
  const {
    lines: construction,
    argumentsOf,
    fields,
    leftOver,
  } = attributes(members, names, ownNames, scope);
  const statics = writeStatics(report, scope, note);
  const declarations = writeDeclarations(report, { local, fieldOf, sources, argumentsOf, note });

  function staticFor(name: string): string {
    const taken = new Set(report.members.map((member) => fieldOf(member.name)));
    let method = name;
    while (method in Base || taken.has(method) || method === 'then') method += '_';
    if (method !== name) note(`the name of method ${name}, which is taken; it is ${method} here`);
    return method;
  }

  function finish(everything: Scope): { lines: string[]; notes: string[] } {
    const context: Context = {
      exported,
      base,
      wide,
      names,
      staticFor,
      notes,
      old,
      scope: everything,
    };
    const memberNames = members.map(({ name }) => name);
    const methods = [
      ...[...leftOver].map(([name, column]) =>
        writeLateAttribute(name, memberNames, column, context),
      ),
      ...report.computed.map((each) => writeComputed(each, context)),
      order.write(reference, notes),
    ];
    const heading = `${base}<typeof ${local}${wide ? ', bigint' : ''}>`;
    const lines = assemble(
      plan,
      heading,
      [statics, declarations, construction, ...methods],
      notes.written,
    );
    return { lines, notes: notes.told };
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

/**
 * The owner's code comes after the static block, so that its statics can look members up, and one
 * that holds a member is no alias.
 */
function assemble(plan: ClassPlan, base: string, generated: string[][], notes: string[]): string[] {
  const { report, exported, local, old, sealsAfter } = plan;
  const seal = (subject: string): string =>
    `enumeration(${subject}, { name: ${stringLiteral(report.shownAs)} });`;
  const sections = [
    ...generated,
    sealsAfter ? [] : ['static {', `  ${seal('this')}`, '}'],
    [...notes.map((text) => NOTE + printable(text)), beginning('methods')],
  ].filter((section) => section.length > 0);
  const doc = docComment(report.doc);
  return [
    ...doc,
    `${exported === local ? 'export ' : ''}class ${local} extends ${base} {`,
    `  ${ORIGIN}${report.origin}`,
    ...(doc.length > 0 ? [`  ${signatureOf(doc.join('\n'))}`] : []),
    ...sections.flatMap((section, i) => [
      ...(i > 0 ? [''] : []),
      ...section.map((line) => line && `  ${line}`),
    ]),
    `${old?.ownCode ?? ''}  ${ending('methods')}`,
    '}',
    ...(sealsAfter ? [seal(local)] : []),
    ...(exported === local ? [] : [`export { ${local} as ${exported} };`]),
  ];
}
