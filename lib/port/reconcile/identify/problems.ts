/* Which of Python's problems stop the run, and what becomes of the enums that the run passes over. */
import type { ExistingEnum } from '../../model/existing.js';
import { endsIn, lastPart } from '../../model/dotted.js';
import type { EnumReport, Problem } from '../../run/report.js';
import type { Options } from '../options.js';

export interface SortedProblems {
  readonly fatal: Problem[];
  /** The run passes over these, and the file has their enums. */
  readonly stale: Problem[];
  /** The run passes over these, and their enums are missing from the file. */
  readonly missing: Problem[];
  /** The classes that stay as they are, each with the problem that is about it. */
  readonly kept: ReadonlyMap<ExistingEnum, Problem>;
}

/** The origin without the enum's name, and those of the classes around it. */
export const moduleOf = (origin: string): string =>
  origin.replace(/(\._*\p{Lu}[^.]*)*\.[^.]+$/u, '');

/** `ported` are the names of the enums that have no problem. */
function isAbout({ origin, isModule }: Problem, old: ExistingEnum, ported: Set<string>): boolean {
  // Format 1 names no origins.
  if (!old.origin) return isModule ? !ported.has(old.name) : endsIn(origin, old.name);
  if (isModule) return endsIn(moduleOf(old.origin), origin);
  const name = lastPart(old.origin);
  const hasMoved = endsIn(origin, name) && !ported.has(name);
  return endsIn(old.origin, origin) || hasMoved;
}

export function sortProblems(
  problems: Problem[],
  enums: EnumReport[],
  classes: ExistingEnum[],
  { check, partial }: Options,
): SortedProblems {
  const origins = new Set(enums.map(({ origin }) => origin));
  const ported = new Set([...origins].map(lastPart));
  const unported = classes.filter(({ origin = '' }) => !origins.has(origin));
  const fatal: Problem[] = [];
  const stale: Problem[] = [];
  const missing: Problem[] = [];
  const kept = new Map<ExistingEnum, Problem>();
  for (const problem of problems) {
    const inFile = unported.filter((old) => isAbout(problem, old, ported));
    // --check does without the packages, unless the file lacks what is surely an enum.
    const isExcused = check && problem.isMissing && (inFile.length > 0 || !problem.isCertain);
    if (!partial && !isExcused) fatal.push(problem);
    else (inFile.length > 0 ? stale : missing).push(problem);
    for (const old of inFile) kept.set(old, problem);
  }
  return { fatal, stale, missing, kept };
}
