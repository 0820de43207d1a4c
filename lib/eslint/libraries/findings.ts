/* The members in an argument, each with the smallest expression that holds it. */
import ts from 'typescript';
import { importing, insert } from '../code/edits.js';
import { ANY_KEY, holdingsOf, showPath, type Holding } from '../code/holdings.js';
import { type Member } from '../code/members.js';
import { printedBy } from '../code/printing.js';
import { isWrapper, operatorOf, textOfName } from '../code/syntax.js';
import type { Suggestion } from '../rule.js';
import type { Argument } from './handovers.js';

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

export function suggestToPlain({ node }: Finding): Suggestion {
  const { local, edits } = importing(node.getSourceFile(), 'pyenum/extras', 'toPlain');
  const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : '';
  return {
    title: 'Wrap it in toPlain().',
    edits: [...edits, insert(node.getStart(), `${key}${local}(`), insert(node.end, ')')],
  };
}
