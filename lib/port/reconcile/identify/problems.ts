/* Which of Python's problems stop the run, and what becomes of the enums that the run passes over. */
import type { ExistingEnum } from '../../model/existing.js';
import type { Problem, ProjectReport } from '../../run/report.js';
import type { Options } from '../options.js';

export interface SortedProblems {
  readonly fatal: Problem[];
  /** The run passes over these, and the file has their enums. */
  readonly stale: Problem[];
  /** The run passes over these, and their enums are missing from the file. */
  readonly missing: Problem[];
  /** The classes that stay as they are, each with the problem that is about it. */
  readonly kept: ReadonlyMap<ExistingEnum, Problem>;
  /** The options that name enums, without those that are passed over, which would be unknown. */
  readonly selection: Pick<Options, 'only' | 'renames' | 'byName'>;
}

const endsIn = (dotted: string, ending: string): boolean => `.${dotted}`.endsWith(`.${ending}`);

/** The origin without the enum's name, and those of the classes around it. */
const moduleOf = (origin: string): string => origin.replace(/(\._*\p{Lu}[^.]*)*\.[^.]+$/u, '');

/** `ported` are the origins of the enums that have no problem. */
function isAbout({ origin, isModule }: Problem, old: ExistingEnum, ported: string[]): boolean {
  const isPorted = (name: string): boolean => ported.some((each) => endsIn(each, name));
  // Format 1 names no origins.
  if (!old.origin) return isModule ? !isPorted(old.name) : endsIn(origin, old.name);
  if (ported.includes(old.origin)) return false;
  if (isModule) return endsIn(moduleOf(old.origin), origin);
  const name = old.origin.split('.').at(-1)!;
  const hasMoved = endsIn(origin, name) && !isPorted(name);
  return endsIn(old.origin, origin) || hasMoved;
}

export function sortProblems(
  { problems, enums }: ProjectReport,
  classes: ExistingEnum[],
  { only, renames, byName, check, partial }: Options,
): SortedProblems {
  const ported = enums.map(({ origin }) => origin);
  /** Whether a name in --only or --rename means one of these origins. */
  const isAmong = (name: string, origins: string[]): boolean =>
    origins.some(
      (origin) =>
        endsIn(origin, name) || classes.some((old) => old.name === name && old.origin === origin),
    );
  /** A module that cannot be read may hold any enum that is not found elsewhere. */
  const concerns = ({ origin, isModule }: Problem, name: string): boolean =>
    isModule ? !isAmong(name, ported) : isAmong(name, [origin]);

  const fatal: Problem[] = [];
  const stale: Problem[] = [];
  const missing: Problem[] = [];
  const kept = new Map<ExistingEnum, Problem>();
  for (const problem of problems) {
    if (only && !only.some((name) => concerns(problem, name))) continue;
    const inFile = classes.filter((old) => isAbout(problem, old, ported));
    // --check does without the packages, unless the file lacks what is surely an enum.
    const isExcused = check && problem.isMissing && (inFile.length > 0 || !problem.isCertain);
    if (!partial && !isExcused) fatal.push(problem);
    else (inFile.length > 0 ? stale : missing).push(problem);
    for (const old of inFile) kept.set(old, problem);
  }

  const isKnown = (name: string): boolean =>
    ![...stale, ...missing].some((each) => concerns(each, name));
  const selection = {
    only: only?.filter(isKnown) ?? null,
    renames: renames.filter(([from]) => isKnown(from)),
    byName: byName.filter((name) => name === '*' || !problems.some((each) => concerns(each, name))),
  };
  return { fatal, stale, missing, kept, selection };
}
