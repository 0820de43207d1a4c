/* The types of a ported file's fields and methods. */
import { groupBy } from '../group-by.js';
import { itemsOf, type Value } from './values.js';

export interface Type {
  readonly source: string;
  /**
   * The names and keywords in it, sorted, without those of arrays and records. Linters respell and
   * reorder types, so two types are compared by these.
   */
  readonly words: string[];
}

const BUILT_IN =
  /^(string|number|bigint|boolean|null|undefined|never|Uint8Array|Readonly(Set|Map))$/;

/** The words that are not TypeScript's own, and so should be the names of enums. */
export const enumsIn = ({ words }: Type): string[] => words.filter((word) => !BUILT_IN.test(word));

export function typeWith(source: string, words: string[] = [source]): Type {
  return { source, words: [...new Set(words)].sort() };
}

/** The narrowest ordinary type that all of the values have. */
export function typeOf(values: Value[]): Type {
  const groups = groupBy(values, (each) => ('owner' in each ? `enum ${each.owner}` : each.kind));
  const types = [...groups.values()].map(typeOfOneKind);
  if (types.length === 0) return typeWith('never');
  return typeWith(
    types.map(({ source }) => source).join(' | '),
    types.flatMap(({ words }) => words),
  );
}

function typeOfOneKind(values: Value[]): Type {
  const first = values[0]!;
  const { source, words } = typeOf(values.flatMap(itemsOf));
  switch (first.kind) {
    case 'array':
      return typeWith(`readonly ${source.includes(' ') ? `(${source})` : source}[]`, words);
    case 'set':
      return typeWith(`ReadonlySet<${source}>`, ['ReadonlySet', ...words]);
    case 'object':
      return typeWith(`Readonly<Record<string, ${source}>>`, ['string', ...words]);
    case 'map': {
      const entries = values.flatMap((each) => (each.kind === 'map' ? each.entries : []));
      const key = typeOf(entries.map(([each]) => each));
      return typeWith(`ReadonlyMap<${key.source}, ${source}>`, [
        'ReadonlyMap',
        ...key.words,
        ...words,
      ]);
    }
    case 'bytes':
      return typeWith('Uint8Array');
    default:
      return typeWith('owner' in first ? first.owner : first.kind);
  }
}
