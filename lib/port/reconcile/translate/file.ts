/* Turns Python's report into the model of a file, with all that the owner wrote in the existing one. */
import type { ExistingEnum, ExistingFile } from '../../model/existing.js';
import { importsFor, type PortedEnum, type PortedFile } from '../../model/file.js';
import { FORMAT, headlineFor, NATIVE_FORMAT } from '../../model/format.js';
import { className, printable } from '../../model/syntax.js';
import type { EnumReport, Problem } from '../../run/report.js';
import type { Identified } from '../identify/identify.js';
import type { SortedProblems } from '../identify/problems.js';
import type { Options } from '../options.js';
import { draftEnum, type Translated } from './enum.js';
import { headFor, plainHeadFor } from './head.js';
import { declaredAs, keptEnum } from './kept.js';
import { membersOf } from './members.js';
import { draftPlainEnum } from './plain-enum.js';
import { flatten, type Declared } from './values.js';

export interface Translation {
  readonly file: PortedFile;
  /** Each of its enums that Python gave, with what it was made of. */
  readonly enums: (Identified & Translated)[];
  /** What became of the others. */
  readonly problems: SortedProblems;
}

/** The origins of the enums whose members it holds. */
function dependenciesOf(report: EnumReport): string[] {
  return membersOf(report)
    .flatMap(({ value, valueAliases, attributes }) => [
      value,
      ...valueAliases,
      ...attributes.map(([, each]) => each),
    ])
    .flatMap(flatten)
    .flatMap((part) => ('enum' in part ? [part.enum] : []));
}

/** Each enum after those that it refers to, as far as no cycle prevents it. */
function inDependencyOrder(enums: Identified[]): Identified[] {
  const waiting = new Map(enums.map((each) => [each.report.origin, each]));
  const ordered: Identified[] = [];
  function add(origin: string): void {
    const next = waiting.get(origin);
    if (!next) return;
    waiting.delete(origin);
    dependenciesOf(next.report).forEach(add);
    ordered.push(next);
  }
  for (const { report } of enums) add(report.origin);
  return ordered;
}

/** Each kept enum goes after all that were before it, since it may hold their members. */
function withKept(
  enums: Translation['enums'],
  kept: Map<ExistingEnum, PortedEnum>,
  classes: ExistingEnum[],
): PortedEnum[] {
  const successors = new Map(enums.map(({ predecessor, ported }) => [predecessor, ported]));
  const all = enums.map(({ ported }) => ported);
  let position = 0;
  for (const old of classes) {
    if (kept.has(old)) all.splice(position++, 0, kept.get(old)!);
    else position = Math.max(position, all.indexOf(successors.get(old)!) + 1);
  }
  return all;
}

export function translateFile(
  identified: Identified[],
  problems: SortedProblems,
  existing: ExistingFile | undefined,
  options: Options,
): Translation {
  const { plain: isPlain, remake } = options;
  const classes = existing?.enums ?? [];
  const kept = new Map([...problems.kept].map(([old, problem]) => [old, keptEnum(old, problem)]));
  const taken = new Set([
    ...identified.map(({ name }) => name),
    ...[...kept.keys()].map(({ local }) => local),
  ]);
  // An owner who has replaced one static block uses a tool that refuses them.
  const avoidsBlocks = classes.some(({ sealsAfter }) => sealsAfter);
  const scope = new Map<string, Declared>();
  const drafts = inDependencyOrder(identified).map((each) => {
    const { report, name, predecessor } = each;
    const local = className(name, taken);
    taken.add(local);
    const sealsAfter = !!predecessor?.sealsAfter || (avoidsBlocks && !predecessor?.hasOwnStatics);
    const plan = { ...each, local, sealsAfter };
    const draft = isPlain ? draftPlainEnum(plan, options) : draftEnum(plan, scope);
    scope.set(report.origin, draft);
    return { each, draft };
  });

  // Only methods may name a kept enum, since it may stand anywhere in the file.
  for (const each of kept.values()) scope.set(each.origin!, declaredAs(each));
  const enums = drafts.map(({ each, draft }) => ({ ...each, ...draft.finish(scope) }));
  const all = withKept(enums, kept, classes);
  const format = all.some(({ base, labels }) => base === 'enum' || labels) ? NATIVE_FORMAT : FORMAT;
  const headline = headlineFor(format, isPlain, remake);
  const file = {
    format,
    isPlain,
    head: isPlain ? plainHeadFor(headline, existing) : headFor(headline, importsFor(all), existing),
    missing: problems.missing.map(nameOfMissing),
    enums: all,
    functions: isPlain ? undefined : (existing?.functions ?? ''),
  };
  return { file, enums, problems };
}

/** See `PortedFile.missing`. */
export const nameOfMissing = ({ origin, isModule }: Problem): string =>
  printable(isModule ? `${origin}.*` : origin);
