/* The call of `enumeration` that seals a class: in a static block, after it, or as a decorator. */
import type * as ast from '@babel/types';
import { meaningOf } from './expressions.js';

export interface Sealing {
  readonly node: ast.Node;
  /** The class that it is given: `this` or a name. A decorator is given none. */
  readonly subject: string | undefined;
  /** The `name` among its options. */
  readonly name: string | undefined;
}

const CALL = /^enumeration(?:\((?:([^{,]+)(?:, )?)?(?:\{ "name": ("(?:[^"\\]|\\.)*") \})?\))?$/;

export function sealingIn(node: ast.Node | undefined): Sealing | undefined {
  if (node?.type !== 'ExpressionStatement' && node?.type !== 'Decorator') return undefined;
  const call = meaningOf(node.expression);
  const [, subject, name] = CALL.exec(call) ?? [];
  const isSealing = node.type === 'Decorator' ? name || call === 'enumeration' : subject;
  return isSealing ? { node, subject, name: name && (JSON.parse(name) as string) } : undefined;
}
