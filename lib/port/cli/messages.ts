/* What the command says about a run, in one line for each cause. */
import { Failure } from '../failure.js';
import { groupBy } from '../group-by.js';
import { isFlag } from '../model/file.js';
import { endsIn } from '../model/dotted.js';
import type { Identified } from '../reconcile/identify/identify.js';
import type { SortedProblems } from '../reconcile/identify/problems.js';
import type { Meaning } from '../reconcile/identify/selection.js';
import type { Translation } from '../reconcile/translate/file.js';
import { membersOf } from '../reconcile/translate/members.js';
import type { ImportFailure, Lookalike, Problem, ProjectReport } from '../run/report.js';
import type { Request } from './arguments.js';
import { offerPyodide } from './choose-python.js';
import { CONFIG } from './config-file.js';

const SHOWN_DIFFERENCES = 100;

const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;

function listed(names: string[], shown: number): string {
  if (names.length <= shown + 1) return names.join(', ');
  return `${names.slice(0, shown).join(', ')} and ${names.length - shown} more`;
}

function subjects(group: (Lookalike | Problem)[], shown: number): string {
  const origins = listed(
    group.map(({ origin }) => origin),
    shown,
  );
  const modules = count(new Set(group.map(({ file }) => file)).size, 'module');
  return group.length === 1 ? origins : `${origins} (in ${modules})`;
}

export function describeImportFailures(failures: ImportFailure[]): string[] {
  const groups = groupBy(
    failures,
    ({ cause, place, isMissing }) => cause + (isMissing ? '' : place),
  );
  return [...groups.values()].map((group) => {
    const [{ file, cause, place }] = group as [ImportFailure];
    const files = listed(
      group.map((each) => each.file),
      2,
    );
    const subject = group.length === 1 ? file : `${count(group.length, 'module')} (${files})`;
    return `cannot import ${subject}: ${cause}${place}`;
  });
}

export function describeLookalikes(lookalikes: Lookalike[]): string[] {
  const unlikely = 'a base is in a missing package, and its name suggests no enum';
  return [...groupBy(lookalikes, ({ reason, isUnlikely }) => (isUnlikely ? unlikely : reason))].map(
    ([reason, group]) => `no enum comes of ${subjects(group, 2)}: ${reason}`,
  );
}

function describeProblems(verb: string, problems: Problem[], shown = 10): string[] {
  return [...groupBy(problems, ({ reason }) => reason)].map(
    ([reason, group]) =>
      `cannot ${verb} ${subjects(group, shown)}: ${group.length === 1 ? 'it' : 'each'} ${reason}`,
  );
}

/** Of the modules whose source gave everything. Nothing is wrong then, so this is no warning. */
export function describeRecovered(failures: ImportFailure[]): string[] {
  const [commonest] = [...groupBy(failures, ({ cause }) => cause).values()].sort(
    (a, b) => b.length - a.length,
  );
  if (!commonest) return [];
  const { file, cause } = commonest[0]!;
  const subject = failures.length === 1 ? `${file}, which` : `${failures.length} modules that`;
  return [
    `read the source of ${subject} cannot be imported (${commonest.length < failures.length ? 'mostly ' : ''}${cause})`,
  ];
}

export function describeOldPython({ oldPython }: ProjectReport): string[] {
  if (!oldPython?.isLikelyCause) return [];
  const { running, required, file } = oldPython;
  return [
    `this is Python ${running}, and ${file} requires ${required}; name a newer one with --python${offerPyodide(running)}`,
  ];
}

/** A module that is a target cannot be excluded. */
function offerExclusion(problems: Problem[], { targets, exclude, remake }: Request): string[] {
  if (problems.some(({ file, isModule }) => isModule && targets.includes(file))) return [];
  const origins = problems.map(({ origin }) => origin);
  const shown = origins.length > 3 ? `${origins[0]} and so on` : origins.join();
  // The flag would replace the saved list.
  if (remake && exclude.length > 0) return [`add ${shown} to "exclude" in ${CONFIG}`];
  return [`leave out what you do not need with --exclude ${shown}`];
}

/** The error for enums that cannot be ported. It ends in the next step. */
export function failureFor(problems: Problem[], project: ProjectReport, request: Request): Failure {
  const { targets, mayImport, check, partial } = request;
  const lines = [...describeProblems('port', problems), ...describeOldPython(project)];
  const hasOthers = project.enums.length > 0 && !partial;
  if (!hasOthers && problems.every(({ file, isModule }) => isModule && targets.includes(file))) {
    return new Failure(...lines);
  }
  // If Pyodide took over from an old Python, the advice must name it. Under --partial that Python
  // would be used again, and would port fewer enums.
  const isReplaced = project.isFromPyodide && !request.python;
  const flags = isReplaced ? '--partial --python pyodide' : '--partial';
  const steps = [
    ...(hasOthers ? [`add ${flags} to ${check ? 'check' : 'write'} the rest`] : []),
    ...(hasOthers ? offerExclusion(problems, request) : []),
    mayImport ? 'use a --python that can import those modules' : 'run it without --no-import',
  ];
  const outcome = `nothing was ${check ? 'checked' : 'written'}, since enums would be missing`;
  return new Failure(...lines, `${outcome}; ${steps.join(', or ')}`);
}

