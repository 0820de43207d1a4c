/* Turns the report on one enum into the model of a plain object or a native enum. */
import { isFlag, PLAIN_ENUM, plainMember, type Member } from '../../model/file.js';
import { printable } from '../../model/syntax.js';
import { stringValue, type Value } from '../../model/values.js';
import type { MemberReport } from '../../run/report.js';
import type { Options } from '../options.js';
import type { Draft, EnumPlan } from './enum.js';
import { declaredAs } from './kept.js';
import { translateLabels } from './labels.js';
import { claimer } from './member-values.js';
import { membersOf, translateDocs } from './members.js';
import { pascalNames } from './pascal-case.js';
import { flatten, integerOf, translateValue, type Scope } from './values.js';

/** A literal names no other enum, so a bundler can drop each by itself. */
const NO_ENUMS: Scope = new Map();

/** Why the value has no literal, in words that follow "is". */
function whyNoLiteral({ value }: MemberReport): string | undefined {
  for (const part of flatten(value)) {
    if ('enum' in part) return `a member of ${part.enum}`;
    if ('set' in part) return 'a set';
    if ('bytes' in part) return 'bytes';
    if ('dict' in part && part.dict.some(([key]) => typeof key !== 'string')) {
      return 'a dict with a key that is no string';
    }
  }
}

/** A native enum holds only strings and numbers, and no name that is a number. */
function whyNotNative(members: ReadonlyMap<string, Member>): string | undefined {
  for (const [name, { value }] of members) {
    if (String(Number(name)) === name) return `it cannot have the name ${name}`;
    if (value.kind === 'bigint') return 'it cannot hold a bigint';
    if (!/^(string|number)$/.test(value.kind)) return `it cannot hold the value of ${name}`;
  }
}

export function draftPlainEnum(
  plan: EnumPlan,
  { native: wantsNative, pascalCase }: Options,
): Draft {
  const { report, name, local, isByName } = plan;
  // On a number, `|` and `&` keep only 32 bits.
  const isWide = membersOf(report).some(({ value }) => {
    const bits = integerOf(value) ?? 0n;
    return bits !== BigInt.asIntN(32, bits);
  });
  const flagType = isWide ? 'bigint' : 'number';
  const claim = claimer(NO_ENUMS);
  const graphqlNames = new Map(report.graphqlNames);

  /** The member's value, or why it has none. */
  function valueFor(member: MemberReport): Value | string {
    const bits = integerOf(member.value);
    if (isFlag(report.base))
      return bits === undefined ? 'no integer' : { kind: flagType, text: `${bits}` };
    if (isByName) return stringValue(graphqlNames.get(member.name) ?? member.name);
    const problem = whyNoLiteral(member) ?? claim(member.name, member.value);
    if (problem) return problem;
    return translateValue(member.value, NO_ENUMS);
  }

  const values = new Map(membersOf(report).map((member) => [member.name, valueFor(member)]));
  const members = new Map<string, Member>();
  const notes: string[] = [];
  for (const each of report.members) {
    const value = values.get('aliasOf' in each ? each.aliasOf : each.name)!;
    if (typeof value === 'string') notes.push(`member ${each.name}, whose value is ${value}`);
    else members.set(each.name, plainMember(value));
  }
  if (isByName && isFlag(report.base)) {
    notes.push("--by-name, since a flag's combinations have no names; it keeps its values");
  }
  const keys = pascalCase
    ? pascalNames(report)
    : new Map(report.members.map(({ name }) => [name, name]));
  const written = report.members.filter((each) => members.has(each.name) && keys.has(each.name));
  const byKey = new Map(written.map((each) => [keys.get(each.name)!, members.get(each.name)!]));
  const obstacle = wantsNative ? whyNotNative(byKey) : undefined;
  if (obstacle) notes.push(`a native enum, since ${obstacle}; this is an object`);
  const objectType = isFlag(report.base) ? flagType : 'union';
  const labels = translateLabels(plan, members);
  if (typeof labels === 'string') notes.push(`the labels, since ${labels}`);
  if (typeof labels === 'object' && new Map(report.statics).has('__empty__')) {
    notes.push('the label __empty__, which belongs to no value');
  }
  const ported = {
    ...PLAIN_ENUM,
    name,
    local,
    origin: printable(report.origin),
    base: wantsNative && !obstacle ? 'enum' : objectType,
    members: byKey,
    labels: typeof labels === 'object' ? labels : undefined,
    docs: translateDocs([
      ['', report.doc],
      ...written.map((each): [string, string | null] => [keys.get(each.name)!, each.doc]),
    ]),
    notes: notes.map(printable),
  };
  const told = notes.map((text) => `not ported: ${text}`);
  return { ...declaredAs(ported), finish: () => ({ ported, told, newerFields: [] }) };
}
