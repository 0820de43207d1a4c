/* Decides which enums to port, under which names, and which class each was in the existing file. */
import { Failure } from '../../failure.js';
import type { ExistingEnum } from '../../model/existing.js';
import { isFlag } from '../../model/file.js';
import type { ComputedReport, EnumReport } from '../../run/report.js';
import type { Options } from '../options.js';
import { chooseNames, type Holder } from './names.js';
import { findPredecessors } from './predecessors.js';
import { assertResolved, type Meaning, type Selection } from './selection.js';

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

/** Also gives what each name in the options has come to mean. */
export function identify(
  { reports, renamed, problems: { kept }, meanings, meaningOf }: Selection,
  all: EnumReport[],
  classes: ExistingEnum[],
  { byName, labels: wantsLabels }: Options,
): { enums: Identified[]; meanings: Meaning[] } {
  for (const each of meanings) assertResolved(each, all);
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
  const sent = byName.flatMap((name) => (name === '*' ? [] : meaningOf('--by-name', name, names)));
  for (const each of sent) assertResolved(each, all);
  const sentByName = new Set(sent.flatMap(({ enums }) => enums));
  assertNoFlag([...sentByName], names);
  const identified = reports.map((report) => ({
    report,
    name: names.get(report)!,
    predecessor: predecessors.get(report),
    isByName: byName.includes('*') || sentByName.has(report),
  }));
  const enums = wantsLabels ? withLabelsNames(identified, [...kept.keys()]) : identified;
  return { enums, meanings: [...meanings, ...sent] };
}

/** Only `*` may mean a flag, which then keeps its values. */
function assertNoFlag(sentByName: EnumReport[], names: ReadonlyMap<EnumReport, string>): void {
  const flag = sentByName.find(({ base }) => isFlag(base));
  if (!flag) return;
  throw new Failure(
    `--by-name cannot take the flag ${flag.origin}, whose combinations have no names; ` +
      `leave it out, and type a name that is sent as keyof typeof ${names.get(flag) ?? flag.path}`,
  );
}
