/* The members in an argument, each with the smallest expression that holds it. */
import ts from 'typescript';
import { importing, insert, type Suggestion } from '../code/edits.js';
import { ANY_KEY, demandsOf, holdingsOf, showPath, type Holding } from '../code/holdings.js';
import { valueTypesOf, type Member } from '../code/members.js';
import { printedBy } from '../code/printing.js';
import { isWrapper, operatorOf, textOfName } from '../code/syntax.js';
import { fitsAt } from '../suggestions/fit.js';
import type { Argument, Handover } from './handovers.js';

export interface Finding {
  readonly node: ts.Expression;
  readonly member: Member;
  /** The keys from the argument to the member. */
  readonly path: readonly string[];
  /** The part of the way that lies in the type of `node`. */
  readonly holding: Holding;
  /** What crosses is the member's text, as from `String(member)`. */
  readonly isText?: boolean;
}

/** A member on its way to other code. */
export interface Crossing {
  readonly handover: Handover;
  readonly argument: Argument;
  readonly finding: Finding;
}

type Path = readonly string[];

export function findingsIn(checker: ts.TypeChecker, { data, option }: Argument): Finding[] {
  /** `place` gives the path of what the node holds, or undefined to leave that out. */
  function inType(node: ts.Expression, place: (path: Path) => Path | undefined): Finding[] {
    const type = checker.getTypeAtLocation(node);
    return holdingsOf(checker, type).flatMap((holding) => {
      const { member } = holding;
      const path = place(holding.path);
      return member && path ? [{ node, member, path, holding }] : [];
    });
  }

  function inProperties(
    { properties }: ts.ObjectLiteralExpression | ts.JsxAttributes,
    path: Path,
  ): Finding[] {
    const all: readonly (ts.ObjectLiteralElementLike | ts.JsxAttributeLike)[] = properties;
    return all.flatMap((property, i) => {
      if (ts.isSpreadAssignment(property) || ts.isJsxSpreadAttribute(property)) {
        const replaced = all.slice(i + 1).map(({ name }) => textOfName(name));
        return inValue(property.expression, path).filter((found) => {
          const key = found.path[path.length];
          return key !== undefined && !replaced.includes(key);
        });
      }
      const value = ts.isShorthandPropertyAssignment(property)
        ? property.name
        : (property as ts.PropertyAssignment).initializer;
      const key = textOfName(property.name) ?? ANY_KEY;
      // React keeps an element's `key` for itself.
      return value && !(ts.isJsxAttribute(property) && key === 'key')
        ? inValue(value, [...path, key])
        : [];
    });
  }

  function inValue(node: ts.Expression, path: Path): Finding[] {
    if (ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node)) {
      return inProperties(node, path);
    }
    if (ts.isArrayLiteralExpression(node)) {
      return node.elements.flatMap((item, i) =>
        ts.isSpreadElement(item)
          ? inValue(item.expression, path)
          : inValue(item, [...path, `${i}`]),
      );
    }
    if (ts.isSpreadElement(node)) return inType(node.expression, (inner) => inner.slice(1));
    if (ts.isJsxExpression(node)) return node.expression ? inValue(node.expression, path) : [];
    if (ts.isConditionalExpression(node)) {
      return [node.whenTrue, node.whenFalse].flatMap((each) => inValue(each, path));
    }
    if (ts.isBinaryExpression(node) && operatorOf(node) === '&&') return inValue(node.right, path);
    const printed = printedBy(checker, node);
    if (printed) {
      return inValue(printed, path)
        .filter((found) => found.path.length === path.length)
        .map((found) => ({ ...found, isText: true }));
    }
    // A cast hides a member from the compiler, and not from the library.
    const hidden = isWrapper(node) ? inValue(node.expression, path) : [];
    if (hidden.length > 0) return hidden;
    return inType(node, (inner) => [...path, ...inner]);
  }

  return inValue(data as ts.Expression, option === undefined ? [] : [option]);
}

/** How a message starts. */
export function describe({ holding: { path } }: Finding): string {
  return path.length === 0 ? 'This member' : `The member at ${showPath(path)}`;
}

/** Whether the types ask for the member itself, here or in what the call gives back. */
function needsMember(
  checker: ts.TypeChecker,
  { node: call }: Handover,
  { node, member, holding }: Finding,
): boolean {
  const hasMembers = (type?: ts.Type): boolean => !!type && demandsOf(checker, type).length > 0;
  if (ts.isCallOrNewExpression(call)) {
    const isUsed = !ts.isExpressionStatement(call.parent);
    if (isUsed && hasMembers(checker.getTypeAtLocation(call))) return true;
    // A type argument that is inferred will follow the new argument.
    const isGeneric = checker.getResolvedSignature(call)?.declaration?.typeParameters !== undefined;
    if (isGeneric && !call.typeArguments && !isWrapper(node.parent)) return false;
  }
  if (holding.path.length > 0) return hasMembers(checker.getContextualType(node));
  return !valueTypesOf(checker, member).every((value) => fitsAt(checker, node, value));
}

export function suggestToPlain(
  checker: ts.TypeChecker,
  handover: Handover,
  finding: Finding,
): Suggestion[] {
  if (needsMember(checker, handover, finding)) return [];
  const { node } = finding;
  const { local, edits } = importing(node.getSourceFile(), 'pyenum/extras', 'toPlain');
  const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : '';
  return [
    {
      title: 'Wrap it in toPlain().',
      edits: [...edits, insert(node.getStart(), `${key}${local}(`), insert(node.end, ')')],
    },
  ];
}
