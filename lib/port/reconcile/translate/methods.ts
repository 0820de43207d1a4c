/* Chooses what to write for each property and method: Python's results, or else those in the file. */
import { keyFor } from '../../read/class.js';
import type { Computed, Result } from '../../read/methods.js';
import type { PortedClass } from '../../read/file.js';
import { classesIn } from '../../read/types.js';
import { Failure } from '../../failure.js';
import type { ComputedReport } from '../../run/report.js';
import type { Column, FieldNames } from './attributes.js';
import {
  writeAccessor,
  writeStaticMethod,
  writeToString,
  type Table,
} from '../../render/methods.js';
import type { Notes } from './notes.js';
import { stringLiteral } from '../../model/syntax.js';
import { integerOf, obstacle, sourceOf, typeOf, type Scope } from './values.js';

export interface Context {
  readonly exported: string;
  readonly base: string;
  readonly wide: boolean;
  readonly names: FieldNames;
  /** The name for a static method, which no member or lookup has. */
  staticFor(name: string): string;
  readonly notes: Notes;
  readonly old: PortedClass | undefined;
  /** Every enum of the file. */
  readonly scope: Scope;
}

/** A case of a `switch`: what the reader of a file calls it, and its source. */
type Case = [key: string, label: string];

const nameCase = (name: string): Case => [name, stringLiteral(name)];

function casesOf({ kind, keys }: ComputedReport, { base, wide }: Context): Case[] {
  if (kind === 'class method') return [['', '']];
  if (!base.endsWith('Flag')) return (keys as string[]).map(nameCase);
  return keys.map((key) => `${integerOf(key) ?? -1}${wide ? 'n' : ''}`).map((each) => [each, each]);
}

function firstObstacle(column: Column, scope: Scope): string | undefined {
  return column.map((value) => obstacle(value ?? null, scope)).find(Boolean);
}

function tableOf(subject: Table['subject'], cases: Case[], column: Column, scope: Scope): Table {
  const rows = column.map((value, i): Case => [
    cases[i]![1],
    value === undefined ? 'undefined' : sourceOf(value, scope),
  ]);
  return { subject, rows, type: typeOf(column, scope) };
}

/** Whether the members that a result names still exist. */
function isIntact({ references }: Result, scope: Scope): boolean {
  const enums = [...scope.values()];
  return references.every(([local, field]) =>
    enums.some(
      (each) =>
        each.local === local &&
        (field === 'fromValue' || [...each.fields.values()].includes(field)),
    ),
  );
}

/** The table that the file has, for the cases that there still are. */
function keptTable(subject: Table['subject'], cases: Case[], old: Computed, scope: Scope): Table {
  const rows = cases.flatMap(([key, label]): Case[] => {
    const result = old.results.get(key);
    return result && isIntact(result, scope) ? [[label, result.source]] : [];
  });
  return { subject, rows, type: old.type };
}

/** An attribute that the constructor cannot take. */
export function writeLateAttribute(
  name: string,
  members: string[],
  column: Column,
  context: Context,
): string[] {
  const { notes, names, scope } = context;
  const problem = firstObstacle(column, scope);
  if (!problem)
    return writeAccessor(
      names.fieldFor(name),
      true,
      tableOf('name', members.map(nameCase), column, scope),
    );
  if (!name.startsWith('_')) notes.about('attribute', name, `, which is ${problem}`);
  return [];
}

function nameFor({ name, kind }: ComputedReport, { names, staticFor }: Context): string {
  if (name === '__str__') return 'toString';
  if (kind === 'class method') return staticFor(name);
  return kind === 'property' ? names.fieldFor(name) : names.methodFor(name);
}

export function writeComputed(report: ComputedReport, context: Context): string[] {
  const { name, results, problem, isUnknown, isComplete } = report;
  const { base, notes, scope, old } = context;
  const isStatic = report.kind === 'class method';
  const kind = isStatic ? 'method' : report.kind;
  // The owner's own takes its place.
  const isOwners = (each: string): boolean => !!old?.ownNames.has(keyFor(each, isStatic));
  if (isOwners(name === '__str__' ? 'toString' : name)) return [];
  const subject = base.endsWith('Flag') ? 'value' : 'name';
  const cases = casesOf(report, context);
  const unfit = results && firstObstacle(results, scope);
  const inFile = [name === '__str__' ? 'toString' : name, `${name}_`]
    .map((each) => old?.computed.get(keyFor(each, isStatic)))
    .find(Boolean);

  let table = results && !unfit ? tableOf(subject, cases, results, scope) : undefined;
  if (isUnknown && inFile) {
    table = keptTable(subject, cases, inFile, scope);
    assertKeepable(report, inFile, table, context);
    const lacking = cases.filter(([, label]) => !table!.rows.some((row) => row[0] === label));
    const gap =
      lacking.length > 0
        ? `, and has none for ${lacking
            .slice(0, 5)
            .map(([key]) => key)
            .join(', ')}`
        : '';
    notes.unknown(kind, name, problem!, `the file keeps its results${gap}`);
  } else if (isUnknown) {
    notes.unknown(kind, name, problem!, table && 'its results may differ where that is installed');
  } else if (!table && (problem || !name.startsWith('_'))) {
    notes.about(
      kind,
      name,
      `, which ${problem ?? `${kind === 'method' ? 'gives a value that ' : ''}is ${unfit}`}`,
    );
  }
  if (!table) return [];

  const written = nameFor(report, context);
  if (isOwners(written)) return [];
  if (!isComplete && !isUnknown) notes.about(kind, name, ' for combinations of flags');
  if (name === '__str__') return writeToString(table, base.startsWith('Int'));
  return isStatic
    ? writeStaticMethod(written, table)
    : writeAccessor(written, kind === 'property', table);
}

function assertKeepable(
  { name, kind, problem }: ComputedReport,
  old: Computed,
  table: Table,
  context: Context,
): void {
  const locals = [...context.scope.values()].map(({ local }) => local);
  const isTyped = classesIn(old.typeWords).every((word) => locals.includes(word));
  if (isTyped && (kind !== 'class method' || table.rows.length > 0)) return;
  throw new Failure(
    `${context.exported}.${name} ${problem}, and what the file has for it names something that is gone; ` +
      'use a --python that can evaluate it, or delete it from the file',
  );
}
