/* Which enums count as the project's, where that depends on the arguments or on the existing file. */
import type { ExistingEnum, ExistingFile } from '../../model/existing.js';
import { REMAKE } from '../../model/format.js';
import type { ProjectReport } from '../../run/report.js';
import type { Options } from '../options.js';
import { isUnknown, select } from './selection.js';

/** Whether the run can go on with this report. */
export function isEnough(
  project: ProjectReport,
  inFile: ExistingEnum[],
  options: Options,
): boolean {
  const { fatal, kept } = select(project, inFile, options).problems;
  return fatal.length === 0 && project.enums.length + kept.size > 0;
}

/** Whether only Alembic's migrations can have what is asked for. */
export function needsMigrations(
  project: ProjectReport,
  inFile: ExistingEnum[],
  options: Options,
): boolean {
  const isEmpty = project.enums.length + project.problems.length === 0;
  return project.hasSkippedMigrations && (isEmpty || namesUnknownEnum(project, inFile, options));
}

/**
 * Version 0.4.0 left out of a plain file every enum that it could not port as a class. A file that
 * it may have written must still pass --check, so those enums are held to the same rule.
 */
export function judgedAsClasses(options: Options, existing: ExistingFile | undefined): string[] {
  const { check, partial, native, labels, pascalCase, byName } = options;
  const hasNewerOptions = native || labels || pascalCase || byName.length > 0;
  if (!check || !partial || hasNewerOptions || !existing?.isPlain) return [];
  return existing.format === 4 && !existing.head.includes(REMAKE) ? existing.missing : [];
}

/**
 * Graphene 2 keeps a real enum as `__enum__`, in a class that only imitates one. Earlier releases ported
 * that, so it stays where the file has it or the arguments name it.
 */
export function withoutGraphene(
  project: ProjectReport,
  inFile: ExistingEnum[],
  options: Options,
): ProjectReport {
  const enums = project.enums.filter(
    ({ path, origin }) =>
      !path.endsWith('.__enum__') ||
      inFile.some((old) => (old.origin ? old.origin === origin : old.name === '__enum__')),
  );
  const others = { ...project, enums };
  return enums.length === project.enums.length || namesUnknownEnum(others, inFile, options)
    ? project
    : others;
}

const ending = (origin: string, parts: number): string => origin.split('.').slice(-parts).join('.');

/** A migration's copy of an enum never takes the place of the one that the file has from elsewhere. */
export function withoutOldCopies(
  project: ProjectReport,
  inFile: string[],
  warn: (line: string) => void,
): ProjectReport {
  const all = [...project.enums, ...project.problems].map(({ origin }) => origin);
  const isOfMigration = (origin: string): boolean =>
    project.migrations.some((module) => origin.startsWith(`${module}.`));
  const copies = new Set<string>();
  for (const origin of all.filter(isOfMigration)) {
    // The folders in an origin depend on the targets, so a migration is known by its file's name.
    if (inFile.some((old) => ending(old, 2) === ending(origin, 2))) continue;
    const isNamesake = (other: string): boolean => ending(other, 1) === ending(origin, 1);
    const gone = inFile.find((old) => isNamesake(old) && !all.includes(old));
    if (!gone) continue;
    copies.add(origin);
    if (!all.filter(isNamesake).every(isOfMigration)) continue;
    warn(`${gone} is gone, and ${origin} is only a migration's copy of it`);
  }
  return {
    ...project,
    enums: project.enums.filter(({ origin }) => !copies.has(origin)),
    problems: project.problems.filter(({ origin }) => !copies.has(origin)),
  };
}

/** Whether --only or --rename names an enum that the report lacks. */
function namesUnknownEnum(
  project: ProjectReport,
  inFile: ExistingEnum[],
  options: Options,
): boolean {
  const { problems, meanings } = select(project, inFile, options);
  return problems.fatal.length === 0 && meanings.some(isUnknown);
}
