/*
 * One run of the command, from the request to the exit code: run Python, read the output file,
 * reconcile the two into a model, and then render that or check the file against it.
 */
import { Failure } from '../failure.js';
import type { ExistingFile } from '../model/existing.js';
import type { PortedFile } from '../model/file.js';
import { REMAKE } from '../model/format.js';
import { printable } from '../model/syntax.js';
import { readFile } from '../read/file.js';
import { differences } from '../reconcile/compare/differences.js';
import { assertNoEditIsLost, assertNoStrayCode, replacedDocs } from '../reconcile/compare/edits.js';
import { asOfFormat } from '../reconcile/compare/older-formats.js';
import { isUpToDate } from '../reconcile/compare/up-to-date.js';
import { identify } from '../reconcile/identify/identify.js';
import { withCurrentOrigins } from '../reconcile/identify/origins.js';
import type { SortedProblems } from '../reconcile/identify/problems.js';
import {
  isEnough,
  judgedAsClasses,
  needsMigrations,
  withoutGraphene,
  withoutOldCopies,
} from '../reconcile/identify/scope.js';
import { select } from '../reconcile/identify/selection.js';
import { translateFile, type Translation } from '../reconcile/translate/file.js';
import { assertKeptEnumsCompile } from '../reconcile/translate/kept.js';
import { renderClassFile } from '../render/class-file.js';
import { renderPlainFile } from '../render/plain-file.js';
import type { ProjectReport } from '../run/report.js';
import type { Request } from './arguments.js';
import { readProject } from './choose-python.js';
import {
  describeFallbacks,
  describeIdleExclusions,
  describeImportFailures,
  describeLocalValues,
  describeLookalikes,
  describeOldPython,
  describePassedOver,
  describeRecovered,
  describeUnapplied,
  describeUnsentValues,
  failureFor,
  shortened,
  summaryOf,
} from './messages.js';
import { readOutput, writeOutput } from './output-file.js';

const tell = (line: string): void => console.error(printable(line));
const warn = (line: string): void => tell(`warning: ${line}`);

/** The file that -o names. */
interface Output {
  /** Undefined if there is no such file. */
  readonly text?: string;
  /** Undefined too for a file that the command did not write, which only --check may be given. */
  readonly existing?: ExistingFile;
}

export async function port(request: Request): Promise<number> {
  const { output, check } = request;
  process.chdir(request.folder);
  const early = readExisting(request);
  const project = await reportFor(request, early.existing);
  // The owner may have saved the file in the meantime.
  const { text, existing: saved } = readExisting(request, early);
  const existing = saved && withCurrentOrigins(saved, project, request);
  const fresh = reconcile(request, project, existing);

  let status = 0;
  if (!output) process.stdout.write(render(fresh.file));
  else if (check) status = compare(output, { text, existing }, fresh, project, request);
  else write(output, { text, existing }, saved, fresh);
  summaryOf(fresh, check).forEach(tell);
  return status;
}

/** Python is asked a second time if the request needs the migrations. */
async function reportFor(request: Request, existing?: ExistingFile): Promise<ProjectReport> {
  const inFile = existing?.enums ?? [];
  const origins = inFile.flatMap(({ origin }) => origin ?? []);
  const suffices = (report: ProjectReport): boolean => isEnough(report, inFile, request);
  const first = { ...request, judgedAsClasses: judgedAsClasses(request, existing) };
  let project = await readProject(first, origins, suffices, tell);
  if (needsMigrations(project, inFile, request)) {
    project = await readProject({ ...first, withMigrations: true }, origins, suffices, () => {});
  }
  return withoutOldCopies(withoutGraphene(project, inFile, request), origins, warn);
}

function readExisting({ output, check, plain, native }: Request, earlier?: Output): Output {
  const text = output === undefined ? undefined : readOutput(output);
  if (output === undefined || text === undefined) return {};
  if (text === earlier?.text) return earlier;
  const existing = readFile(output, text);
  if (existing && existing.isPlain !== plain) {
    const isNative = plain ? native : existing.enums.some(({ base }) => base === 'enum');
    const flag = isNative ? '--native' : '--plain';
    const advice = plain ? `has classes; leave out ${flag}` : `is plain; add ${flag}`;
    throw new Failure(`${output} ${advice}, or choose another file with -o`);
  }
  if (check) return { text, existing };
  if (!existing) {
    throw new Failure(
      `${output} was not written by pyenum port; delete it, or choose another file with -o`,
    );
  }
  if (!plain) assertNoStrayCode(output, existing);
  return { text, existing };
}

