/* A type annotation in a ported file. */
import type * as ast from '@babel/types';
import { typeWith, type Type } from '../model/types.js';
import { nodesIn } from './expressions.js';

const CONTAINERS = /^(Array|ReadonlyArray|Readonly|Record)$/;
const JOINING =
  /^TS(Type(Reference|Operator|ParameterInstantiation)|(Union|Array|Parenthesized)Type)$/;

/** A part that the command never writes counts as a word too, such as `<TSLiteralType>`. */
export function readType(annotation: ast.Node | null | undefined, text: string): Type {
  if (annotation?.type !== 'TSTypeAnnotation') return typeWith('unknown', []);
  const type = annotation.typeAnnotation;
  const words = nodesIn(type).flatMap((node) => {
    if (node.type === 'Identifier') return CONTAINERS.test(node.name) ? [] : node.name;
    const keyword = /^TS(\w+)Keyword$/.exec(node.type)?.[1];
    return keyword?.toLowerCase() ?? (JOINING.test(node.type) ? [] : `<${node.type}>`);
  });
  return typeWith(text.slice(type.start!, type.end!), words);
}
