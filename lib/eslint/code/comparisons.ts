/* The places where two values are compared by identity: `===`, a `case` or a collection's search. */
import ts from 'typescript';
import { itemsAt } from './holdings.js';
import { isAny, presentTypesOf } from './members.js';
import { callsGlobal } from './origins.js';
import { methodOf, operatorOf } from './syntax.js';

export interface Side {
  readonly node: ts.Expression;
  /** Of a collection, the types of its items or keys. */
  readonly types: readonly ts.Type[];
}

export interface Comparison {
  readonly sides: readonly [Side, Side];
  /** `==` and `!=` coerce a member. */
  readonly isLoose?: boolean;
}

const SEARCHES = /^(includes|indexOf|lastIndexOf|has|get|delete)$/;
const LIST_SEARCHES = /^(includes|indexOf|lastIndexOf)$/;

/** What a call such as `list.includes(x)` or `map.get(x)` searches in. */
export function searchedBy(checker: ts.TypeChecker, node: ts.Node): Side | undefined {
  const method = methodOf(node);
  if (!method || !SEARCHES.test(method.name.text)) return undefined;
  const { expression: collection, name } = method;
  const type = checker.getTypeAtLocation(collection);
  if (isAny(checker, type) && LIST_SEARCHES.test(name.text)) {
    return { node: collection, types: [type] };
  }
  if (!callsGlobal(checker, node as ts.CallExpression, name.text)) return undefined;
  const types = itemsAt(checker, collection).flatMap((item) => presentTypesOf(checker, item));
  return { node: collection, types };
}

export function comparisonAt(checker: ts.TypeChecker, node: ts.Node): Comparison | undefined {
  const side = (each: ts.Expression): Side => ({
    node: each,
    types: presentTypesOf(checker, checker.getTypeAtLocation(each)),
  });
  if (ts.isBinaryExpression(node) && /^[=!]==?$/.test(operatorOf(node)!)) {
    return { sides: [side(node.left), side(node.right)], isLoose: operatorOf(node)!.length === 2 };
  }
  if (ts.isCaseClause(node)) {
    return { sides: [side(node.parent.parent.expression), side(node.expression)] };
  }
  const sought = ts.isCallExpression(node) ? node.arguments[0] : undefined;
  const collection = sought && searchedBy(checker, node);
  return collection && { sides: [side(sought), collection] };
}
