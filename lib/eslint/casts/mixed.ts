/* Expressions that are sometimes a member and sometimes a plain value, such as `env.PLAN || Plan.FREE`. */
import ts from 'typescript';
import { isPlainValue, isUntyped, valueTypesOf, type Member } from '../code/members.js';
import { declarationOf } from '../code/origins.js';
import { operatorOf, unwrap } from '../code/syntax.js';

/** Whether the type has room for the member's value: `string` does, and `'all'` does not. */
export function mayBeValueOf(checker: ts.TypeChecker, type: ts.Type, member: Member): boolean {
  return (
    isPlainValue(type) &&
    valueTypesOf(checker, member).some((value) =>
      isUntyped(value) ? !type.isLiteral() : checker.isTypeAssignableTo(value, type),
    )
  );
}

/** Whether the mix comes from a fallback or a choice, and not from a type that someone wrote. */
export function isMixedByFallback(checker: ts.TypeChecker, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node) || /^(\|\||\?\?)$/.test(operatorOf(node) ?? '')) return true;
  const declaration = declarationOf(checker, node) as ts.VariableDeclaration | undefined;
  if (!declaration?.initializer || declaration.type) return false;
  return ts.isBindingElement(declaration) || isMixedByFallback(checker, declaration.initializer);
}
