/* The lookup to write in place of a cast such as `x as Status`. */
import ts from 'typescript';
import { searchedBy } from '../code/comparisons.js';
import { importing, rewrite, type Suggestion } from '../code/edits.js';
import { isClassAt, isEnumClass, isUntyped, mayBeAbsent, propertyType } from '../code/members.js';
import { symbolOf } from '../code/origins.js';
import { comparedWith, operatorOf, unwrap } from '../code/syntax.js';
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

export function lookUp(checker: ts.TypeChecker, node: ts.Node): Suggestion[] {
  if (!ts.isAssertionExpression(node)) return [];
  const cls = classIn(checker, node);
  if (!cls || destinationsOf(checker, node).some((use) => expectsMiss(checker, use))) return [];
  const source = unwrap(node);
  if (ts.isElementAccessExpression(source) && isClassAt(checker, source.expression)) {
    const key = unwrap(source.argumentExpression);
    const isName = checker.isTypeAssignableTo(
      checker.getTypeAtLocation(key),
      checker.getStringType(),
    );
    return isName ? [rewrite(node, `${cls}.fromName(${key.getText()})`)] : [];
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
