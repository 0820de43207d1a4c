import { isValueError, memberFromJSON, repr } from '../core/internal.js';
import { ValueError } from '../index.js';
import { fieldsOf, type EnumFieldInfo } from './metadata.js';

export interface HydrationIssue {
  /** The field, and the position for an item of a list. */
  readonly path: readonly (string | number)[];
  readonly message: string;
}

/** Of one list, the message shows this many bad items. */
const SHOWN_ITEMS = 10;

/** Every field that `hydrate` could not read. */
export class HydrationError extends ValueError {
  override name = 'HydrationError';

  constructor(
    message: string,
    /** One for each bad field, and for each bad item of a list. */
    readonly issues: readonly HydrationIssue[],
  ) {
    super(message);
  }
}

function readField(
  key: string,
  raw: unknown,
  { cls, list, optional }: EnumFieldInfo,
  issues: HydrationIssue[],
): unknown {
  const read = (json: unknown, ...path: number[]): unknown => {
    try {
      return memberFromJSON(cls, json);
    } catch (error) {
      if (!isValueError(error)) throw error;
      issues.push({ path: [key, ...path], message: error.message });
    }
  };
  if (optional && (raw === undefined || raw === null)) return raw;
  if (raw === undefined) issues.push({ path: [key], message: `a ${cls.name} is required` });
  else if (!list) return read(raw);
  else if (Array.isArray(raw)) return Array.from(raw, read);
  else issues.push({ path: [key], message: `${repr(raw)} is not a list of ${cls.name}` });
}

/** Data may fill a field or call a setter, but not replace a method, a getter or the prototype. */
function isWritable(instance: object, key: string): boolean {
  if (key in Object.prototype) return false;
  for (let owner = instance; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (found) return !!found.set || (!!found.writable && typeof found.value !== 'function');
  }
  return true;
}

function describe(issues: HydrationIssue[]): string[] {
  const lines = issues
    .slice(0, SHOWN_ITEMS)
    .map(
      ({ path: [key, index], message }) =>
        `${key}${index === undefined ? '' : `[${index}]`}: ${message}`,
    );
  return issues.length > SHOWN_ITEMS
    ? [...lines, `and ${issues.length - SHOWN_ITEMS} more items`]
    : lines;
}

/**
 * A new `Model` from plain data, with a member in each field that `@enumField` marks. Other keys
 * are copied as they are, unchecked. Throws one `HydrationError` for all the bad fields.
 */
export function hydrate<T extends object>(Model: new () => T, data: unknown): T {
  if (typeof Model !== 'function')
    throw new TypeError(`${repr(Model)} is not a model; pass its class`);
  if (typeof data !== 'object' || !data || Array.isArray(data)) {
    const message = `${repr(data)} is not an object`;
    throw new HydrationError(`cannot hydrate ${Model.name}: ${message}`, [{ path: [], message }]);
  }
  const instance = new Model() as Record<string, unknown>;
  const values = new Map(Object.entries(data));
  const fields = fieldsOf(Model);
  const problems = [...fields].map(([key, info]) => {
    const issues: HydrationIssue[] = [];
    // A missing key leaves the field's default, if it has one.
    if (values.get(key) === undefined && instance[key] !== undefined) values.delete(key);
    else values.set(key, readField(key, values.get(key), info, issues));
    return issues;
  });
  if (problems.some((issues) => issues.length)) {
    const lines = [`cannot hydrate ${Model.name}:`, ...problems.flatMap(describe)];
    throw new HydrationError(lines.join('\n  '), problems.flat());
  }
  for (const [key, value] of values) {
    if (isWritable(instance, key)) instance[key] = value;
  }
  return instance as T;
}
