/* A reported value as TypeScript: its source, its type, and what it is at run time. */
import type { Value } from '../../run/report.js';
import { propertyAccess, propertyKey, stringLiteral } from '../../model/syntax.js';

/** An enum that is already in the output, and so can be referred to. */
export interface Written {
  readonly local: string;
  /** The static field for each name. */
  readonly fields: ReadonlyMap<string, string>;
  /** What each member counts as in a comparison: its value if it stands for one, else a symbol. */
  readonly identities: ReadonlyMap<string, unknown>;
  readonly ejects: boolean;
}

export type Scope = ReadonlyMap<string, Written>;

type Tagged = Exclude<Value, null | boolean | string>;

const isTagged = (value: Value | undefined): value is Tagged =>
  typeof value === 'object' && value !== null;
const isRecord = (pairs: [Value, Value][]): pairs is [string, Value][] =>
  pairs.every(([key]) => typeof key === 'string');

export function integerOf(value: Value): bigint | undefined {
  if (typeof value === 'boolean') return BigInt(value);
  if (!isTagged(value) || !('int' in value)) return undefined;
  return value.int.startsWith('-') ? -BigInt(value.int.slice(1)) : BigInt(value.int);
}

export const isSafe = (integer: bigint): boolean => Number.isSafeInteger(Number(integer));

/** The value and everything in it. */
export function flatten(value: Value): Tagged[] {
  if (!isTagged(value)) return [];
  const items =
    'list' in value
      ? value.list
      : 'set' in value
        ? value.set
        : 'dict' in value
          ? value.dict.flat()
          : [];
  return [value, ...items.flatMap(flatten)];
}

/** Why the value cannot be written, if it cannot. */
export function obstacle(value: Value, scope: Scope): string | undefined {
  for (const part of flatten(value)) {
    if ('noForm' in part) return part.noForm;
    if (
      'enum' in part &&
      !(scope.has(part.enum) && ('bits' in part || scope.get(part.enum)!.fields.has(part.name)))
    ) {
      return `a member of ${part.enum} that is not declared before it, or not ported`;
    }
  }
}

export function sourceOf(value: Value, scope: Scope): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (!isTagged(value)) return String(value);
  const list = (items: Value[]): string =>
    `[${items.map((item) => sourceOf(item, scope)).join(', ')}]`;
  if ('text' in value) return stringLiteral(value.text);
  if ('float' in value) return value.float;
  if ('bytes' in value) return `new Uint8Array([${value.bytes.join(', ')}])`;
  if ('list' in value) return list(value.list);
  if ('set' in value) return `new Set<${typeOf(value.set, scope)}>(${list(value.set)})`;
  if ('enum' in value) {
    const { local, fields, ejects } = scope.get(value.enum)!;
    if ('name' in value) return propertyAccess(local, fields.get(value.name)!);
    return `${local}.fromValue(${sourceOf(value.bits, scope)})${ejects ? ` as ${local}` : ''}`;
  }
  if ('dict' in value) {
    const pairs = value.dict;
    if (!isRecord(pairs))
      return `new Map<${pairTypes(pairs, scope)}>([${pairs.map(list).join(', ')}])`;
    // A plain `__proto__:` would set the prototype.
    const key = (name: string): string =>
      name === '__proto__' ? `['${name}']` : propertyKey(name);
    const fields = pairs.map(([name, item]) => `${key(name)}: ${sourceOf(item, scope)}`);
    return fields.length ? `{ ${fields.join(', ')} }` : '{}';
  }
  const integer = integerOf(value)!;
  return isSafe(integer) ? `${integer}` : `${integer}n`;
}

function pairTypes(pairs: [Value, Value][], scope: Scope): string {
  return [0, 1]
    .map((side) =>
      typeOf(
        pairs.map((pair) => pair[side]),
        scope,
      ),
    )
    .join(', ');
}

/** The narrowest ordinary type that all of the values have. */
export function typeOf(values: (Value | undefined)[], scope: Scope): string {
  const tagged = values.filter(isTagged);
  const dicts = tagged.flatMap((value) => ('dict' in value ? [value.dict] : []));
  const containers = {
    list: () => {
      const item = typeOf(
        tagged.flatMap((value) => ('list' in value ? value.list : [])),
        scope,
      );
      return `readonly ${item.includes(' ') ? `(${item})` : item}[]`;
    },
    set: () =>
      `ReadonlySet<${typeOf(
        tagged.flatMap((value) => ('set' in value ? value.set : [])),
        scope,
      )}>`,
    record: () =>
      `Readonly<Record<string, ${typeOf(
        dicts
          .filter(isRecord)
          .flat()
          .map(([, item]) => item),
        scope,
      )}>>`,
    map: () => `ReadonlyMap<${pairTypes(dicts.filter((pairs) => !isRecord(pairs)).flat(), scope)}>`,
  };
  const kindOf = (value: Value | undefined): string | (() => string) => {
    if (!isTagged(value)) return value === null ? 'null' : typeof value;
    if ('list' in value) return containers.list;
    if ('set' in value) return containers.set;
    if ('dict' in value) return isRecord(value.dict) ? containers.record : containers.map;
    if ('enum' in value) return scope.get(value.enum)!.local;
    if ('bytes' in value) return 'Uint8Array';
    if ('text' in value) return 'string';
    return 'float' in value || isSafe(integerOf(value)!) ? 'number' : 'bigint';
  };
  const kinds = [...new Set(values.map(kindOf))];
  return kinds.map((kind) => (typeof kind === 'string' ? kind : kind())).join(' | ') || 'never';
}

/** Something that equals what the source will equal, for telling which values would collide. */
export function runtimeOf(value: Value, scope: Scope): unknown {
  if (!isTagged(value)) return value;
  const list = (items: Value[]): unknown[] => items.map((item) => runtimeOf(item, scope));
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
