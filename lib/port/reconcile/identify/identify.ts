/* Decides which enums to port, under which names, and which class each was in the existing file. */
import type { ExistingEnum } from '../../model/existing.js';
import type { EnumReport } from '../../run/report.js';
import { chooseNames } from './names.js';
import { findPredecessors } from './predecessors.js';
import type { SortedProblems } from './problems.js';
import { resolveRenames, selectOnly } from './selection.js';

export interface Identified {
  readonly report: EnumReport;
  /** The name to export it under. */
  readonly name: string;
  /** Its class in the existing file. */
  readonly predecessor: ExistingEnum | undefined;
}

export function identify(
  enums: EnumReport[],
  classes: ExistingEnum[],
  { selection: { only, renames }, kept }: SortedProblems,
): Identified[] {
  const inFile = new Map(classes.map(({ origin, name }) => [origin, name]));
  // What the user would call each enum in --only or --rename.
  const knownAs = new Map(
    [...chooseNames(enums, new Map())].map(([report, name]) => [
      report,
      inFile.get(report.origin) ?? name,
    ]),
  );
  const renamed = resolveRenames(renames, enums, knownAs);
  const reports = only ? selectOnly(only, enums, new Map([...knownAs, ...renamed])) : enums;
  const predecessors = findPredecessors(
    reports,
    classes.filter((old) => !kept.has(old)),
    renamed,
  );
  const fixed = new Map<EnumReport, string>();
  for (const report of reports) {
    const name = renamed.get(report) ?? predecessors.get(report)?.name;
    if (name !== undefined) fixed.set(report, name);
  }
  const names = chooseNames(reports, fixed, [...kept.keys()]);
  return reports.map((report) => ({
    report,
    name: names.get(report)!,
    predecessor: predecessors.get(report),
  }));
}
