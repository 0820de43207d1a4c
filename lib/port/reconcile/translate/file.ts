import type { Allowance } from '../compare/differences.js';
import type { PortedClass, PortedFile } from '../../read/file.js';
import { beginning, ending } from '../../model/format.js';
import type { EnumReport } from '../../run/report.js';
import { writeHead } from './head.js';
import { className } from '../../model/syntax.js';
import { flatten } from './values.js';
import { writeClass, type WrittenClass } from './enum.js';

export interface Module {
  readonly source: string;
  /** What could not be ported. */
  readonly notes: string[];
  /** By exported name. */
  readonly allowances: Map<string, Allowance>;
}

function dependenciesOf({ members }: EnumReport): string[] {
  return members
    .flatMap((member) =>
      'aliasOf' in member
        ? []
        : [member.value, ...member.valueAliases, ...member.attributes.map(([, value]) => value)],
    )
    .flatMap(flatten)
    .flatMap((part) => ('enum' in part ? [part.enum] : []));
}

/** Each enum after those that it refers to, as far as no cycle prevents it. */
function inDependencyOrder(reports: EnumReport[]): EnumReport[] {
  const waiting = new Map(reports.map((report) => [report.origin, report]));
  const ordered: EnumReport[] = [];
  function add(origin: string): void {
    const report = waiting.get(origin);
    if (!report) return;
    waiting.delete(origin);
    dependenciesOf(report).forEach(add);
    ordered.push(report);
  }
  for (const { origin } of reports) add(origin);
  return ordered;
}

/** A method of a base that many enums share gets one line. */
function noteLines(text: string, enums: string[]): string[] {
  const subjects =
    enums.length > 3 ? [`${enums[0]}, ${enums[1]} and ${enums.length - 2} more`] : enums;
  return subjects.map((subject) => `${subject}: ${text}`);
}

/** The TypeScript for these enums, with all that the owner wrote in the existing file. */
export function writeModule(
  reports: EnumReport[],
  names: ReadonlyMap<EnumReport, string>,
  predecessors: ReadonlyMap<EnumReport, PortedClass>,
  existing: PortedFile | undefined,
): Module {
  const ordered = inDependencyOrder(reports);
  const taken = new Set(names.values());
  const avoidsBlocks = !!existing?.classes.some(({ sealsAfter }) => sealsAfter);
  const scope = new Map<string, WrittenClass>();
  for (const report of ordered) {
    const exported = names.get(report)!;
    const local = className(exported, taken);
    taken.add(local);
    const old = predecessors.get(report);
    const sealsAfter = !!old?.sealsAfter || (avoidsBlocks && !old?.hasOwnStatics);
    scope.set(report.origin, writeClass({ report, exported, local, old, sealsAfter }, scope));
  }

  const classes: string[] = [];
  const owners = new Map<string, string[]>();
  const allowances = new Map<string, Allowance>();
  for (const report of ordered) {
    const name = names.get(report)!;
    const written = scope.get(report.origin)!;
    const finished = written.finish(scope);
    classes.push(finished.lines.join('\n'));
    for (const text of finished.notes) owners.set(text, [...(owners.get(text) ?? []), name]);
    const fields = new Set(
      report.beyondFormat1.flatMap((each) => written.attributeFields.get(each) ?? []),
    );
    allowances.set(name, {
      isWalked: report.namedAs === null,
      fields,
      isMakeshift: report.madeWithout !== null,
    });
  }

  const notes = [...owners].flatMap(([text, enums]) => noteLines(text, enums));
  const bases = [...new Set([...scope.values()].map(({ base }) => base))].sort();
  const functions = `${beginning('functions')}\n${existing?.functions ?? ''}${ending('functions')}`;
  const parts = [writeHead([...bases, 'enumeration'], existing), ...classes, functions];
  return { source: `${parts.join('\n\n')}\n`, notes, allowances };
}
