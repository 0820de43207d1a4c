/* Each enum's predecessor: the class that it was in the existing file. So it keeps its name and its owner's code. */
import { Failure } from '../../failure.js';
import type { EnumReport } from '../../run/report.js';
import { exportName } from '../../model/syntax.js';
import type { ExistingEnum } from '../../model/existing.js';
import { lastPart } from '../../model/dotted.js';

/** `renames` are those of --rename, which settle what the file leaves open. */
export function findPredecessors(
  reports: EnumReport[],
  classes: ExistingEnum[],
  renames: ReadonlyMap<EnumReport, string>,
): Map<EnumReport, ExistingEnum> {
  const found = new Map<EnumReport, ExistingEnum>();
  const byOrigin = new Map(reports.map((report) => [report.origin, report]));
  const byNewName = new Map([...renames].map(([report, name]) => [name, report]));
  let unpaired = classes;
  /** Pairs each class that is still unpaired with the enum that `find` gives, if that is free. */
  const pair = (find: (old: ExistingEnum) => EnumReport | undefined): void => {
    unpaired = unpaired.filter((old) => {
      const report = find(old);
      if (!report || found.has(report)) return true;
      found.set(report, old);
      return false;
    });
  };
  pair((old) => byOrigin.get(old.origin ?? ''));
  pair((old) => byNewName.get(old.name));
  // Up to format 3, a stray relative import could put the project's folder in front of an origin.
  pair((old) => byOrigin.get(old.origin?.slice(old.origin.indexOf('.') + 1) ?? ''));
  pair((old) =>
    likeliest(
      old,
      reports.filter((report) => !found.has(report)),
    ),
  );
  return found;
}

/** For an enum that has moved to another module, or one in format 1, which names no origin. */
function likeliest(old: ExistingEnum, reports: EnumReport[]): EnumReport | undefined {
  const name = old.origin ? lastPart(old.origin) : old.name;
  const scored = reports
    .filter(({ path, namedAs }) => [lastPart(path), exportName(namedAs ?? '')].includes(name))
    .map((report) => ({ report, score: likeness(old, report) }))
    .filter(({ score }) => score > 0 || !old.origin)
    .sort((a, b) => b.score - a.score);
  const [best, second] = scored;
  if (!best || best.score !== second?.score) return best?.report;
  throw new Failure(
    `${old.name} in the output file could be ${best.report.origin} or ${second.report.origin}; ` +
      `say which, as in --rename ${best.report.origin}=${old.name}`,
  );
}

/** From 0 to 1 by the members that the two share. */
export function likeness(old: ExistingEnum, report: EnumReport): number {
  // A reserved name has got an underscore, and --pascal-case changes all.
  const bare = (name: string): string => name.replace(/[\s_-]/g, '').toLowerCase();
  const names = new Set([...old.members.keys()].map(bare));
  const shared = report.members.filter(({ name }) => names.has(bare(name)));
  const overlap = shared.length / Math.max(old.members.size, report.members.length, 1);
  // A file in format 1 holds only enums of the modules that were named.
  return overlap + (!old.origin && report.namedAs && overlap > 0 ? 0.001 : 0);
}
