/* Which of Python's problems stop the run, and which the run passes over. */
import type { ExistingEnum } from '../../model/existing.js';
import type { Problem, ProjectReport } from '../../run/report.js';
import type { Options } from '../options.js';

export interface SortedProblems {
  readonly fatal: Problem[];
  /** What --check passes over, because a missing package causes it. */
  readonly excused: Problem[];
  /** The file's classes, but for those that the excused problems are about. */
  readonly classes: ExistingEnum[];
  /** --only and --rename without the names of those enums, which would be unknown. */
  readonly selection: Pick<Options, 'only' | 'renames'>;
}

/** Format 1 names no origins. */
function isAbout({ origin, isModule }: Problem, old: ExistingEnum): boolean {
  if (isModule) return old.origin?.slice(0, old.origin.lastIndexOf('.')) === origin;
  return old.origin ? old.origin === origin : origin.endsWith(`.${old.name}`);
}

export function sortProblems(
  { problems, enums }: ProjectReport,
  classes: ExistingEnum[],
  { only, renames, check }: Options,
): SortedProblems {
  /** Whether a name in --only or --rename means one of these enums. */
  const isAmong = (name: string, candidates: { origin: string }[]): boolean =>
    candidates.some(
      ({ origin }) =>
        `.${origin}`.endsWith(`.${name}`) ||
        classes.some((old) => old.name === name && old.origin === origin),
    );
  // A module that cannot be read matters to --only as long as one of its enums is not found.
  const relevant = problems.filter(
    (problem) =>
      !only ||
      only.some((name) => (problem.isModule ? !isAmong(name, enums) : isAmong(name, [problem]))),
  );
  // An enum that the file lacks is a difference, whatever its members are.
  const excused = relevant.filter(
    (each) =>
      check && each.isMissing && (!each.isCertain || classes.some((old) => isAbout(each, old))),
  );
  return {
    fatal: relevant.filter((problem) => !excused.includes(problem)),
    excused,
    classes: classes.filter((old) => !excused.some((each) => isAbout(each, old))),
    selection: {
      only: only?.filter((name) => !isAmong(name, excused)) ?? null,
      renames: renames.filter(([from]) => !isAmong(from, excused)),
    },
  };
}
