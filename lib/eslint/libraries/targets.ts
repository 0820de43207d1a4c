/* The user's additions to the two lists, which both rules about libraries read from ESLint's `settings`. */
import type { Origin } from '../code/origins.js';
import type { Place, Row } from './table.js';

/** Which functions of which packages. */
export type Target = Pick<Place, 'packages' | 'calls'>;

export interface Settings {
  readonly safe: readonly Target[];
  readonly unsafe: Row;
}

const EXAMPLE =
  "write settings: { pyenum: { safe: ['a-package'], unsafe: ['a-package#aFunction'] } }";

/** Reads `package` or `package#function`. */
export function parseTarget(entry: string): Target {
  const [name, call] = entry.split('#');
  return { packages: [name!], calls: call === undefined ? undefined : [call] };
}

function readList(key: string, list: unknown = []): Target[] {
  const isEntry = (entry: unknown): boolean =>
    typeof entry === 'string' && /^[^#\s]+(#[^#\s]+)?$/.test(entry);
  if (Array.isArray(list) && list.every(isEntry)) return list.map(parseTarget);
  throw new TypeError(`settings.pyenum.${key} is not a list of packages and functions; ${EXAMPLE}`);
}

export function readSettings(settings: unknown = {}): Settings {
  if (typeof settings !== 'object' || settings === null || Array.isArray(settings)) {
    throw new TypeError(`settings.pyenum is not an object; ${EXAMPLE}`);
  }
  const { safe, unsafe, ...others } = settings as Record<string, unknown>;
  const [stray] = Object.keys(others);
  if (stray !== undefined) {
    throw new TypeError(`settings.pyenum.${stray} is no setting; ${EXAMPLE}`);
  }
  return {
    safe: readList('safe', safe),
    unsafe: {
      where: 'settings.pyenum.unsafe',
      effect: 'Your settings list that as unsafe.',
      places: readList('unsafe', unsafe).map((target) => ({ ...target, members: 'all' })),
    },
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
