/* Turns Python's report into the model of a file, with all that the owner wrote in the existing one. */
import type { ExistingFile } from '../../model/existing.js';
import { importsFor, type PortedFile } from '../../model/file.js';
import { FORMAT } from '../../model/format.js';
import { className } from '../../model/syntax.js';
import type { EnumReport } from '../../run/report.js';
import type { Identified } from '../identify/identify.js';
import { draftEnum, type Draft, type Translated } from './enum.js';
import { headFor } from './head.js';
import { membersOf } from './members.js';
import { flatten } from './values.js';

export interface Translation {
  readonly file: PortedFile;
  /** Each of its enums, with what it was made of. */
  readonly enums: (Identified & Translated)[];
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

export function translateFile(
  identified: Identified[],
  existing: ExistingFile | undefined,
): Translation {
  const ordered = inDependencyOrder(identified);
  const taken = new Set(identified.map(({ name }) => name));
  // An owner who has replaced one static block uses a tool that refuses them.
  const avoidsBlocks = !!existing?.enums.some(({ sealsAfter }) => sealsAfter);
  const drafts = new Map<string, Draft>();
  for (const { report, name, predecessor } of ordered) {
    const local = className(name, taken);
    taken.add(local);
    const sealsAfter = !!predecessor?.sealsAfter || (avoidsBlocks && !predecessor?.hasOwnStatics);
    drafts.set(report.origin, draftEnum({ report, name, local, predecessor, sealsAfter }, drafts));
  }

  const enums = ordered.map((each) => ({
    ...each,
    ...drafts.get(each.report.origin)!.finish(drafts),
  }));
  const ported = enums.map((each) => each.ported);
  const head = headFor(importsFor(ported), existing);
  return {
    file: { format: FORMAT, head, enums: ported, functions: existing?.functions ?? '' },
    enums,
  };
}
