/* Turns the members' attributes into fields, which the constructor fills. */
import type { Field } from '../../model/file.js';
import { isVariableName } from '../../model/syntax.js';
import { typeOf } from '../../model/types.js';
import type { Value } from '../../model/values.js';
import type { MemberReport, ReportedValue } from '../../run/report.js';
import type { ClassNames } from './class-names.js';
import { translateValue, whyUnfit, type Scope } from './values.js';

/** An attribute's value for each member, or undefined for one that lacks it. */
export type Column = (ReportedValue | undefined)[];

export interface Attributes {
  readonly fields: Map<string, Field>;
  /** The field of each attribute that the constructor takes, by its Python name. */
  readonly fieldNames: ReadonlyMap<string, string>;
  /** The attributes that it cannot take, which hold a later member or have no JavaScript form. */
  readonly leftOver: ReadonlyMap<string, Column>;
  /** A member's values, by field. */
  valuesOf(member: MemberReport): Map<string, Value>;
}

/** An attribute whose name is among `ownNames` is left to the owner's code. */
export function translateAttributes(
  members: MemberReport[],
  names: ClassNames,
  ownNames: ReadonlySet<string>,
  scope: Scope,
): Attributes {
  const tables = new Map(members.map((member) => [member, new Map(member.attributes)]));
  const column = (name: string): Column => [...tables.values()].map((table) => table.get(name));
  const fieldNames = new Map<string, string>();
  const leftOver = new Map<string, Column>();
  for (const name of new Set(
    members.flatMap(({ attributes }) => attributes.map(([each]) => each)),
  )) {
    if (ownNames.has(name)) continue;
    if (whyUnfit(column(name), scope)) leftOver.set(name, column(name));
    else fieldNames.set(name, names.fieldFor(name));
  }

  const fields = new Map<string, Field>();
  for (const [name, field] of fieldNames) {
    const stem = isVariableName(`${field}_`) ? field : 'attribute';
    fields.set(field, {
      type: typeOf(column(name).map((value) => translateValue(value, scope))),
      parameter: isVariableName(field) ? field : names.unused(stem),
    });
  }
  const valuesOf = (member: MemberReport): Map<string, Value> =>
    new Map(
      [...fieldNames].map(([name, field]) => [
        field,
        translateValue(tables.get(member)!.get(name), scope),
      ]),
    );
  return { fields, fieldNames, leftOver, valuesOf };
}
