/* Decides which enums to port, under which names, and which class each was in the existing file. */
import type { ExistingEnum } from '../../model/existing.js';
import type { ComputedReport, EnumReport } from '../../run/report.js';
import { chooseNames, type Holder } from './names.js';
import { findPredecessors } from './predecessors.js';
import type { SortedProblems } from './problems.js';
import { resolveRenames, selectByName, selectOnly } from './selection.js';

export interface Identified {
  readonly report: EnumReport;
  /** The name to export it under. */
  readonly name: string;
  /** Its class in the existing file. */
  readonly predecessor: ExistingEnum | undefined;
  /** --by-name means it. */
  readonly isByName: boolean;
  /** The name to export its labels under, if --labels is given and it has any. */
  readonly labelsName?: string;
}

export const labelPropertyOf = ({ computed }: EnumReport): ComputedReport | undefined =>
  computed.find(({ name, kind }) => name === 'label' && kind !== 'class method');

const hasLabel = (report: EnumReport): boolean =>
  report.attributes.includes('label') || labelPropertyOf(report) !== undefined;

const labelsIn = (enums: ExistingEnum[]): Holder[] =>
  enums.flatMap(({ labels, origin }) => (labels ? { name: labels.name, origin } : []));

/** Each table of labels is named as an enum called `SizeLabels` would be, after all the real ones. */
function withLabelsNames(enums: Identified[], kept: ExistingEnum[]): Identified[] {
  const holders = [
    ...enums.map(({ name, report }) => ({ name, origin: report.origin })),
    ...kept,
    ...labelsIn(kept),
  ];
  const tables = new Map<Identified, EnumReport>();
  const fixed = new Map<EnumReport, string>();
  for (const each of enums.filter(({ report }) => hasLabel(report))) {
    const table = { ...each.report, namedAs: `${each.name}Labels` };
    tables.set(each, table);
    const old = each.predecessor?.name === each.name ? each.predecessor.labels?.name : undefined;
    if (old && !holders.some(({ name }) => name === old)) fixed.set(table, old);
  }
  const names = chooseNames([...tables.values()], fixed, holders);
  return enums.map((each) => ({ ...each, labelsName: names.get(tables.get(each)!) }));
}

export function identify(
  enums: EnumReport[],
  classes: ExistingEnum[],
  { selection: { only, renames, byName }, kept }: SortedProblems,
  wantsLabels: boolean,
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
  // A name in the file stays with its labels, as with its enum, unless --rename takes it.
  const given = new Set(fixed.values());
  const labels = wantsLabels ? labelsIn(classes).filter(({ name }) => !given.has(name)) : [];
  const names = chooseNames(reports, fixed, [...kept.keys(), ...labels]);
  const writtenByName = selectByName(byName, enums, new Map([...knownAs, ...renamed, ...names]));
  const identified = reports.map((report) => ({
    report,
    name: names.get(report)!,
    predecessor: predecessors.get(report),
    isByName: writtenByName.has(report),
  }));
  return wantsLabels ? withLabelsNames(identified, [...kept.keys()]) : identified;
}
