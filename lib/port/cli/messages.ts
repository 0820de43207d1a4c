/* What kept modules from being imported and enums from being ported, in one line for each cause. */
import type { Request } from './arguments.js';
import type { PortedClass } from '../read/file.js';
import { Failure } from '../failure.js';
import type { Doubt, ImportFailure, Problem, ProjectReport } from '../run/report.js';

export const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;

function grouped<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

function listed(names: string[], shown: number): string {
  if (names.length <= shown + 1) return names.join(', ');
  return `${names.slice(0, shown).join(', ')} and ${names.length - shown} more`;
}

function subjects(group: Doubt[], shown: number): string {
  const origins = listed(
    group.map(({ origin }) => origin),
    shown,
  );
  const modules = count(new Set(group.map(({ file }) => file)).size, 'module');
  return group.length === 1 ? origins : `${origins} (in ${modules})`;
}

export function describeFailures(failures: ImportFailure[]): string[] {
  const groups = grouped(
    failures,
    ({ cause, place, isMissing }) => cause + (isMissing ? '' : place),
  );
  return groups.map((group) => {
    const [{ file, cause, place }] = group as [ImportFailure];
    const files = listed(
      group.map((each) => each.file),
      2,
    );
    const subject = group.length === 1 ? file : `${count(group.length, 'module')} (${files})`;
    return `cannot import ${subject}: ${cause}${place}`;
  });
}

export function describeDoubts(doubts: Doubt[]): string[] {
  return grouped(doubts, ({ reason }) => reason).map(
    (group) => `no enum comes of ${subjects(group, 2)}: ${group[0]!.reason}`,
  );
}

export function describeProblems(verb: string, problems: Problem[]): string[] {
  return grouped(problems, ({ reason }) => reason).map((group) => {
    const pronoun = group.length === 1 ? 'it' : 'each';
    return `cannot ${verb} ${subjects(group, 10)}: ${pronoun} ${group[0]!.reason}`;
  });
}

/** Format 1 names no origins. */
function isAbout({ origin, isModule }: Problem, old: PortedClass): boolean {
  if (isModule) return old.origin?.slice(0, old.origin.lastIndexOf('.')) === origin;
  return old.origin ? old.origin === origin : origin.endsWith(`.${old.name}`);
}

/** Whether a name in --only or --rename means this enum. */
function isCalled(origin: string, name: string, classes: PortedClass[]): boolean {
  const isInFile = classes.some((old) => old.name === name && old.origin === origin);
  return isInFile || `.${origin}`.endsWith(`.${name}`);
}

/** With --only, those that concern an enum which was asked for. */
export function relevantProblems(
  { problems, enums }: ProjectReport,
  only: string[] | null,
  classes: PortedClass[],
): Problem[] {
  if (!only) return problems;
  const isUnmet = only.some((name) => !enums.some(({ origin }) => isCalled(origin, name, classes)));
  return problems.filter(({ origin, isModule }) =>
    isModule ? isUnmet : only.some((name) => isCalled(origin, name, classes)),
  );
}

/** What --check passes over: the problems that a missing package causes, and their classes. */
export function uncheckable(
  problems: Problem[],
  classes: PortedClass[],
): { excused: Problem[]; skipped: Set<PortedClass> } {
  const excused = problems.filter(
    (each) => each.isMissing && (!each.isCertain || classes.some((old) => isAbout(each, old))),
  );
  const skipped = classes.filter((old) => excused.some((each) => isAbout(each, old)));
  return { excused, skipped: new Set(skipped) };
}

/** The request without the names of enums that --check passes over, which would be unknown. */
export function withoutExcused(
  request: Request,
  excused: Problem[],
  classes: PortedClass[],
): Request {
  const isKnown = (name: string): boolean =>
    !excused.some(({ origin }) => isCalled(origin, name, classes));
  const renames = request.renames.filter(([from]) => isKnown(from));
  return { ...request, only: request.only?.filter(isKnown) ?? null, renames };
}

export function failureFor(problems: Problem[], { targets, mayImport }: Request): Failure {
  const lines = describeProblems('port', problems);
  if (problems.every(({ file, isModule }) => isModule && targets.includes(file))) {
    return new Failure(...lines);
  }
  const advice = mayImport
    ? 'use a --python that can import those modules'
    : 'run it without --no-import';
  return new Failure(
    ...lines,
    `nothing was written, since enums would be missing; ${advice}, or use --exclude ${problems[0]!.origin}`,
  );
}