/** Every enum that the run passes over is named, however many there are. */
export function describePassedOver({ stale, missing }: SortedProblems, check: boolean): string[] {
  if (check) return describeProblems('check', [...stale, ...missing], Infinity);
  return [
    ...describeProblems('port', missing, Infinity),
    ...describeProblems('port', stale, Infinity).map(
      (line) => `${line}; the file keeps what it has`,
    ),
  ];
}

/** Of the names in the options that mean something which is not ported. */
export function describeUnapplied(meanings: Meaning[], ported: Identified[]): string[] {
  const reports = new Set(ported.map(({ report }) => report));
  return meanings.flatMap(({ option, name, enums, problems, isFormer }) => {
    if (isFormer)
      return `${option} ${name} goes by the order of loading; write ${enums[0]!.origin}`;
    const start = `${option} ${name} is not applied`;
    const origins = listed(
      problems.map(({ origin }) => origin),
      2,
    );
    if (problems[0]?.isModule) return `${start}: no enum has that name, unless it is in ${origins}`;
    // Under --only, the line on the problem has said so.
    if (origins && option !== '--only') return `${start} to ${origins}, which cannot be ported`;
    const isLeftOut = enums.length > 0 && !enums.some((each) => reports.has(each));
    return isLeftOut ? `${start}, since --only leaves that enum out` : [];
  });
}

/** Of the enums whose members came of an `except ImportError` or the like. */
export function describeFallbacks(enums: Identified[], check: boolean): string[] {
  const outcome = check ? 'is not checked' : 'may differ where that is installed';
  return enums.flatMap(({ report: { origin, madeWithout } }) =>
    madeWithout
      ? `${origin} makes do without the missing package ${madeWithout}, and ${outcome}`
      : [],
  );
}

/** Of the members that may have other values on the next machine. */
export function describeLocalValues(enums: Identified[]): string[] {
  return enums.flatMap(({ report: { module, localValues } }) =>
    [...groupBy(localValues, ({ source }) => source)].map(([source, group]) => {
      const paths = group.map(({ path }) => `${module}.${path}`);
      const verb = paths.length === 1 ? 'reads' : 'read';
      return `${listed(paths, 4)} ${verb} ${source}, and may differ in the application`;
    }),
  );
}

export function describeIdleExclusions(project: ProjectReport): string[] {
  const origins = [...project.enums, ...project.problems].map(({ origin }) => origin);
  return project.idleExclusions.map((pattern) => {
    const meant = origins.filter((origin) => endsIn(origin, pattern)).join(' or ');
    const advice = meant
      ? `for the enum, write ${meant}`
      : 'name a folder, file or module, or an enum as in orders.Status';
    return `--exclude ${pattern} matches nothing; ${advice}`;
  });
}

/** Of Strawberry's enums in a plain file, where the values are not what GraphQL sends. */
export function describeUnsentValues(enums: Identified[]): string[] {
  const names = enums.flatMap(({ name, report, isByName }) => {
    const sent = new Map(report.graphqlNames);
    const differs = membersOf(report).some((each) => each.value !== sent.get(each.name));
    return sent.size > 0 && differs && !isByName && !isFlag(report.base) ? name : [];
  });
  if (names.length === 0) return [];
  return [
    `Strawberry sends names, but the file has the values of ${listed(names, 4)}; add --by-name ${names.length > 5 ? '"*"' : names.join()}`,
  ];
}

export function shortened(differences: string[]): string[] {
  const rest = differences.length - SHOWN_DIFFERENCES;
  return [...differences.slice(0, SHOWN_DIFFERENCES), ...(rest > 0 ? [`and ${rest} more`] : [])];
}

/** The notes and the totals. A note that many enums share, as on a method of their base, gets one line. */
export function summaryOf({ enums, problems }: Translation, check: boolean): string[] {
  const told = enums.flatMap(({ name, told }) => told.map((text) => ({ name, text })));
  const notes = [...groupBy(told, ({ text }) => text)].flatMap(([text, group]) => {
    const names = group.map(({ name }) => name);
    return (names.length > 3 ? [listed(names, 2)] : names).map((subject) => `${subject}: ${text}`);
  });
  const members = enums
    .flatMap(({ report }) => report.members)
    .filter((each) => !('aliasOf' in each));
  const unchecked = problems.kept.size + problems.missing.length;
  const totals = [
    count(enums.length, 'enum'),
    count(members.length, 'member'),
    count(new Set(enums.map(({ report }) => report.module)).size, 'module'),
    count(notes.length, 'note'),
    ...(unchecked > 0 && check ? [`${unchecked} not checked`] : []),
    ...(problems.kept.size > 0 && !check ? [`${problems.kept.size} kept`] : []),
    ...(problems.missing.length > 0 && !check ? [`${problems.missing.length} missing`] : []),
  ];
  return [...notes, totals.join(', ')];
}
