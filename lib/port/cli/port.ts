/*
 * One run of the command, from the request to the exit code: run Python, read the output file,
 * reconcile the two into a model, and then render that or check the file against it.
 */
import { Failure } from '../failure.js';
import type { ExistingFile } from '../model/existing.js';
import { FORMAT } from '../model/format.js';
import { printable } from '../model/syntax.js';
import { readFile } from '../read/file.js';
import { differences } from '../reconcile/compare/differences.js';
import { assertNoEditIsLost, assertNoStrayCode, replacedDocs } from '../reconcile/compare/edits.js';
import { asOfFormat2 } from '../reconcile/compare/older-formats.js';
import { isUpToDate } from '../reconcile/compare/up-to-date.js';
import { identify } from '../reconcile/identify/identify.js';
import { sortProblems, type SortedProblems } from '../reconcile/identify/problems.js';
import { translateFile, type Translation } from '../reconcile/translate/file.js';
import { renderClassFile } from '../render/class-file.js';
import type { ProjectReport } from '../run/report.js';
import { runPython } from '../run/run-python.js';
import type { Request } from './arguments.js';
import {
  describeImportFailures,
  describeLookalikes,
  describeProblems,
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
  const early = readExisting(request);
  const origins = early.existing?.enums.flatMap(({ origin }) => origin ?? []) ?? [];
  const project = await runPython(request, origins);
  // The owner may have saved the file in the meantime.
  const { text, existing } = readExisting(request, early);
  const problems = sortProblems(project, existing?.enums ?? [], request);
  reportProblems(request, project, problems);

  const isOld = check && existing !== undefined && existing.format < FORMAT;
  const reports = isOld ? project.enums.map(asOfFormat2) : project.enums;
  const identified = identify(reports, problems.classes, problems.selection);
  for (const { report } of identified.filter(({ report }) => report.madeWithout)) {
    const outcome = check ? 'is not checked' : 'may differ where that is installed';
    warn(
      `${report.origin} makes do without the missing package ${report.madeWithout}, and ${outcome}`,
    );
  }
  const fresh = translateFile(identified, existing);

  let status = 0;
  if (!output) process.stdout.write(renderClassFile(fresh.file));
  else if (!check) write(output, { text, existing }, fresh);
  else
    status = compare(
      output,
      { text, existing: existing && { ...existing, enums: problems.classes } },
      fresh,
    );
  summaryOf(fresh).forEach(tell);
  return status;
}

function readExisting({ output, check }: Request, earlier?: Output): Output {
  const text = output === undefined ? undefined : readOutput(output);
  if (output === undefined || text === undefined) return {};
  if (text === earlier?.text) return earlier;
  const existing = readFile(output, text);
  if (check) return { text, existing };
  if (!existing) {
    throw new Failure(
      `${output} was not written by pyenum port; delete it, or choose another file with -o`,
    );
  }
  assertNoStrayCode(output, existing);
  return { text, existing };
}

/** Warns of what Python could not do, and stops the run if enums would be missing. */
function reportProblems(
  request: Request,
  project: ProjectReport,
  { fatal, excused }: SortedProblems,
): void {
  const explained = new Set(fatal.filter((each) => each.isModule).map(({ file }) => file));
  const failures = describeImportFailures(
    project.failures.filter(({ file }) => !explained.has(file)),
  );
  const lookalikes = describeLookalikes(project.doubts);
  if (project.enums.length + fatal.length + excused.length === 0) {
    const none = `no enums are defined in ${request.targets.join(', ')}; name the code that defines them`;
    const causes = [...failures, ...lookalikes];
    throw new Failure(...(causes.length > 0 ? causes : [none]));
  }
  for (const line of failures) warn(`${line}; reading the source instead`);
  [...lookalikes, ...describeProblems('check', excused)].forEach(warn);
  if (fatal.length > 0) throw failureFor(fatal, request);
}

function write(path: string, { text, existing }: Output, fresh: Translation): void {
  if (existing) assertNoEditIsLost(path, existing, fresh);
  if (existing && isUpToDate(existing, fresh.file)) return;
  writeOutput(path, renderClassFile(fresh.file), text);
  if (existing) reportReplaced(path, existing, fresh);
}

/** A member or a value that was edited by hand looks just like one that Python has changed. */
function reportReplaced(path: string, existing: ExistingFile, fresh: Translation): void {
  replacedDocs(path, existing, fresh).forEach(warn);
  shortened(differences(existing, fresh).filter((line) => !line.startsWith('added '))).forEach(
    tell,
  );
}

function compare(path: string, { text, existing }: Output, fresh: Translation): number {
  const found = existing ? differences(existing, fresh) : [];
  if (existing && found.length === 0) return 0;
  const absence = text === undefined ? 'does not exist' : 'was not written by pyenum port';
  const state = existing ? 'differs from the Python source' : absence;
  const lines = [`${path} ${state}; run the command without --check`, ...shortened(found)];
  console.log(lines.map(printable).join('\n'));
  return 1;
}
