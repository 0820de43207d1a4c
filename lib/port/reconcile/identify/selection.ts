/* Which enums the names in --only, --rename and --by-name mean. */
import { Failure } from '../../failure.js';
import type { ExistingEnum } from '../../model/existing.js';
import { endsIn } from '../../model/dotted.js';
import type { EnumReport, Problem, ProjectReport } from '../../run/report.js';
import type { Options } from '../options.js';
import { chooseNames } from './names.js';
import { sortProblems, type SortedProblems } from './problems.js';

const SHOWN = 20;

type Names = ReadonlyMap<EnumReport, string>;

/** A name in an option, and what it means. */
export interface Meaning {
  readonly option: '--only' | '--rename' | '--by-name';
  readonly name: string;
  readonly enums: EnumReport[];
  /** The enums of that name that cannot be ported or, if nothing has it, the modules that may. */
  readonly problems: Problem[];
  /** Only earlier releases gave the enum that name, which depends on the order of loading. */
  readonly isFormer?: boolean;
}

export interface Selection {
  /** The enums to port. */
  readonly reports: EnumReport[];
  readonly problems: SortedProblems;
  readonly renamed: Names;
  /** Those of the names in --rename, in its order, and then of those in --only. */
  readonly meanings: Meaning[];
  /** `names` are those that the enums have got since. */
  meaningOf(option: Meaning['option'], name: string, names: Names): Meaning;
}

export const isUnknown = ({ enums, problems }: Meaning): boolean =>
  enums.length + problems.length === 0;

export function select(
  project: ProjectReport,
  classes: ExistingEnum[],
  options: Options,
): Selection {
  const inFile = new Map(classes.map(({ origin, name }) => [origin, name]));
  const unsaved = chooseNames(project.enums, new Map());
  const newNames = new Map<string, string>();

  function meaningOf(option: Meaning['option'], name: string, names?: Names): Meaning {
    const nameOf = (origin: string): string | undefined =>
      (option !== '--rename' && newNames.get(origin)) || inFile.get(origin);
    const tests: ((each: EnumReport) => boolean)[] = [
      ({ origin }) => origin === name,
      ({ origin, namedAs }) => endsIn(origin, name) || namedAs === name,
      (each) => name === (names?.get(each) ?? nameOf(each.origin) ?? unsaved.get(each)),
    ];
    const enums =
      tests.map((test) => project.enums.filter(test)).find(({ length }) => length) ?? [];
    const problems = project.problems.filter(
      ({ origin, isModule }) => !isModule && (endsIn(origin, name) || nameOf(origin) === name),
    );
    if (enums.length + problems.length > 0) return { option, name, enums, problems };
    const former = formerlyCalled(name, project.enums);
    if (former.length > 0) return { option, name, enums: former, problems, isFormer: true };
    return { option, name, enums, problems: project.problems.filter(({ isModule }) => isModule) };
  }

  /** Of several services' enums, it means the one that has the new name, or that it used to mean. */
  function meaningOfRename([from, to]: [string, string]): Meaning {
    const meaning = meaningOf('--rename', from);
    const namesakes = meaning.enums.filter(({ formerModule }) => formerModule);
    if (namesakes.length < 2) return meaning;
    const holder = namesakes.find(({ origin }) => inFile.get(origin) === to);
    if (holder) return { ...meaning, enums: [holder] };
    const former = formerlyCalled(from, project.enums);
    return former.length === 1 ? { ...meaning, enums: former, isFormer: true } : meaning;
  }

  const renames = options.renames.map(meaningOfRename);
  const renamed = new Map<EnumReport, string>();
  options.renames.forEach(([, to], i) => {
    const { enums, problems } = renames[i]!;
    for (const { origin } of [...enums, ...problems]) newNames.set(origin, to);
    if (enums.length === 1) renamed.set(enums[0]!, to);
  });
  const only = options.only?.map((name) => meaningOf('--only', name));
  const chosen = new Set(only?.flatMap(({ enums, problems }) => [...enums, ...problems]));
  const isChosen = (each: EnumReport | Problem): boolean => !only || chosen.has(each);
  return {
    reports: project.enums.filter(isChosen),
    problems: sortProblems(project.problems.filter(isChosen), project.enums, classes, options),
    renamed,
    meanings: [...renames, ...(only ?? [])],
    meaningOf,
  };
}

/** The enums that had this name or origin up to version 0.6.0, and have another now. */
function formerlyCalled(name: string, enums: EnumReport[]): EnumReport[] {
  const former = enums.map((each) => ({ ...each, module: each.formerModule ?? each.module }));
  const names = chooseNames(former, new Map());
  return enums.filter(
    ({ formerModule, path }, i) =>
      formerModule && (endsIn(`${formerModule}.${path}`, name) || names.get(former[i]!) === name),
  );
}

function listed(names: string[]): string {
  const sorted = [...new Set(names)].sort();
  return sorted.slice(0, SHOWN).join(', ') + (sorted.length > SHOWN ? ', ...' : '');
}

/** Stops the run for a name that means nothing, or more than its option can take. */
export function assertResolved(meaning: Meaning, reports: EnumReport[]): void {
  const { option, name, enums } = meaning;
  if (option === '--rename' && enums.length > 1) {
    const choices = listed(enums.map(({ origin }) => origin));
    throw new Failure(`--rename ${name} fits several enums; choose from ${choices}`);
  }
  if (!isUnknown(meaning)) return;
  // In Django, one writes `billing.Status` for `billing.models.Status`.
  const namesakes = reports.filter(({ path }) => name.endsWith(`.${path}`));
  const choices = listed(
    namesakes.length > 0 ? namesakes.map(({ origin }) => origin) : reports.map(({ path }) => path),
  );
  throw new Failure(`${option} names ${name}, which is not defined; choose from ${choices}`);
}
