/* What the command says about a run, in one line for each cause. */
import { Failure } from '../failure.js';
import { groupBy } from '../group-by.js';
import type { Translation } from '../reconcile/translate/file.js';
import type { ImportFailure, Lookalike, Problem } from '../run/report.js';
import type { Request } from './arguments.js';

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
  return [...groupBy(lookalikes, ({ reason }) => reason)].map(
    ([reason, group]) => `no enum comes of ${subjects(group, 2)}: ${reason}`,
  );
}

export function describeProblems(verb: string, problems: Problem[]): string[] {
  return [...groupBy(problems, ({ reason }) => reason)].map(
    ([reason, group]) =>
      `cannot ${verb} ${subjects(group, 10)}: ${group.length === 1 ? 'it' : 'each'} ${reason}`,
  );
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

export function shortened(differences: string[]): string[] {
  const rest = differences.length - SHOWN_DIFFERENCES;
  return [...differences.slice(0, SHOWN_DIFFERENCES), ...(rest > 0 ? [`and ${rest} more`] : [])];
}

/** The notes and the totals. A note that many enums share, as on a method of their base, gets one line. */
export function summaryOf({ enums }: Translation): string[] {
  const told = enums.flatMap(({ name, told }) => told.map((text) => ({ name, text })));
  const notes = [...groupBy(told, ({ text }) => text)].flatMap(([text, group]) => {
    const names = group.map(({ name }) => name);
    return (names.length > 3 ? [listed(names, 2)] : names).map((subject) => `${subject}: ${text}`);
  });
  const members = enums
    .flatMap(({ report }) => report.members)
    .filter((each) => !('aliasOf' in each));
  const totals = [
    count(enums.length, 'enum'),
    count(members.length, 'member'),
    count(new Set(enums.map(({ report }) => report.module)).size, 'module'),
    count(notes.length, 'note'),
  ];
  return [...notes, totals.join(', ')];
}
