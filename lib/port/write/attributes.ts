/* Turns the members' attributes into a constructor and its arguments. */
import type { MemberReport } from '../run/report.js';
import { isVariableName, propertyAccess, propertyKey } from './syntax.js';
import { obstacle, sourceOf, typeOf, type Scope } from './values.js';

export interface Attributes {
  /** The fields and the constructor. Empty if there are no attributes. */
  readonly lines: string[];
  argumentsOf(member: MemberReport): string[];
}

export function attributes(
  members: MemberReport[],
  prototype: object,
  scope: Scope,
  note: (text: string) => void,
): Attributes {
  const tables = new Map(members.map((member) => [member, new Map(member.attributes)]));
  const all = [...new Set(members.flatMap((member) => member.attributes.map(([name]) => name)))];
  const column = (name: string) => [...tables.values()].map((table) => table.get(name));
  const kept = all.filter((name) => {
    const problem = column(name)
      .map((value) => obstacle(value ?? null, scope))
      .find(Boolean);
    if (problem) note(`attribute ${name}, which is ${problem}`);
    return !problem;
  });

  const used = new Set(all);
  const unused = (name: string): string => {
    while (used.has(name)) name += '_';
    used.add(name);
    return name;
  };
  const declarations: string[] = [];
  const assignments: string[] = [];
  const parameters = kept.map((name) => {
    const field = name in prototype || name === '_state_' ? unused(name) : name;
    if (field !== name)
      note(`the name of attribute ${name}, which members have already; it is ${field} here`);
    const type = typeOf(column(name), scope);
    if (isVariableName(field)) return `readonly ${field}: ${type}`;
    const parameter = unused(isVariableName(`${field}_`) ? field : 'attribute');
    declarations.push(`readonly ${propertyKey(field)}: ${type};`);
    assignments.push(`${propertyAccess('this', field)} = ${parameter};`);
    return `${parameter}: ${type}`;
  });

  const head =
    parameters.length > 1
      ? ['constructor(', ...parameters.map((parameter) => `  ${parameter},`), ') {']
      : [`constructor(${parameters[0]}) {`];
  const body = ['super();', ...assignments].map((line) => `  ${line}`);
  return {
    lines: kept.length
      ? [...declarations, ...(declarations.length ? [''] : []), ...head, ...body, '}']
      : [],
    argumentsOf: (member) =>
      kept.map((name) => {
        const value = tables.get(member)!.get(name);
        return value === undefined ? 'undefined' : sourceOf(value, scope);
      }),
  };
}
