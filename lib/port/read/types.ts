/* A type in a ported file, by what it is made of. Linters respell and reorder types. */
import type * as ast from '@babel/types';
import { nodesIn } from './expressions.js';

const CONTAINERS = /^(Array|ReadonlyArray|Readonly|Record)$/;
const WRITTEN =
  /^(string|number|bigint|boolean|null|undefined|never|Uint8Array|Readonly(Set|Map))$/;
const JOINING =
  /^TS(Type(Annotation|Reference|Operator|ParameterInstantiation)|(Union|Array|Parenthesized)Type)$/;

/** Its names and keywords in order, and the kind of any part that the command never writes. */
export function wordsOf(type: ast.Node | null | undefined): string[] {
  const words = (type ? nodesIn(type) : []).flatMap((node) => {
    if (node.type === 'Identifier') return CONTAINERS.test(node.name) ? [] : node.name;
    const keyword = /^TS(\w+)Keyword$/.exec(node.type)?.[1];
    return keyword?.toLowerCase() ?? (JOINING.test(node.type) ? [] : `<${node.type}>`);
  });
  return [...new Set(words)].sort();
}

/** The words that are not TypeScript's own, and so should be the names of enums. */
export const classesIn = (words: string[]): string[] => words.filter((word) => !WRITTEN.test(word));
