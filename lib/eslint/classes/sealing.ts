/* Whether anything in a class's file may seal it. */
import ts from 'typescript';
import { originOf } from '../code/origins.js';
import { GLOBALS, isFromPyenum, packageOf } from '../code/packages.js';
import { findAll, unwrap } from '../code/syntax.js';

/** Whether the expression is the class. In a static block, `this` is. */
function refersTo(checker: ts.TypeChecker, node: ts.Node, cls: ts.Symbol): boolean {
  return checker.getTypeAtLocation(node) === checker.getTypeOfSymbol(cls);
}

export function isSealed(
  checker: ts.TypeChecker,
  node: ts.ClassLikeDeclaration,
  cls: ts.Symbol,
): boolean {
  const decorators = ts.getDecorators(node) ?? [];
  if (decorators.some(({ expression }) => maySeal(checker, expression))) return true;
  const seals = ({ expression }: ts.CallExpression): boolean => maySeal(checker, expression);
  const sealsClass = (call: ts.CallExpression): boolean =>
    call.arguments.some((each, i) => i === 0 && refersTo(checker, unwrap(each), cls)) &&
    seals(call);
  // As in `for (const cls of [A, B]) enumeration(cls)`.
  const sealsList = (list: ts.ArrayLiteralExpression): boolean =>
    list.elements.some((each) => refersTo(checker, each, cls)) &&
    findAll(ts.findAncestor(list, ts.isStatement)!, ts.isCallExpression).some(seals);

  // The nearest places come first, since a file may have hundreds of classes.
  const file = node.getSourceFile();
  const next = file.statements.find(({ pos }) => pos >= node.end) ?? node;
  return (
    [node, next, file].some((scope) => findAll(scope, ts.isCallExpression).some(sealsClass)) ||
    findAll(file, ts.isArrayLiteralExpression).some(sealsList)
  );
}

/** Whether this function is one of pyenum's that seal, or leads to one, or has a body that is hidden. */
function maySeal(
  checker: ts.TypeChecker,
  callee: ts.Expression,
  seen = new Set<ts.Node>(),
): boolean {
  const signatures = checker.getTypeAtLocation(callee).getCallSignatures();
  return (
    signatures.length === 0 ||
    signatures.some(({ declaration }) => {
      if (!declaration) return true;
      if (isFromPyenum(declaration)) {
        return /^(enumeration|Sealer)$/.test(originOf(declaration).names[0] ?? '');
      }
      if (packageOf(declaration) === GLOBALS || seen.has(declaration)) return false;
      const { body } = declaration as ts.FunctionLikeDeclaration;
      if (!body) return true;
      seen.add(declaration);
      return findAll(body, ts.isCallExpression).some(({ expression }) =>
        maySeal(checker, expression, seen),
      );
    })
  );
}
