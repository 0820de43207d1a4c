/* The name that each enum is exported under. */
import { Failure } from '../../failure.js';
import { groupBy } from '../../group-by.js';
import type { EnumReport } from '../../run/report.js';
import { exportName } from '../../model/syntax.js';

/** Something that has its name already. */
export interface Holder {
  readonly name: string;
  readonly origin: string | undefined;
}

/** Modules that every package has, whose names tell no two enums apart. */
const COMMON =
  /^_*(models?|enums?|choices|const|constants|types|typing|base|core|common|schemas?|src)$/;

function ownName({ namedAs, path }: EnumReport): string {
  return exportName(namedAs ?? path.split('.').at(-1)!);
}

function pascalCase(text: string): string {
  const words = text.split(/[^\p{L}\p{N}]+/u);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

/** Ever longer names: after the classes around it, then its telling modules, then all of them. */
function longerNames(report: EnumReport): string[] {
  const classes = report.path.split('.').slice(0, -1);
  const modules = report.module.split('.');
  const name = pascalCase(ownName(report));
  return [modules.filter((module) => !COMMON.test(module)), modules].flatMap((chosen) => {
    const parts = [...chosen, ...classes].map(pascalCase).filter((part) => part !== name);
    return parts.map((_, i) => exportName(parts.slice(-i - 1).join('') + name));
  });
}

/**
 * `fixed` has the names that --rename gives or the output file has. Any other enum has its own name
 * if no other does, and else the shortest longer one that is its alone. `kept` enums hold on to theirs.
 */
export function chooseNames(
  reports: EnumReport[],
  fixed: ReadonlyMap<EnumReport, string>,
  kept: Holder[] = [],
): Map<EnumReport, string> {
  const owners = new Map<string, Pick<Holder, 'origin'>>(kept.map((old) => [old.name, old]));
  const names = new Map<EnumReport, string>();
  function give(report: EnumReport, name: string): void {
    const other = owners.get(name);
    if (other) {
      throw new Failure(
        `${other.origin ?? name} and ${report.origin} would both be ${name}; --rename one`,
      );
    }
    owners.set(name, report);
    names.set(report, name);
  }
  for (const [report, name] of fixed) give(report, name);

  const free = reports.filter((report) => !fixed.has(report));
  const byOwnName = groupBy(free, ownName);
  const keepsOwnName = (report: EnumReport): boolean =>
    byOwnName.get(ownName(report))!.length === 1 && !owners.has(ownName(report));
  const clashing = free.filter((report) => !keepsOwnName(report));
  for (const report of free.filter(keepsOwnName)) give(report, ownName(report));

  const wanted = groupBy(
    clashing.flatMap((report) => [...new Set(longerNames(report))]),
    String,
  );
  for (const report of clashing) {
    const candidates = longerNames(report);
    const isFree = (name: string): boolean => !owners.has(name);
    let name = candidates.find((each) => isFree(each) && wanted.get(each)!.length === 1);
    const stem = candidates.at(-1) ?? ownName(report);
    for (let n = 1; name === undefined; n++) name = [n === 1 ? stem : `${stem}${n}`].find(isFree);
    give(report, name);
  }
  return names;
}
