/* One run of the command, from the request to the exit code. */
import type { Request } from './arguments.js';
import { differences } from './existing/differences.js';
import { readOutput, writeOutput } from './existing/output-file.js';
import { findPredecessors } from './existing/predecessors.js';
import {
  findMarker,
  readPortedFile,
  type PortedClass,
  type PortedFile,
} from './existing/read-file.js';
import { Failure } from './failure.js';
import type { EnumReport, ImportFailure } from './run/report.js';
import { readProject } from './run/run-python.js';
import { resolveRenames, selectOnly } from './selection.js';
import { chooseNames } from './write/names.js';
import { printable } from './write/syntax.js';
import { writeModule, type Module } from './write/write-module.js';

const SHOWN_DIFFERENCES = 100;

const tell = (line: string): void => console.error(printable(line));

export async function port(request: Request): Promise<number> {
  const { output, check } = request;
  const text = output === undefined ? undefined : readOutput(output);
  const existing = text === undefined ? undefined : readExisting(output!, text, check);
  const { enums, failures } = await readProject(request);
  reportFailures(failures);
  if (enums.length === 0) {
    throw new Failure(
      `no enums are defined in ${request.targets.join(', ')}; name the code that defines them`,
    );
  }

  const { reports, names, predecessors } = identify(request, enums, existing?.classes ?? []);
  if (existing && !check) assertNoCodeIsLost(output!, existing, new Set(predecessors.values()));
  const module = writeModule(reports, names, predecessors, existing);

  let status = 0;
  if (!output) process.stdout.write(module.source);
  else if (check) status = compare(output, text === undefined, existing, module);
  else if (text !== module.source) writeOutput(output, module.source);
  module.notes.forEach(tell);
  tell(summary(reports, module.notes));
  return status;
}

/** Undefined for a file that the command did not write, which only --check may be given. */
function readExisting(path: string, text: string, check: boolean): PortedFile | undefined {
  if (findMarker(text) === undefined) {
    if (check) return undefined;
    throw new Failure(
      `${path} was not written by pyenum port; delete it, or choose another file with -o`,
    );
  }
  const existing = readPortedFile(path, text);
  const [line] = existing.strayLines;
  if (check || line === undefined) return existing;
  const advice =
    existing.format === 1
      ? 'take it out, run the command, and put it into one of the marked places that the file then has'
      : 'move it into one of them';
  throw new Failure(
    `${path}, line ${line}: this code is outside the marked places, and would be lost; ${advice}`,
  );
}

function reportFailures(failures: ImportFailure[]): void {
  const describe = ({ module, cause }: ImportFailure): string =>
    `cannot import ${module}: ${cause}`;
  const fatal = failures.filter(({ isRequired }) => isRequired);
  for (const failure of failures) {
    if (!failure.isRequired) tell(`warning: ${describe(failure)}`);
  }
  if (fatal.length === 0) return;
  const lines = fatal.map(describe);
  if (fatal.some(({ isNamed }) => !isNamed)) {
    lines.push(
      'nothing was written, since enums would be missing; correct the above, or use --exclude',
    );
  }
  throw new Failure(...lines);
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

function assertNoCodeIsLost(path: string, { classes }: PortedFile, kept: Set<PortedClass>): void {
  const lost = classes.filter((each) => each.ownCode.trim() && !kept.has(each));
  if (lost.length === 0) return;
  throw new Failure(
    ...lost.map(
      ({ name }) => `${name} is no longer among the enums, but ${path} has your code in it`,
    ),
    `nothing was written; move that code out or, if the enum was renamed, use --rename NewName=${lost[0]!.name}`,
  );
}

function compare(
  path: string,
  isMissing: boolean,
  existing: PortedFile | undefined,
  module: Module,
): number {
  if (!existing) {
    const state = isMissing ? 'does not exist' : 'was not written by pyenum port';
    console.log(printable(`${path} ${state}; run the command without --check`));
    return 1;
  }
  const found = differences(existing, readPortedFile(path, module.source), module.allowances);
  if (found.length === 0) return 0;
  const rest = found.length - SHOWN_DIFFERENCES;
  const lines = [
    `${path} differs from the Python source; run the command without --check`,
    ...found.slice(0, SHOWN_DIFFERENCES),
    ...(rest > 0 ? [`and ${rest} more`] : []),
  ];
  console.log(lines.map(printable).join('\n'));
  return 1;
}

function summary(reports: EnumReport[], notes: string[]): string {
  const count = (number: number, noun: string): string =>
    `${number} ${noun}${number === 1 ? '' : 's'}`;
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
