/* Chooses the results of each property and method: Python's, or else those that the file has. */
import { Failure } from '../../failure.js';
import { groupBy } from '../../group-by.js';
import type { ExistingEnum } from '../../model/existing.js';
import { isFlag, keyFor, type Method, type PortedEnum } from '../../model/file.js';
import { enumsIn, typeOf, typeWith } from '../../model/types.js';
import type { Value } from '../../model/values.js';
import type { ComputedReport } from '../../run/report.js';
import type { Column } from './attributes.js';
import type { ClassNames } from './class-names.js';
import type { Notes } from './notes.js';
import { integerOf, translateValue, whyUnfit, type Scope } from './values.js';

/** The class that gets the methods. */
export interface Context extends Pick<PortedEnum, 'name' | 'base' | 'isWide'> {
  readonly names: ClassNames;
  readonly notes: Notes;
  readonly predecessor: ExistingEnum | undefined;
  /** Every enum of the file, since a method runs after all are declared. */
  readonly scope: Scope;
}

type Table = Pick<Method, 'type' | 'results'>;

const KINDS = { property: 'getter', method: 'method', 'class method': 'static method' } as const;
const SHOWN_GAPS = 5;

/** Members with the same result are put side by side, as they are in the file. */
function resultsOf(rows: [key: string, result: Value][]): Map<string, Value> {
  return new Map([...groupBy(rows, ([, result]) => JSON.stringify(result)).values()].flat());
}

function tableOf(keys: string[], column: Column, scope: Scope): Table {
  const values = column.map((value) => translateValue(value, scope));
  return { type: typeOf(values), results: resultsOf(values.map((value, i) => [keys[i]!, value])) };
}

/** A getter for an attribute that the constructor cannot take. `members` are their names. */
export function getterForAttribute(
  name: string,
  members: string[],
  column: Column,
  { notes, names, scope }: Context,
): Method | undefined {
  const unfit = whyUnfit(column, scope);
  if (!unfit) {
    const table = tableOf(members, column, scope);
    return { name: names.fieldFor(name), kind: 'getter', subject: 'name', ...table };
  }
  if (!name.startsWith('_')) notes.about('attribute', name, `, which is ${unfit}`);
}

/** Undefined if there are no results, or the owner has written a method that takes its place. */
export function translateMethod(report: ComputedReport, context: Context): Method | undefined {
  const { base, notes, predecessor } = context;
  const isStatic = report.kind === 'class method';
  const isOwners = (name: string): boolean => !!predecessor?.ownNames.has(keyFor(name, isStatic));
  if (isOwners(wantedName(report))) return undefined;
  if (report.isOfOldDjango && !predecessor?.methods.has(wantedName(report))) return undefined;
  const table = report.isUnknown
    ? unevaluatedTable(report, context)
    : evaluatedTable(report, context);
  if (!table) return undefined;
  const name = nameFor(report, context);
  if (isOwners(name)) return undefined;
  if (!report.isComplete && !report.isUnknown) {
    notes.about(nounFor(report), report.name, ' for combinations of flags');
  }
  const method = { name, kind: KINDS[report.kind], ...table };
  if (isStatic) return method;
  const type = report.name === '__str__' ? typeWith('string') : table.type;
  return { ...method, type, subject: isFlag(base) ? 'value' : 'name' };
}

/** The hook for a `_missing_` that always returns this member, unless the owner has written one. */
export function missingHook(member: Value, { predecessor }: Context): Method | undefined {
  if (predecessor?.ownNames.has(keyFor('missing', true))) return undefined;
  return {
    name: 'missing',
    kind: 'static method',
    type: typeOf([member]),
    results: new Map([['', member]]),
  };
}

const wantedName = ({ name }: ComputedReport): string => (name === '__str__' ? 'toString' : name);
const nounFor = ({ kind }: ComputedReport): string => (kind === 'property' ? kind : 'method');

function nameFor({ name, kind }: ComputedReport, { names }: Context): string {
  if (name === '__str__') return 'toString';
  if (kind === 'class method') return names.staticFor(name);
  return kind === 'property' ? names.fieldFor(name) : names.methodFor(name);
}

/** The keys of `Method.results`. */
function keysOf({ kind, keys }: ComputedReport, { base, isWide }: Context): string[] {
  if (kind === 'class method') return [''];
  if (!isFlag(base)) return keys as string[];
  return keys.map((key) => `${integerOf(key) ?? -1}${isWide ? 'n' : ''}`);
}

/** Python's results, if there are any and all of them can be written. */
function reportedTable(report: ComputedReport, context: Context): Table | undefined {
  const { results } = report;
  if (!results || whyUnfit(results, context.scope)) return undefined;
  return tableOf(keysOf(report, context), results, context.scope);
}

function evaluatedTable(report: ComputedReport, context: Context): Table | undefined {
  const { name, kind, problem, results = [] } = report;
  const table = reportedTable(report, context);
  if (table || (!problem && name.startsWith('_'))) return table;
  const unfit = `${kind === 'property' ? '' : 'gives a value that '}is ${whyUnfit(results, context.scope)}`;
  context.notes.about(nounFor(report), name, `, which ${problem ?? unfit}`);
}

/** This machine lacks what the method needs, so the file's results are better than Python's. */
function unevaluatedTable(report: ComputedReport, context: Context): Table | undefined {
  const { name, kind, problem } = report;
  const { notes, predecessor } = context;
  const inFile = [wantedName(report), `${name}_`]
    .map((each) => predecessor?.methods.get(keyFor(each, kind === 'class method')))
    .find(Boolean);
  if (!inFile) {
    const table = reportedTable(report, context);
    const outcome = table && 'its results may differ where that is installed';
    notes.notEvaluated(nounFor(report), name, problem!, outcome);
    return table;
  }
  const table = keptTable(report, inFile, context);
  const lacking = keysOf(report, context).filter((key) => !table.results.has(key));
  const gap =
    lacking.length > 0 ? `, and has none for ${lacking.slice(0, SHOWN_GAPS).join(', ')}` : '';
  notes.notEvaluated(nounFor(report), name, problem!, `the file keeps its results${gap}`);
  return table;
}

/** The file's results for the members that there still are. */
function keptTable(report: ComputedReport, { type, results }: Method, context: Context): Table {
  const enums = new Map(
    [...context.scope.values()].map(({ local, fields }) => [
      local,
      [...fields.values(), 'fromValue'],
    ]),
  );
  const rows = keysOf(report, context).flatMap((key): [string, Value][] => {
    const result = results.get(key);
    const isIntact =
      result?.kind === 'spelled' &&
      result.references.every(([owner, field]) => enums.get(owner)?.includes(field));
    return isIntact ? [[key, result]] : [];
  });
  const isTyped = enumsIn(type).every((word) => enums.has(word));
  if (!isTyped || (report.kind === 'class method' && rows.length === 0)) {
    throw new Failure(
      `${context.name}.${report.name} ${report.problem}, and what the file has for it names something that is gone; ` +
        'use a --python that can evaluate it, or delete it from the file',
    );
  }
  return { type, results: resultsOf(rows) };
}
