/* Where a variable's value comes from, and where it is used. */
import ts from 'typescript';
import { declarationOf } from './origins.js';
import { findAll, isAccess, isWrapper, operatorOf, unwrap } from './syntax.js';

export type Variables = ts.VariableDeclaration | ts.ParameterDeclaration;

function variableAt(checker: ts.TypeChecker, name: ts.Identifier): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
}

/** The later uses of each variable that the declaration makes. */
export function usesOf(checker: ts.TypeChecker, declaration: Variables): ts.Identifier[][] {
  const scope = ts.findAncestor(declaration, ts.isFunctionLike) ?? declaration.getSourceFile();
  const later = findAll(scope, ts.isIdentifier).filter(({ pos }) => pos >= declaration.end);
  return findAll(declaration.name, ts.isIdentifier).map((name) => {
    const variable = variableAt(checker, name);
    return later.filter(
      (each) => variable && each.text === name.text && variableAt(checker, each) === variable,
    );
  });
}

/** The `x` of `node = x` or `node.a.b = x`. */
export function assignedThrough(node: ts.Node): ts.Expression | undefined {
  const { parent } = node;
  if (isWrapper(parent) || (isAccess(parent) && parent.expression === node)) {
    return assignedThrough(parent);
  }
  const { left, right } = parent as ts.BinaryExpression;
  return operatorOf(parent) === '=' && left === node ? right : undefined;
}

/** What the expression is a part of, as far as it is written in place: the `f()` of `(await f()).a`. */
export function wholeOf(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  return isAccess(node) || ts.isAwaitExpression(node) ? wholeOf(node.expression) : node;
}

/** The declaration of the variable or the parameter that the expression is a part of. */
export function holderOf(checker: ts.TypeChecker, node: ts.Expression): Variables | undefined {
  const whole = wholeOf(node);
  if (!ts.isIdentifier(whole)) return undefined;
  const declaration = ts.isShorthandPropertyAssignment(whole.parent)
    ? variableAt(checker, whole)?.valueDeclaration
    : declarationOf(checker, whole);
  if (!declaration) return undefined;
  const outer = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  return ts.isVariableDeclaration(outer) || ts.isParameter(outer) ? outer : undefined;
}
