/* Expressions that are sometimes a member and sometimes a plain value, such as `env.PLAN || Plan.FREE`. */
import ts from 'typescript';
import {
  isPlainValue,
  isUntyped,
  membersAt,
  presentTypesOf,
  valueTypesOf,
  type Member,
} from '../code/members.js';
import { declarationOf } from '../code/origins.js';
import { isAccess, operatorOf } from '../code/syntax.js';

/** Whether the type has room for the member's value: `string` does, and `'all'` does not. */
export function mayBeValueOf(checker: ts.TypeChecker, type: ts.Type, member: Member): boolean {
  return (
    isPlainValue(type) &&
    valueTypesOf(checker, member).some((value) =>
      isUntyped(value) ? !type.isLiteral() : checker.isTypeAssignableTo(value, type),
    )
  );
}

/**
 * Whether a member is the fallback for a plain value. It is not so in `Plan.tryFromValue(text) ?? text`,
 * which has looked the value up, nor where someone wrote the type `Plan | string`.
 */
export function isMixedByFallback(checker: ts.TypeChecker, node: ts.Expression): boolean {
  if (ts.isParenthesizedExpression(node)) return isMixedByFallback(checker, node.expression);
  if (ts.isConditionalExpression(node)) {
    return [node.whenTrue, node.whenFalse].some(
      (branch) => isAccess(branch) && membersAt(checker, branch).length > 0,
    );
  }
  if (ts.isBinaryExpression(node)) {
    const types = presentTypesOf(checker, checker.getTypeAtLocation(node.left));
    return /^(\|\||\?\?)$/.test(operatorOf(node)!) && types.every(isPlainValue);
  }
  const declaration = declarationOf(checker, node) as ts.VariableDeclaration | undefined;
  if (!declaration?.initializer || declaration.type) return false;
  if (!ts.isBindingElement(declaration)) return isMixedByFallback(checker, declaration.initializer);
  return !ts.walkUpBindingElementsAndPatterns(declaration).type;
}
