import type { Allowance } from '../existing/differences.js';
import type { PortedClass, PortedFile } from '../existing/read-file.js';
import { beginning, ending, HEADLINE, type Place } from '../format.js';
import type { EnumReport } from '../run/report.js';
import { className } from './syntax.js';
import { flatten } from './values.js';
import { writeClass, type WrittenClass } from './write-class.js';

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
  return subjects.map((subject) => `${subject}: not ported: ${text}`);
}

const marked = (place: Place, code = ''): string => `${beginning(place)}\n${code}${ending(place)}`;

/** The TypeScript for these enums, with all that the owner wrote in the existing file. */
export function writeModule(
  reports: EnumReport[],
  names: ReadonlyMap<EnumReport, string>,
  predecessors: ReadonlyMap<EnumReport, PortedClass>,
  existing: PortedFile | undefined,
): Module {
  const ordered = inDependencyOrder(reports);
  const taken = new Set(names.values());
  const scope = new Map<string, WrittenClass>();
  for (const report of ordered) {
    const exported = names.get(report)!;
    const local = className(exported, taken);
    taken.add(local);
    const { ownCode = '', ownNames = new Set<string>() } = predecessors.get(report) ?? {};
    scope.set(report.origin, writeClass({ report, exported, local, ownCode, ownNames }, scope));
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
    allowances.set(name, { isWalked: report.namedAs === null, fields });
  }

  const notes = [...owners].flatMap(([text, enums]) => noteLines(text, enums));
  const bases = [...new Set([...scope.values()].map(({ base }) => base))].sort();
  const head = [
    `${existing?.header ?? ''}${HEADLINE}`,
    `import { ${bases.join(', ')}, enumeration } from 'pyenum';`,
    marked('imports', existing?.imports),
  ];
  const parts = [head.join('\n'), ...classes, marked('functions', existing?.functions)];
  return { source: `${parts.join('\n\n')}\n`, notes, allowances };
}
