/* Lists of packages and their functions, ours and those in the user's settings. */
import type { Origin } from '../code/origins.js';
import type { Place, Row } from './table.js';

/** Which functions of which packages. */
export type Target = Pick<Place, 'packages' | 'calls'>;

/** Reads `package` or `package#function`. */
export function parseTarget(entry: string): Target {
  const [name, call] = entry.split('#');
  return { packages: [name!], calls: call === undefined ? undefined : [call] };
}

/** The row that `settings.pyenum.unsafe` adds to the table. */
export function rowOfUnsafe(entries: readonly string[]): Row {
  return {
    where: 'settings.pyenum.unsafe',
    effect: 'Your settings list that as unsafe.',
    places: entries.map((entry) => ({ ...parseTarget(entry), members: 'all' })),
  };
}

/** The first `*` of a pattern stands for any text. */
function fits(pattern: string, name: string): boolean {
  const star = pattern.indexOf('*');
  if (star < 0) return pattern === name;
  return (
    name.startsWith(pattern.slice(0, star)) && name.slice(star).endsWith(pattern.slice(star + 1))
  );
}

export function isTargeted({ packages, calls }: Target, origins: readonly Origin[]): boolean {
  return origins.some(
    (origin) =>
      packages.some((pattern) => fits(pattern, origin.package)) &&
      (calls?.some((pattern) => origin.names.some((name) => fits(pattern, name))) ?? true),
  );
}
