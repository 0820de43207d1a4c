/* Finds where an enum's class is read as the plain object that a native enum is. */
import ts from 'typescript';
import { asMember, hasForeignProperty, isClassAt, propertyType } from '../code/members.js';
import { callsGlobal, originsOf } from '../code/origins.js';
import { isAccess, methodOf, textOfName, unwrap } from '../code/syntax.js';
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
