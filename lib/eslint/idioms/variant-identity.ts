/* Variants that are compared by identity. Each call of a case makes a new value. */
import ts from 'typescript';
import type { Side } from '../code/comparisons.js';
import { inheritedProperty, isVariant, presentTypesOf, propertyType } from '../code/members.js';
import { declarationOf } from '../code/origins.js';
import { isStatic, unwrap } from '../code/syntax.js';

/** The expressions that a side stands for: the items of `[a, b]`, or else itself. */
function valuesOf({ node }: Side): readonly ts.Expression[] {
  const inner = unwrap(node);
  return ts.isArrayLiteralExpression(inner) ? inner.elements.map(unwrap) : [inner];
}

/** Whether the side is built on the spot, as `Command.Move(1, 2)` is, so that nothing else is it. */
export function isNewVariant(checker: ts.TypeChecker, side: Side): boolean {
  return (
    side.types.some(isVariant) &&
    valuesOf(side).some(
      (node) =>
        ts.isCallExpression(node) &&
        inheritedProperty(checker.getTypeAtLocation(node.expression), '~value'),
    )
  );
}

/** A case without a payload has one value, which its field holds. */
export function mayHavePayload(checker: ts.TypeChecker, side: Side): boolean {
  const hasPayload = (type: ts.Type): boolean =>
    isVariant(type) &&
    !inheritedProperty(type, '~value') &&
    presentTypesOf(checker, propertyType(checker, type, 'payload')!).length > 0;
  // The field of a generic variant is cast, and has lost the mark of a case.
  const isCase = (node: ts.Expression): boolean => {
    const declaration = declarationOf(checker, node);
    return declaration !== undefined && isStatic(declaration);
  };
  return side.types.some(hasPayload) && !valuesOf(side).every(isCase);
}
