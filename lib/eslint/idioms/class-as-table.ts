/* Finds where an enum's class is read as the plain object that a native enum is. */
import ts from 'typescript';
import {
  alternativesOf,
  asMember,
  hasForeignProperty,
  isClassAt,
  isUnknown,
  isUntyped,
  propertyType,
} from '../code/members.js';
import { callsGlobal, originsOf } from '../code/origins.js';
import { findAll, isAccess, methodOf, textOfName, unwrap, wrapped } from '../code/syntax.js';
import { assignedThrough } from '../code/variables.js';
import { isTargeted, parseTarget } from '../libraries/targets.js';

/** These list the properties of the enum that they are given. */
const READERS = [
  'class-validator#IsEnum',
  'class-validator#isEnum',
  '@nestjs/common#ParseEnumPipe',
  '@nestjs/graphql#registerEnumType',
].map(parseTarget);

/** The class that `{ ...E }` or `Object.assign({}, E)` copies. */
export function copiedClassIn(checker: ts.TypeChecker, node: ts.Node): ts.Expression | undefined {
  if (ts.isSpreadAssignment(node)) {
    return isClassAt(checker, node.expression) ? node.expression : undefined;
  }
  if (!ts.isCallExpression(node) || methodOf(node)?.name.text !== 'assign') return undefined;
  if (!callsGlobal(checker, node, 'ObjectConstructor.assign')) return undefined;
  return node.arguments.slice(1).find((source) => isClassAt(checker, source));
}

/** The class that goes to a library in place of a native enum: `@IsEnum(E)`, or `{ enum: E }`. */
export function handedClassIn(checker: ts.TypeChecker, node: ts.Node): ts.Expression | undefined {
  if (ts.isCallOrNewExpression(node)) {
    const origins = node.arguments?.length ? originsOf(checker, node) : [];
    if (!READERS.some((reader) => isTargeted(reader, origins))) return undefined;
    return node.arguments!.find((argument) => isClassAt(checker, argument));
  }
  if (!ts.isPropertyAssignment(node) || textOfName(node.name) !== 'enum') return undefined;
  const { initializer } = node;
  const given = ts.isArrowFunction(initializer) ? initializer.body : initializer;
  if (ts.isBlock(given) || !isClassAt(checker, given)) return undefined;
  const isOption = hasForeignProperty(checker, checker.getContextualType(node.parent), 'enum');
  return isOption ? given : undefined;
}

/** Whether `Status[key]` looks for a member with a key that may name any static. Casts do not count. */
export function isIndexedByText(
  checker: ts.TypeChecker,
  node: ts.ElementAccessExpression,
): boolean {
  if (!isClassAt(checker, node.expression) || assignedThrough(node)) return false;
  // A cast from `unknown` is for `no-unchecked-cast` to report.
  const cast = wrapped(node);
  if (ts.isAssertionExpression(cast) && isUnknown(checker, cast.expression)) return false;
  const key = unwrap(node.argumentExpression);
  const statics = checker.getTypeAtLocation(unwrap(node.expression));
  const types = alternativesOf(checker, checker.getTypeAtLocation(key));
  const isText = types.some((type) => isUntyped(type) || type.flags & ts.TypeFlags.String);
  // As with `keyof typeof Status`.
  const fields = types.flatMap((type) =>
    type.isStringLiteral() ? (propertyType(checker, statics, type.value) ?? []) : [],
  );
  const isMixed = fields.some(asMember) && !fields.every(asMember);
  return (isText || isMixed) && !isKnownName(node, key);
}

/** Whether the function has asked `hasName(key)` before the node. */
function isKnownName(node: ts.Node, key: ts.Expression): boolean {
  const scope = ts.findAncestor(node, ts.isFunctionLike) ?? node.getSourceFile();
  return findAll(scope, ts.isCallExpression).some(
    (call) =>
      call.end <= node.pos &&
      methodOf(call)?.name.text === 'hasName' &&
      call.arguments[0]?.getText() === key.getText(),
  );
}

/** The field `auto_`, where this reads `Mode.auto` of an enum that has a member called `auto`. */
export function missedFieldOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  if (!isAccess(node) || node.expression.kind === ts.SyntaxKind.ThisKeyword) return undefined;
  // `Field.values()` means the static.
  if (ts.isCallExpression(node.parent) && node.parent.expression === node) return undefined;
  const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  if (ts.isElementAccessExpression(node) && !ts.isStringLiteralLike(key)) return undefined;
  const name = textOfName(key);
  const statics = checker.getTypeAtLocation(unwrap(node.expression));
  const field = statics.getProperty(`${name}_`);
  if (!field || !isClassAt(checker, node.expression)) return undefined;
  const read = propertyType(checker, statics, name!);
  const isMissed = asMember(checker.getTypeOfSymbol(field)) && read && !asMember(read);
  return isMissed ? field : undefined;
}
