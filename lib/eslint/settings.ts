/* Reads and checks `settings.pyenum` of ESLint's config. */

export interface Settings {
  /** Whether to report what is often a bug too, besides what nearly always is. */
  readonly strict: boolean;
  /** Entries such as `package` and `package#function`. */
  readonly safe: readonly string[];
  readonly unsafe: readonly string[];
}

const EXAMPLE =
  "write settings: { pyenum: { safe: ['a-package'], unsafe: ['a-package#aFunction'] } }";

function readList(key: string, list: unknown = []): string[] {
  const isEntry = (entry: unknown): boolean =>
    typeof entry === 'string' && /^[^#\s]+(#[^#\s]+)?$/.test(entry);
  if (Array.isArray(list) && list.every(isEntry)) return list;
  throw new TypeError(`settings.pyenum.${key} is not a list of packages and functions; ${EXAMPLE}`);
}

export function readSettings(settings: unknown = {}): Settings {
  if (typeof settings !== 'object' || settings === null || Array.isArray(settings)) {
    throw new TypeError(`settings.pyenum is not an object; ${EXAMPLE}`);
  }
  const { strict = false, safe, unsafe, ...others } = settings as Record<string, unknown>;
  const [stray] = Object.keys(others);
  if (stray !== undefined) {
    throw new TypeError(`settings.pyenum.${stray} is no setting; ${EXAMPLE}`);
  }
  if (typeof strict !== 'boolean') {
    throw new TypeError('settings.pyenum.strict is not a boolean; write true or false');
  }
  return { strict, safe: readList('safe', safe), unsafe: readList('unsafe', unsafe) };
}
