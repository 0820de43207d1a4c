/* Which enums the names in --only, --rename and --by-name mean. */
import { Failure } from '../../failure.js';
import { isFlag } from '../../model/file.js';
import type { EnumReport } from '../../run/report.js';

const SHOWN = 20;

function listed(names: string[]): string {
  const sorted = [...new Set(names)].sort();
  return sorted.slice(0, SHOWN).join(', ') + (sorted.length > SHOWN ? ', ...' : '');
}

/** The enums whose origin ends in the dotted name, or else those that are ported under it. */
function meantBy(
  name: string,
  option: string,
  reports: EnumReport[],
  names?: ReadonlyMap<EnumReport, string>,
): EnumReport[] {
  const exact = reports.filter(({ origin }) => origin === name);
  const byEnding = reports.filter(
    (each) => each.origin.endsWith(`.${name}`) || each.namedAs === name,
  );
  const byNewName = reports.filter((report) => names?.get(report) === name);
  const found = [exact, byEnding, byNewName].find((list) => list.length > 0);
  if (found) return found;
  // In Django, one writes `billing.Status` for `billing.models.Status`.
  const namesakes = reports.filter(({ path }) => name.endsWith(`.${path}`));
  const choices = listed(
    namesakes.length > 0 ? namesakes.map(({ origin }) => origin) : reports.map(({ path }) => path),
  );
  throw new Failure(`${option} names ${name}, which is not defined; choose from ${choices}`);
}

/** `names` are those that the enums would get if all were ported. */
export function selectOnly(
  only: string[],
  reports: EnumReport[],
  names: ReadonlyMap<EnumReport, string>,
): EnumReport[] {
  const chosen = new Set(only.flatMap((name) => meantBy(name, '--only', reports, names)));
  return reports.filter((report) => chosen.has(report));
}

/** Only `*` may mean a flag, which then keeps its values. */
export function selectByName(
  byName: string[],
  reports: EnumReport[],
  names: ReadonlyMap<EnumReport, string>,
): Set<EnumReport> {
  const named = byName.flatMap((name) =>
    name === '*' ? [] : meantBy(name, '--by-name', reports, names),
  );
  const flag = named.find(({ base }) => isFlag(base));
  if (flag) {
    throw new Failure(
      `--by-name cannot take the flag ${flag.origin}, whose combinations have no names; ` +
        `leave it out, and type a name that is sent as keyof typeof ${names.get(flag)}`,
    );
  }
  return new Set(byName.includes('*') ? reports : named);
}

export function resolveRenames(
  renames: [from: string, to: string][],
  reports: EnumReport[],
  names: ReadonlyMap<EnumReport, string>,
): Map<EnumReport, string> {
  const resolved = new Map<EnumReport, string>();
  for (const [from, to] of renames) {
    const meant = meantBy(from, '--rename', reports, names);
    if (meant.length > 1) {
      const choices = listed(meant.map(({ origin }) => origin));
      throw new Failure(`--rename ${from} fits several enums; choose from ${choices}`);
    }
    resolved.set(meant[0]!, to);
  }
  return resolved;
}
