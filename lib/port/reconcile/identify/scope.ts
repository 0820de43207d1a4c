/* Gets Python's report. Python is asked a second time if only Alembic's migrations can have an enum. */
import { Failure } from '../../failure.js';
import type { ExistingEnum, ExistingFile } from '../../model/existing.js';
import { REMAKE } from '../../model/format.js';
import { identify } from './identify.js';
import { sortProblems } from './problems.js';
import type { ProjectReport } from '../../run/report.js';
import type { Request } from '../../cli/arguments.js';
import { readProject } from '../../cli/choose-python.js';

export async function reportFor(
  request: Request,
  existing: ExistingFile | undefined,
  tell: (line: string) => void,
): Promise<ProjectReport> {
  const inFile = existing?.enums ?? [];
  const origins = inFile.flatMap(({ origin }) => origin ?? []);
  function isEnough(report: ProjectReport): boolean {
    const { fatal, kept } = sortProblems(report, inFile, request);
    return fatal.length === 0 && report.enums.length + kept.size > 0;
  }
  const first = { ...request, judgedAsClasses: judgedAsClasses(request, existing) };
  let project = await readProject(first, origins, isEnough, tell);
  const isEmpty = project.enums.length + project.problems.length === 0;
  if (project.hasSkippedMigrations && (isEmpty || namesUnknownEnum(request, project, inFile))) {
    project = await readProject({ ...first, withMigrations: true }, origins, isEnough, () => {});
  }
  return withoutOldCopies(withoutGraphene(request, project, inFile), origins, tell);
}

/**
 * Version 0.4.0 left out of a plain file every enum that it could not port as a class. A file that
 * it may have written must still pass --check, so those enums are held to the same rule.
 */
function judgedAsClasses(request: Request, existing: ExistingFile | undefined): string[] {
  const { check, partial, native, labels, byName } = request;
  const hasNewerOptions = native || labels || byName.length > 0;
  if (!check || !partial || hasNewerOptions || !existing?.isPlain) return [];
  return existing.format === 4 && !existing.head.includes(REMAKE) ? existing.missing : [];
}

/**
 * Graphene 2 keeps a real enum as `__enum__`, in a class that only imitates one. Earlier releases ported
 * that, so it stays where the file has it or the arguments name it.
 */
function withoutGraphene(
  request: Request,
  project: ProjectReport,
  inFile: ExistingEnum[],
): ProjectReport {
  const enums = project.enums.filter(
    ({ path, origin }) =>
      !path.endsWith('.__enum__') ||
      inFile.some((old) => (old.origin ? old.origin === origin : old.name === '__enum__')),
  );
  const others = { ...project, enums };
  return enums.length === project.enums.length || namesUnknownEnum(request, others, inFile)
    ? project
    : others;
}

const ending = (origin: string, parts: number): string => origin.split('.').slice(-parts).join('.');

/** A migration's copy of an enum never takes the place of the one that the file has from elsewhere. */
function withoutOldCopies(
  project: ProjectReport,
  inFile: string[],
  tell: (line: string) => void,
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
    tell(`warning: ${gone} is gone, and ${origin} is only a migration's copy of it`);
  }
  return {
    ...project,
    enums: project.enums.filter(({ origin }) => !copies.has(origin)),
    problems: project.problems.filter(({ origin }) => !copies.has(origin)),
  };
}

/** Whether --only or --rename names an enum that the report lacks. */
function namesUnknownEnum(
  request: Request,
  project: ProjectReport,
  inFile: ExistingEnum[],
): boolean {
  const problems = sortProblems(project, inFile, { ...request, byName: [] });
  if (problems.fatal.length > 0) return false;
  try {
    identify(project.enums, inFile, problems, false);
    return false;
  } catch (error) {
    if (error instanceof Failure) return true;
    throw error;
  }
}
