/* One run of the command, from the request to the exit code. */
import type { Request } from './arguments.js';
import { differences } from '../reconcile/compare/differences.js';
import { assertNoEditIsLost, assertNoStrayCode, replacedDocs } from '../reconcile/compare/edits.js';
import { asOfFormat2 } from '../reconcile/compare/older-formats.js';
import { readOutput, writeOutput } from './output-file.js';
import { findPredecessors } from '../reconcile/identify/predecessors.js';
import {
  assertNoConflict,
  findMarker,
  readPortedFile,
  type PortedClass,
  type PortedFile,
} from '../read/file.js';
import { isSameButForLayout } from '../reconcile/compare/up-to-date.js';
import { Failure } from '../failure.js';
import {
  count,
  describeDoubts,
  describeFailures,
  describeProblems,
  failureFor,
  relevantProblems,
  uncheckable,
  withoutExcused,
} from './messages.js';
import { FORMAT } from '../model/format.js';
import type { EnumReport, ProjectReport } from '../run/report.js';
import { readProject } from '../run/run-python.js';
import { resolveRenames, selectOnly } from '../reconcile/identify/selection.js';
import { chooseNames } from '../reconcile/identify/names.js';
import { printable } from '../model/syntax.js';
import { writeModule, type Module } from '../reconcile/translate/file.js';

const SHOWN_DIFFERENCES = 100;

const tell = (line: string): void => console.error(printable(line));
const warn = (line: string): void => tell(`warning: ${line}`);

/** The file that -o names. */
interface Output {
  /** Undefined if there is no such file. */
  readonly text?: string;
  /** Undefined too for a file that the command did not write, which only --check may be given. */
  readonly existing?: PortedFile;
}

export async function port(request: Request): Promise<number> {
  const { output, check } = request;
  const early = readExisting(request);
  const origins = early.existing?.classes.flatMap(({ origin }) => origin ?? []) ?? [];
  const project = await readProject(request, origins);
  // The owner may have saved the file in the meantime.
  const { text, existing } = readExisting(request, early);
  const { classes, excused } = reportFindings(request, project, existing?.classes ?? []);

  const isOld = check && existing !== undefined && existing.format < FORMAT;
  const enums = isOld ? project.enums.map(asOfFormat2) : project.enums;
  const { reports, names, predecessors } = identify(
    withoutExcused(request, excused, existing?.classes ?? []),
    enums,
    classes,
  );
  for (const { origin, madeWithout } of reports.filter((report) => report.madeWithout)) {
    const outcome = check ? 'is not checked' : 'may differ where that is installed';
    warn(`${origin} makes do without the missing package ${madeWithout}, and ${outcome}`);
  }
  const module = writeModule(reports, names, predecessors, existing);

  let status = 0;
  if (!output) process.stdout.write(module.source);
  else if (check)
    status = compare(output, { text, existing: existing && { ...existing, classes } }, module);
  else if (!existing) writeOutput(output, module.source, text);
  else if (text !== module.source) {
    const fresh = readPortedFile(output, module.source);
    const successors = new Map([...predecessors].map(([report, old]) => [old, names.get(report)!]));
    assertNoEditIsLost(output, existing, fresh, successors);
    if (!isSameButForLayout(existing, fresh)) writeOutput(output, module.source, text);
    replacedDocs(output, existing, fresh, successors).forEach(warn);
    // A member or a value that was edited by hand looks just like one that Python has changed.
    const replaced = differences(existing, fresh, module.allowances).filter(
      (line) => !line.startsWith('added '),
    );
    shortened(replaced).forEach(tell);
  }
  module.notes.forEach(tell);
  tell(summary(reports, module.notes));
  return status;
}

function readExisting({ output, check }: Request, earlier?: Output): Output {
  const text = output === undefined ? undefined : readOutput(output);
  if (output === undefined || text === undefined) return {};
  if (text === earlier?.text) return earlier;
  assertNoConflict(output, text);
  if (findMarker(text) === undefined) {
    if (check) return { text };
    throw new Failure(
      `${output} was not written by pyenum port; delete it, or choose another file with -o`,
    );
  }
  const existing = readPortedFile(output, text);
  if (!check) assertNoStrayCode(output, existing);
  return { text, existing };
}

/** Gives the file's classes, without those that --check has to pass over. */
function reportFindings(request: Request, project: ProjectReport, classes: PortedClass[]) {
  const problems = relevantProblems(project, request.only, classes);
  const { excused, skipped } = uncheckable(request.check ? problems : [], classes);
  const fatal = problems.filter((problem) => !excused.includes(problem));
  const explained = new Set(fatal.filter((each) => each.isModule).map(({ file }) => file));
  const failures = describeFailures(project.failures.filter(({ file }) => !explained.has(file)));
  const doubts = describeDoubts(project.doubts);
  if (project.enums.length === 0 && problems.length === 0) {
    const none = `no enums are defined in ${request.targets.join(', ')}; name the code that defines them`;
    const causes = [...failures, ...doubts];
    throw new Failure(...(causes.length > 0 ? causes : [none]));
  }
  for (const line of failures) warn(`${line}; reading the source instead`);
  [...doubts, ...describeProblems('check', excused)].forEach(warn);
  if (fatal.length > 0) throw failureFor(fatal, request);
  return { classes: classes.filter((each) => !skipped.has(each)), excused };
}

/** The enums to port, each with its name and the class that it was in the existing file. */
function identify({ only, renames }: Request, enums: EnumReport[], classes: PortedClass[]) {
  const inFile = new Map(classes.map(({ origin, name }) => [origin, name]));
  const knownAs = new Map(
    [...chooseNames(enums, new Map())].map(([report, name]) => [
      report,
      inFile.get(report.origin) ?? name,
    ]),
  );
  const renamed = resolveRenames(renames, enums, knownAs);
  const reports = only ? selectOnly(only, enums, new Map([...knownAs, ...renamed])) : enums;
  const predecessors = findPredecessors(reports, classes, renamed);
  const fixed = new Map<EnumReport, string>();
  for (const report of reports) {
    const name = renamed.get(report) ?? predecessors.get(report)?.name;
    if (name !== undefined) fixed.set(report, name);
  }
  return { reports, names: chooseNames(reports, fixed), predecessors };
}

function compare(path: string, { text, existing }: Output, module: Module): number {
  if (!existing) {
    const state = text === undefined ? 'does not exist' : 'was not written by pyenum port';
    console.log(printable(`${path} ${state}; run the command without --check`));
    return 1;
  }
  const found = differences(existing, readPortedFile(path, module.source), module.allowances);
  if (found.length === 0) return 0;
  const lines = [
    `${path} differs from the Python source; run the command without --check`,
    ...shortened(found),
  ];
  console.log(lines.map(printable).join('\n'));
  return 1;
}

function shortened(lines: string[]): string[] {
  const rest = lines.length - SHOWN_DIFFERENCES;
  return [...lines.slice(0, SHOWN_DIFFERENCES), ...(rest > 0 ? [`and ${rest} more`] : [])];
}

function summary(reports: EnumReport[], notes: string[]): string {
  const members = reports
    .flatMap((report) => report.members)
    .filter((each) => !('aliasOf' in each));
  return [
    count(reports.length, 'enum'),
    count(members.length, 'member'),
    count(new Set(reports.map(({ module }) => module)).size, 'module'),
    count(notes.length, 'note'),
  ].join(', ');
}
