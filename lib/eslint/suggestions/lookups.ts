/* The lookup to write in place of a cast such as `x as Status`, or of `Status[key]`. */
import ts from 'typescript';
import { searchedBy } from '../code/comparisons.js';
import { importing, receiver, rewrite, type Suggestion } from '../code/edits.js';
import { isClassAt, isEnumClass, isUntyped, mayBeAbsent, propertyType } from '../code/members.js';
import { symbolOf } from '../code/origins.js';
import { comparedWith, operatorOf, unwrap, wrapped } from '../code/syntax.js';
import { destinationsOf, overlap } from './fit.js';

/** Whether the code copes here with a value that is absent or unknown, for which a lookup throws. */
function expectsMiss(checker: ts.TypeChecker, use: ts.Expression): boolean {
  const { parent } = use;
  const isTested =
    ts.isIfStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isOptionalChain(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === use) ||
    (/^(\|\||\?\?|&&)$/.test(operatorOf(parent) ?? '') && parent.getStart() === use.getStart());
  if (isTested || comparedWith(use).length > 0 || searchedBy(checker, parent)) return true;
  const expected = checker.getContextualType(use);
  return expected !== undefined && (isUntyped(expected) || mayBeAbsent(checker, expected));
}

/** The name of the class in `x as Status`, if the file has that as a value too. */
function classIn(checker: ts.TypeChecker, { type }: ts.AssertionExpression): string | undefined {
  if (!ts.isTypeReferenceNode(type)) return undefined;
  const binding = checker.getSymbolAtLocation(type.typeName)?.declarations?.[0];
  const cls = symbolOf(checker, type.typeName);
  if (!binding || ts.isTypeOnlyImportDeclaration(binding) || !cls?.valueDeclaration) {
    return undefined;
  }
  return isEnumClass(checker.getTypeOfSymbol(cls)) ? type.typeName.getText() : undefined;
}

/** The key of `Status[key]` without its casts, if that is a string. */
function nameIn(checker: ts.TypeChecker, access: ts.ElementAccessExpression): string | undefined {
  const key = unwrap(access.argumentExpression);
  const type = checker.getTypeAtLocation(key);
  return checker.isTypeAssignableTo(type, checker.getStringType()) ? key.getText() : undefined;
}

/** In place of `Status[key]`. */
export function lookUpName(
  checker: ts.TypeChecker,
  node: ts.ElementAccessExpression,
): Suggestion[] {
  const name = nameIn(checker, node);
  if (!name) return [];
  const mayMiss = destinationsOf(checker, wrapped(node)).some((use) => expectsMiss(checker, use));
  const cls = receiver(unwrap(node.expression));
  return [rewrite(node, `${cls}.${mayMiss ? 'tryFromName' : 'fromName'}(${name})`)];
}

export function lookUp(checker: ts.TypeChecker, node: ts.Node): Suggestion[] {
  if (!ts.isAssertionExpression(node)) return [];
  const cls = classIn(checker, node);
  if (!cls || destinationsOf(checker, node).some((use) => expectsMiss(checker, use))) return [];
  const source = unwrap(node);
  if (ts.isElementAccessExpression(source) && isClassAt(checker, source.expression)) {
    const name = nameIn(checker, source);
    return name ? [rewrite(node, `${cls}.fromName(${name})`)] : [];
  }
  const type = checker.getTypeAtLocation(source);
  if (mayBeAbsent(checker, type)) return [];
  const value = propertyType(checker, checker.getTypeAtLocation(node), 'value');
  const isText = !isUntyped(type) && checker.isTypeAssignableTo(type, checker.getStringType());
  if (!isText || !value || overlap(checker, value, checker.getStringType())) {
    return [rewrite(node, `${cls}.fromJSON(${source.getText()})`)];
  }
  // A form or a URL has `'1'` for the value 1.
  const { local, edits } = importing(node.getSourceFile(), 'pyenum/extras', 'parse');
  const parsing = rewrite(node, `${local}(${cls}, ${source.getText()})`);
  return [{ ...parsing, edits: [...edits, ...parsing.edits] }];
}
