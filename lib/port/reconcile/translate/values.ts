/* Turns a value that Python reported into one of the model, where JavaScript has a form for it. */
import type { Value } from '../../model/values.js';
import type { ReportedValue } from '../../run/report.js';

/** An enum whose members a value may refer to. */
export interface Declared {
  readonly local: string;
  /** The static field for each member's name. */
  readonly fields: ReadonlyMap<string, string>;
  /** What each member counts as in a comparison: its value if it stands for one, else a symbol. */
  readonly identities: ReadonlyMap<string, unknown>;
  /** Its `fromValue` may return a bare number. */
  readonly ejects: boolean;
}

/** By origin, the enums that are declared at some point of the file. */
export type Scope = ReadonlyMap<string, Declared>;

type Tagged = Exclude<ReportedValue, null | boolean | string>;

const isTagged = (value: ReportedValue | undefined): value is Tagged =>
  typeof value === 'object' && value !== null;
const isRecord = (pairs: [ReportedValue, ReportedValue][]): pairs is [string, ReportedValue][] =>
  pairs.every(([key]) => typeof key === 'string');

export function integerOf(value: ReportedValue): bigint | undefined {
  if (typeof value === 'boolean') return BigInt(value);
  if (!isTagged(value) || !('int' in value)) return undefined;
  return value.int.startsWith('-') ? -BigInt(value.int.slice(1)) : BigInt(value.int);
}

export const isSafe = (integer: bigint): boolean => Number.isSafeInteger(Number(integer));

/** The value and everything in it. */
export function flatten(value: ReportedValue | undefined): Tagged[] {
  if (!isTagged(value)) return [];
  if ('list' in value) return [value, ...value.list.flatMap(flatten)];
  if ('set' in value) return [value, ...value.set.flatMap(flatten)];
  return 'dict' in value ? [value, ...value.dict.flat().flatMap(flatten)] : [value];
}

/** Why one of the values cannot be written, in words that follow "which is". */
export function whyUnfit(values: (ReportedValue | undefined)[], scope: Scope): string | undefined {
  for (const part of values.flatMap(flatten)) {
    if ('noForm' in part) return part.noForm;
    if (!('enum' in part)) continue;
    const owner = scope.get(part.enum);
    if (!owner || ('name' in part && !owner.fields.has(part.name))) {
      return `a member of ${part.enum} that is not declared before it, or not ported`;
    }
  }
}

/** The value must be fit. Undefined stands for an attribute that a member lacks. */
export function translateValue(value: ReportedValue | undefined, scope: Scope): Value {
  if (!isTagged(value)) {
    const kind = value === null ? 'null' : (typeof value as 'string' | 'boolean' | 'undefined');
    return { kind, text: String(value) };
  }
  const translate = (item: ReportedValue): Value => translateValue(item, scope);
  if ('text' in value) return { kind: 'string', text: value.text };
  if ('float' in value) return { kind: 'number', text: value.float };
  if ('bytes' in value) return { kind: 'bytes', bytes: value.bytes };
  if ('list' in value) return { kind: 'array', items: value.list.map(translate) };
  if ('set' in value) return { kind: 'set', items: value.set.map(translate) };
  if ('enum' in value) {
    const { local: owner, fields, ejects } = scope.get(value.enum)!;
    return 'name' in value
      ? { kind: 'member', owner, field: fields.get(value.name)! }
      : { kind: 'combination', owner, bits: translate(value.bits), needsCast: ejects };
  }
  if ('dict' in value) {
    const pairs = value.dict;
    return isRecord(pairs)
      ? { kind: 'object', properties: pairs.map(([key, item]) => [key, translate(item)]) }
      : { kind: 'map', entries: pairs.map(([key, item]) => [translate(key), translate(item)]) };
  }
  const integer = integerOf(value)!;
  return { kind: isSafe(integer) ? 'number' : 'bigint', text: String(integer) };
}

/** Something that equals what the value will equal at run time, to tell which values would collide. */
export function runtimeOf(value: ReportedValue, scope: Scope): unknown {
  if (!isTagged(value)) return value;
  const list = (items: ReportedValue[]): unknown[] => items.map((item) => runtimeOf(item, scope));
  if ('text' in value) return value.text;
  if ('float' in value) return Number(value.float);
  if ('bytes' in value) return Uint8Array.from(value.bytes);
  if ('list' in value) return list(value.list);
  if ('set' in value) return new Set(list(value.set));
  if ('enum' in value) {
    return 'name' in value
      ? scope.get(value.enum)!.identities.get(value.name)
      : Symbol.for(JSON.stringify(value));
  }
  if (!('dict' in value)) return integerOf(value);
  const pairs = value.dict.map(list) as [string, unknown][];
  return isRecord(value.dict) ? Object.fromEntries(pairs) : new Map(pairs);
}
