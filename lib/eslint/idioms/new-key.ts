/* Finds a search for a key that has just been made, as a Python dict with tuples for keys turns into. */
import ts from 'typescript';
import { searchedBy } from '../code/comparisons.js';
import { holdingsOf } from '../code/holdings.js';
import { declarationOf } from '../code/origins.js';
import { unwrap } from '../code/syntax.js';
import { usesOf } from '../code/variables.js';

/** Whether this is a literal array or object, or the first use of a local constant that holds one. */
function isNew(checker: ts.TypeChecker, key: ts.Expression): boolean {
  const isLiteral = (node: ts.Expression): boolean =>
    ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
  if (!ts.isIdentifier(key)) return isLiteral(key);
  const declaration = declarationOf(checker, key);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) {
    return false;
  }
  // In another function, the search may run again after the key has been stored.
  const scope = ts.findAncestor(key, ts.isFunctionLike);
  return (
    isLiteral(unwrap(declaration.initializer)) &&
    scope === ts.findAncestor(declaration, ts.isFunctionLike) &&
    usesOf(checker, declaration)[0]?.[0] === key
  );
}

/** The `[state, event]` of `table.get([state, event])`, if it has a member. */
export function newKeyIn(checker: ts.TypeChecker, node: ts.Node): ts.Expression | undefined {
  const given = ts.isCallExpression(node) ? node.arguments[0] : undefined;
  if (!given || !searchedBy(checker, node)) return undefined;
  const key = unwrap(given);
  const hasMember = isNew(checker, key) && holdingsOf(checker, checker.getTypeAtLocation(key))[0];
  return hasMember ? key : undefined;
}
