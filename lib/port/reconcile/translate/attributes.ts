/* Turns the members' attributes into fields, a constructor and its arguments. */
import { isHook } from '../../../core/internal.js';
import type { MemberReport, Value } from '../../run/report.js';
import { isVariableName, propertyAccess, propertyKey } from '../../model/syntax.js';
import { obstacle, sourceOf, typeOf, type Scope } from './values.js';

/** An attribute's value for each member, or undefined for one that lacks it. */
export type Column = (Value | undefined)[];

export interface Attributes {
  /** The fields and the constructor. Empty if there are no attributes. */
  readonly lines: string[];
  argumentsOf(member: MemberReport): string[];
  /** The field of each attribute that the constructor takes. */
  readonly fields: ReadonlyMap<string, string>;
  /** Those that it cannot take, as they hold a later member or have no JavaScript form. */
  readonly leftOver: ReadonlyMap<string, Column>;
}

/** Gives out the names of one class's fields and getters. */
export class FieldNames {
  readonly #used: Set<string>;
  readonly #prototype: object;
  readonly #note: (text: string) => void;

  constructor(wanted: string[], prototype: object, note: (text: string) => void) {
    this.#used = new Set(wanted);
    this.#prototype = prototype;
    this.#note = note;
  }

  /** The name itself, unless members have it already. */
  fieldFor(name: string): string {
    if (!(name in this.#prototype) || isHook(name)) return name;
    const field = this.unused(name);
    this.#note(`the name of attribute ${name}, which members have already; it is ${field} here`);
    return field;
  }

  /** Unlike a field, a method would be called in place of a hook of its name. */
  methodFor(name: string): string {
    if (!(name in this.#prototype) && !isHook(name) && name !== 'then') return name;
    const method = this.unused(name);
    this.#note(`the name of method ${name}, which is taken; it is ${method} here`);
    return method;
  }

  unused(stem: string): string {
    let name = stem;
    while (this.#used.has(name)) name += '_';
    this.#used.add(name);
    return name;
  }
}

/** An attribute whose name is among `ownNames` is left to the owner's code. */
export function attributes(
  members: MemberReport[],
  names: FieldNames,
  ownNames: ReadonlySet<string>,
  scope: Scope,
): Attributes {
  const tables = new Map(members.map((member) => [member, new Map(member.attributes)]));
  const held = new Set(members.flatMap((member) => member.attributes.map(([name]) => name)));
  const all = [...held].filter((name) => !ownNames.has(name));
  const column = (name: string): Column => [...tables.values()].map((table) => table.get(name));
  const kept = all.filter((name) => !column(name).some((value) => obstacle(value ?? null, scope)));
  const fields = new Map(kept.map((name) => [name, names.fieldFor(name)]));

  const declarations: string[] = [];
  const assignments: string[] = [];
  const parameters = [...fields].map(([name, field]) => {
    const type = typeOf(column(name), scope);
    const stem = isVariableName(`${field}_`) ? field : 'attribute';
    const parameter = isVariableName(field) ? field : names.unused(stem);
    declarations.push(`readonly ${propertyKey(field)}: ${type};`);
    assignments.push(`${propertyAccess('this', field)} = ${parameter};`);
    return `${parameter}: ${type}`;
  });

  const oneLine = `constructor(${parameters.join(', ')}) {`;
  const head =
    oneLine.length > 96
      ? ['constructor(', ...parameters.map((parameter) => `  ${parameter},`), ') {']
      : [oneLine];
  const body = ['super();', ...assignments].map((line) => `  ${line}`);
  return {
    lines: kept.length > 0 ? [...declarations, '', ...head, ...body, '}'] : [],
    argumentsOf: (member) =>
      kept.map((name) => {
        const value = tables.get(member)!.get(name);
        return value === undefined ? 'undefined' : sourceOf(value, scope);
      }),
    fields,
    leftOver: new Map(all.filter((name) => !fields.has(name)).map((name) => [name, column(name)])),
  };
}
