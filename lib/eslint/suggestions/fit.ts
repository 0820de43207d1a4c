/* Whether a suggested expression would suit the code that uses the one it replaces. */
import ts from 'typescript';
import { demandsOf, itemTypesOf } from '../code/holdings.js';
import {
  alternativesOf,
  asMember,
  isPlainValue,
  isUntyped,
  presentTypesOf,
} from '../code/members.js';
import { callOn, comparedWith, methodOf, operatorOf } from '../code/syntax.js';
import { usesOf } from '../code/variables.js';

/** The methods of a list that give a list of the same items. */
const KEEPS_ITEMS = /^(filter|slice|concat|sort|reverse|toSorted|toReversed)$/;

/** Where the value ends up: the expression itself, or the uses of the untyped variable that gets it. */
export function destinationsOf(checker: ts.TypeChecker, node: ts.Expression): ts.Expression[] {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return destinationsOf(checker, parent);
  if (!ts.isVariableDeclaration(parent) || parent.type || !ts.isIdentifier(parent.name)) {
    return [node];
  }
  return usesOf(checker, parent)
    .flat()
    .flatMap((use) => destinationsOf(checker, use));
}

export function overlap(checker: ts.TypeChecker, a: ts.Type, b: ts.Type): boolean {
  return checker.isTypeAssignableTo(a, b) || checker.isTypeAssignableTo(b, a);
}

/** Whether a value of this type can stand where the node does. */
export function fitsAt(checker: ts.TypeChecker, node: ts.Expression, type: ts.Type): boolean {
  return destinationsOf(checker, node).every((use) => {
    const { parent } = use;
    if (ts.isPropertyAccessExpression(parent)) {
      return checker.getApparentType(type).getProperty(parent.name.text) !== undefined;
    }
    const others = comparedWith(use).map((other) => checker.getTypeAtLocation(other));
    if (others.length > 0) return others.every((other) => overlap(checker, type, other));
    const needsPrimitive =
      ts.isTypeOfExpression(parent) ||
      ts.isComputedPropertyName(parent) ||
      ts.isElementAccessExpression(parent) ||
      (ts.isBinaryExpression(parent) &&
        /^([-+*/%&|^]|[<>]+=?)$/.test(parent.operatorToken.getText()));
    if (needsPrimitive) return alternativesOf(checker, type).every(isPlainValue);
    const expected = checker.getContextualType(use);
    return !expected || checker.isTypeAssignableTo(type, expected);
  });
}

/** Whether the variable can hold this type. Of `[name, value]`, the type is that of the second. */
function variableFits(checker: ts.TypeChecker, declaration: ts.Node, type: ts.Type): boolean {
  if (!ts.isParameter(declaration) && !ts.isVariableDeclaration(declaration)) return true;
  if (declaration.type) {
    const declared = checker.getTypeFromTypeNode(declaration.type);
    return declared.isTypeParameter() || checker.isTypeAssignableTo(type, declared);
  }
  const isKeyOnly = ts.isArrayBindingPattern(declaration.name) && !declaration.name.elements[1];
  const uses = isKeyOnly ? [] : (usesOf(checker, declaration).at(-1) ?? []);
  return uses.every((use) => fitsAt(checker, use, type));
}

/** For a call such as `list.map(callback)`. */
function methodFits(checker: ts.TypeChecker, call: ts.CallExpression, item: ts.Type): boolean {
  const name = methodOf(call)!.name.text;
  const [first] = call.arguments;
  const given = first && checker.getTypeAtLocation(first);
  const parameter = given?.getCallSignatures()[0]?.parameters[name.startsWith('reduce') ? 1 : 0];
  if (parameter?.valueDeclaration && !variableFits(checker, parameter.valueDeclaration, item)) {
    return false;
  }
  if (given && /^(indexOf|lastIndexOf|push|unshift)$/.test(name)) {
    // What has no type has come from outside, and is no member.
    return isUntyped(given) ? !asMember(item) : checker.isTypeAssignableTo(given, item);
  }
  if (/^(find|findLast|at|pop|shift)$/.test(name)) {
    if (ts.isNonNullExpression(call.parent)) return fitsAt(checker, call.parent, item);
    return fitsAt(checker, call, checker.getNullableType(item, ts.TypeFlags.Undefined));
  }
  return !KEEPS_ITEMS.test(name) || itemsFitAt(checker, call, item);
}

/** Whether a list with items of this type can stand where the node does. */
export function itemsFitAt(checker: ts.TypeChecker, node: ts.Expression, item: ts.Type): boolean {
  return destinationsOf(checker, node).every((use) => {
    const { parent } = use;
    if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
      return variableFits(checker, parent.initializer.declarations[0]!, item);
    }
    if (ts.isElementAccessExpression(parent)) return fitsAt(checker, parent, item);
    if (ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent)) {
      return itemsFitAt(checker, parent.parent, item);
    }
    // `list.length / 2` allows for the reverse mapping of a native enum.
    if (operatorOf(parent.parent) === '/') return false;
    if (methodOf(parent.parent) === parent) return methodFits(checker, callOn(use)!, item);
    const expected = checker.getContextualType(use);
    if (!expected) return true;
    return presentTypesOf(checker, expected).some((type) => {
      const [wanted = isUntyped(type) ? type : undefined] = itemTypesOf(checker, type) ?? [];
      return wanted !== undefined && checker.isTypeAssignableTo(item, wanted);
    });
  });
}

/** Whether the node is in a type guard, such as `x is Status`, that a plain value must not pass. */
export function isInMemberGuard(checker: ts.TypeChecker, node: ts.Node): boolean {
  return (
    ts.findAncestor(node, (each) => {
      const result = ts.isFunctionLike(each) ? each.type : undefined;
      const claimed = result && ts.isTypePredicateNode(result) ? result.type : undefined;
      return !!claimed && demandsOf(checker, checker.getTypeFromTypeNode(claimed)).length > 0;
    }) !== undefined
  );
}
