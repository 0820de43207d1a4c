/* An origin has its service's folders only while another service has a module of the same name. */
import { Failure } from '../../failure.js';
import { groupBy } from '../../group-by.js';
import type { ExistingEnum, ExistingFile } from '../../model/existing.js';
import { meaningOf } from '../../model/values.js';
import type { EnumReport, ProjectReport } from '../../run/report.js';
import type { Options } from '../options.js';
import { likeness } from './predecessors.js';
import { moduleOf } from './problems.js';
import { select } from './selection.js';

type Score = (old: ExistingEnum, origin: string) => number;

/** The file with the origins that its enums have now, where services have come or gone. */
export function withCurrentOrigins(
  file: ExistingFile,
  project: ProjectReport,
  options: Options,
): ExistingFile {
  const reports = new Map(project.enums.map((each) => [each.origin, each]));
  const known = new Set([...project.enums, ...project.problems].map(({ origin }) => origin));
  const inFile = new Set(file.enums.map(({ origin }) => origin));
  const candidatesFor = ({ origin = '' }: ExistingEnum): string[] =>
    (known.has(origin) ? [] : (project.successors[origin] ?? [])).filter(
      (each) => !inFile.has(each) && (known.has(each) || known.has(moduleOf(each))),
    );
  const { reports: chosen, meanings } = select(project, file.enums, options);
  // A name that goes by the order of loading settles nothing.
  const newNames = new Map(
    options.renames.flatMap(([, to], i) => {
      const { enums, problems, isFormer } = meanings[i]!;
      return isFormer ? [] : [...enums, ...problems].map(({ origin }) => [origin, to]);
    }),
  );
  const current = new Map<ExistingEnum, string>();
  for (const olds of groupBy(file.enums, (old) => candidatesFor(old).join()).values()) {
    const all = candidatesFor(olds[0]!);
    const named = all.filter((each) => options.only && chosen.includes(reports.get(each)!));
    const candidates = named.length === olds.length ? named : all;
    // An enum that cannot be ported may be the one, unless another is just the same.
    const least = candidates.every((each) => reports.has(each)) ? 0 : 1;
    const score: Score = (old, origin) => {
      if (newNames.get(origin) === old.name) return Infinity;
      const report = reports.get(origin);
      const found = report ? likeness(old, report) - (hasOtherValues(old, report) ? 0.001 : 0) : 0;
      return found >= least ? found : 0;
    };
    for (const [old, origin] of pairUp(olds, candidates, score)) current.set(old, origin);
  }
  const enums = file.enums.map((old) => ({ ...old, origin: current.get(old) ?? old.origin }));
  return { ...file, enums };
}

/** As far as strings and integers show. Under --by-name, a member's value is its name. */
function hasOtherValues(old: ExistingEnum, { members }: EnumReport): boolean {
  const held = new Set(
    [...old.members.values()].map((each) => 'value' in each && meaningOf(each.value)),
  );
  return members.some((each) => {
    if (!('value' in each) || held.has(JSON.stringify(each.name))) return false;
    if (typeof each.value === 'string') return !held.has(JSON.stringify(each.value));
    return each.value instanceof Object && 'int' in each.value && !held.has(each.value.int);
  });
}

/** The one with the highest score, unless another is as good or all have none. */
function best<T>(items: T[], scoreOf: (item: T) => number): T | undefined {
  const scores = items.map(scoreOf);
  const highest = Math.max(0, ...scores);
  const found = items.filter((_, i) => scores[i] === highest);
  return highest > 0 && found.length === 1 ? found[0] : undefined;
}

/** `candidates` are in the order of loading. */
function pairUp(
  olds: ExistingEnum[],
  candidates: string[],
  score: Score,
): Map<ExistingEnum, string> {
  const pairs = new Map<ExistingEnum, string>();
  for (const old of olds) {
    const origin = best(candidates, (each) => score(old, each));
    if (origin && best(olds, (each) => score(each, origin)) === old) pairs.set(old, origin);
  }
  if (olds.length === candidates.length) {
    // Up to version 0.6.0, an origin got an underscore for each namesake that was loaded before it.
    const loaded = [...olds].sort((a, b) => a.origin!.length - b.origin!.length);
    const inOrder = new Map(loaded.map((old, i) => [old, candidates[i]!]));
    if ([...pairs].every(([old, origin]) => inOrder.get(old) === origin)) return inOrder;
  }
  const taken = new Set(pairs.values());
  const free = candidates.filter((each) => !taken.has(each));
  const open = olds.find((old) => !pairs.has(old));
  if (!open || free.length === 0) return pairs;
  throw new Failure(
    `cannot tell whether ${open.name} in the output file is ${free.join(' or ')}; ` +
      `say so, as in --rename ${free[0]}=${open.name}, or delete it from the file`,
  );
}
