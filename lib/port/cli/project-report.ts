/* Gets Python's report. Where a command of an earlier release needs it, Python is asked a second time. */
import { Failure } from '../failure.js';
import type { ExistingEnum, ExistingFile } from '../model/existing.js';
import { identify } from '../reconcile/identify/identify.js';
import { sortProblems } from '../reconcile/identify/problems.js';
import type { ProjectReport } from '../run/report.js';
import type { Request } from './arguments.js';
import { readProject } from './choose-python.js';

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
  const askAgain = (changes: Partial<Request>): Promise<ProjectReport> =>
    readProject({ ...request, ...changes }, origins, isEnough, () => {});

  let project = await readProject(request, origins, isEnough, tell);
  const withMigrations = project.hasSkippedMigrations && lacksAskedEnums(request, project, inFile);
  if (withMigrations) project = await askAgain({ withMigrations });

  // 0.4.0 refused for a plain file whatever it refused for classes, and named that as missing.
  // --check does not demand of such a file what only a plain run can port.
  const gained = project.enums.filter(({ origin }) => existing?.missing.includes(origin));
  if (!request.check || !request.partial || !request.plain || gained.length === 0) return project;
  const { problems } = await askAgain({ withMigrations, plain: false });
  const refused = problems.filter(({ origin }) => gained.some((each) => each.origin === origin));
  return {
    ...project,
    enums: project.enums.filter(({ origin }) => !refused.some((each) => each.origin === origin)),
    problems: [...project.problems, ...refused],
  };
}

/** Whether the targets gave no enum, or --only or --rename names one that they did not give. */
function lacksAskedEnums(
  request: Request,
  project: ProjectReport,
  inFile: ExistingEnum[],
): boolean {
  const problems = sortProblems(project, inFile, request);
  if (problems.fatal.length > 0) return false;
  try {
    identify(project.enums, inFile, problems, false);
  } catch (error) {
    if (error instanceof Failure) return true;
    throw error;
  }
  return project.enums.length + project.problems.length === 0;
}