/** Makes the model of what the file should declare, and warns of all that it lacks. */
function reconcile(request: Request, project: ProjectReport, existing?: ExistingFile): Translation {
  const { check, only, plain } = request;
  const inFile = existing?.enums ?? [];
  const reports = check && existing ? asOfFormat(existing, project.enums, !!only) : project.enums;
  const selection = select({ ...project, enums: reports }, inFile, request);
  const { problems } = selection;
  describeIdleExclusions(project).forEach(warn);
  reportProblems(request, project, problems);

  const { enums: identified, meanings } = identify(selection, reports, inFile, request);
  const isAllMissing = identified.length + problems.kept.size === 0;
  if (isAllMissing && !check) throw failureFor(problems.missing, project, request);
  [
    ...describePassedOver(problems, check),
    ...describeUnapplied(meanings, identified),
    ...describeOldPython(project),
    ...describeFallbacks(identified, check),
    ...describeLocalValues(identified),
    ...(plain ? describeUnsentValues(identified) : []),
  ].forEach(warn);
  return translateFile(identified, problems, existing, request);
}

/** Tells what Python could not do, and stops the run if enums would be missing. */
function reportProblems(request: Request, project: ProjectReport, problems: SortedProblems): void {
  const { fatal, stale, missing } = problems;
  const relevant = [...fatal, ...stale, ...missing];
  const explained = new Set(relevant.filter((each) => each.isModule).map(({ file }) => file));
  const failures = project.failures.filter(({ file }) => !explained.has(file));
  const lookalikes = describeLookalikes(project.lookalikes);
  if (project.enums.length + relevant.length === 0) {
    const none = `no enum was found in ${request.targets.join(', ')}`;
    const causes = [
      ...describeImportFailures(failures),
      ...lookalikes,
      ...describeOldPython(project),
    ];
    throw new Failure(causes.length > 0 ? none : `${none}; name the code that has them`, ...causes);
  }
  describeRecovered(failures.filter(({ isRecovered }) => isRecovered)).forEach(tell);
  for (const line of describeImportFailures(failures.filter(({ isRecovered }) => !isRecovered))) {
    warn(`${line}; reading the source instead`);
  }
  lookalikes.forEach(warn);
  if (fatal.length > 0) throw failureFor(fatal, project, request);
}

const render = (file: PortedFile): string =>
  file.isPlain ? renderPlainFile(file) : renderClassFile(file);

/** `saved` is the existing file before its origins were brought up to date. */
function write(
  path: string,
  { text, existing }: Output,
  saved: ExistingFile | undefined,
  fresh: Translation,
): void {
  if (existing && !existing.isPlain) assertNoEditIsLost(path, existing, fresh);
  assertKeptEnumsCompile(fresh.file);
  if (saved && isUpToDate(saved, fresh.file)) return;
  writeOutput(path, render(fresh.file), text);
  if (existing) reportReplaced(path, existing, fresh);
}

/** A member or a value that was edited by hand looks just like one that Python has changed. */
function reportReplaced(path: string, existing: ExistingFile, fresh: Translation): void {
  replacedDocs(path, existing, fresh).forEach(warn);
  const replaced = differences(existing, fresh).filter((line) => !line.startsWith('added '));
  shortened(replaced).forEach(tell);
}

/** The names of the enums that differ, and that Pyodide may have got wrong or missed. */
function blamedOnPyodide(
  existing: ExistingFile,
  fresh: Translation,
  { isFromPyodide, lookalikes }: ProjectReport,
): string[] {
  if (!isFromPyodide) return [];
  const suspects = [
    ...fresh.enums.filter(({ report }) => report.localValues.some((each) => each.isOfPyodide)),
    ...existing.enums.filter((old) => lookalikes.some(({ origin }) => origin === old.origin)),
  ];
  const count = (leftOut?: string): number =>
    differences(
      { ...existing, enums: existing.enums.filter(({ name }) => name !== leftOut) },
      { ...fresh, enums: fresh.enums.filter(({ name }) => name !== leftOut) },
    ).length;
  const total = count();
  return suspects.map(({ name }) => name).filter((name) => count(name) < total);
}

function compare(
  path: string,
  { text, existing }: Output,
  fresh: Translation,
  project: ProjectReport,
  { remake }: Request,
): number {
  const found = existing ? differences(existing, fresh) : [];
  if (existing && found.length === 0) return 0;
  const absence = text === undefined ? 'does not exist' : 'was not written by pyenum port';
  const state = existing ? 'differs from the Python source' : absence;
  // These arguments may lack an --only that the file was made with.
  const saved = remake ? undefined : existing?.head.split(REMAKE)[1]?.split('\n')[0];
  const blamed = existing ? blamedOnPyodide(existing, fresh, project) : [];
  let advice = 'run the command without --check';
  if (saved) advice = `it was made from saved arguments, so run ${saved}`;
  if (blamed.length > 0) {
    advice = `Pyodide may be wrong about ${blamed.join(', ')}, so check with a real Python`;
  }
  const lines = [`${path} ${state}; ${advice}`, ...shortened(found)];
  console.log(lines.map(printable).join('\n'));
  return 1;
}
