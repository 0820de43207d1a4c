/* What the conditions before a `switch` leave of its subject. */
import ts from 'typescript';
import { operatorOf, unwrap } from '../code/syntax.js';

/** What `subject` is known not to be, where `condition` has this outcome. */
function ruledOutBy(condition: ts.Expression, outcome: boolean, subject: string): ts.Expression[] {
  const node = unwrap(condition);
  if (!ts.isBinaryExpression(node)) return [];
  const { left, right } = node;
  if (operatorOf(node) === (outcome ? '&&' : '||')) {
    return [left, right].flatMap((side) => ruledOutBy(side, outcome, subject));
  }
  if (operatorOf(node) !== (outcome ? '!==' : '===')) return [];
  if (left.getText() === subject) return [right];
  return right.getText() === subject ? [left] : [];
}

function leaves(statement: ts.Statement | undefined): boolean {
  if (statement === undefined) return false;
  if (ts.isBlock(statement)) return leaves(statement.statements.at(-1));
  return (
    ts.isReturnStatement(statement) ||
    ts.isThrowStatement(statement) ||
    ts.isBreakOrContinueStatement(statement)
  );
}

/** The members that an `if` has dealt with. The compiler would narrow a native enum by them. */
export function ruledOutBefore(node: ts.SwitchStatement): ts.Expression[] {
  const subject = node.expression.getText();
  const found: ts.Expression[] = [];
  for (let inner: ts.Node = node; !ts.isSourceFile(inner); inner = inner.parent) {
    const { parent } = inner;
    if (ts.isFunctionLike(parent)) break;
    if (ts.isIfStatement(parent)) {
      found.push(...ruledOutBy(parent.expression, inner === parent.thenStatement, subject));
    }
    for (const earlier of (parent as Partial<ts.Block>).statements ?? []) {
      if (earlier === inner) break;
      if (!ts.isIfStatement(earlier) || !leaves(earlier.thenStatement)) continue;
      found.push(...ruledOutBy(earlier.expression, false, subject));
    }
  }
  return found;
}
