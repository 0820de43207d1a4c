/* What the conditions before a `switch` say about its subject. */
import ts from 'typescript';
import { searchedBy } from '../code/comparisons.js';
import { declarationOf, originsOf } from '../code/origins.js';
import {
  findAll,
  isAccess,
  leaves,
  methodOf,
  operatorOf,
  textOfName,
  unwrap,
} from '../code/syntax.js';

/** The subject is one of the members, or none of them, or has passed a test that cannot be read. */
export interface Guard {
  readonly kind: 'one of' | 'none of' | 'unread';
  readonly members: readonly ts.Expression[];
}

const UNREAD: Guard = { kind: 'unread', members: [] };

/** The items of `[A, B]`, of `new Set([A, B])`, or of a constant that is given one of these. */
function itemsOf(
  checker: ts.TypeChecker,
  list: ts.Expression,
): readonly ts.Expression[] | undefined {
  const declaration = declarationOf(checker, unwrap(list)) as ts.VariableDeclaration | undefined;
  let node = unwrap(declaration?.initializer ?? list);
  if (ts.isNewExpression(node) && node.arguments?.[0]) node = unwrap(node.arguments[0]);
  const items = ts.isArrayLiteralExpression(node) ? node.elements : undefined;
  return items?.length && !items.some(ts.isSpreadElement) ? items : undefined;
}

/** The members among which a test looks for the subject, if it passes when it finds it. */
function soughtBy(
  checker: ts.TypeChecker,
  test: ts.CallExpression,
  subject: readonly string[],
): readonly ts.Expression[] | undefined {
  const isSubject = spelledAs(subject);
  const [first, ...others] = test.arguments;
  const method = methodOf(test);
  if (!first) return undefined;
  if (/^(includes|has)$/.test(method?.name.text ?? '') && searchedBy(checker, test)) {
    return isSubject(first) ? itemsOf(checker, method!.expression) : undefined;
  }
  const name = originsOf(checker, test).find((origin) => origin.package === 'pyenum')?.names[0];
  if (name === 'isOneOf' && isSubject(first)) return others;
  if (name === 'hasTag') {
    const [key, ...members] = others;
    return subject.includes(`${first.getText()}.${textOfName(key)}`) ? members : undefined;
  }
  if (name !== 'equals' || !method) return undefined;
  if (isSubject(method.expression)) return [first];
  return isSubject(first) ? [method.expression] : undefined;
}

function spelledAs(subject: readonly string[]): (node: ts.Node) => node is ts.Expression {
  return (node): node is ts.Expression =>
    ts.isExpression(node) &&
    (node.parent as ts.NamedDeclaration).name !== node &&
    subject.includes(unwrap(node).getText());
}

/** What holds of `subject` where `condition` has this outcome. */
function guardsOf(
  checker: ts.TypeChecker,
  condition: ts.Expression,
  outcome: boolean,
  subject: readonly string[],
): Guard[] {
  const node = unwrap(condition);
  const isSubject = spelledAs(subject);
  const among = (members: readonly ts.Expression[], isAmong: boolean): Guard[] => [
    { kind: isAmong ? 'one of' : 'none of', members },
  ];
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return guardsOf(checker, node.operand, !outcome, subject);
  }
  if (ts.isBinaryExpression(node)) {
    const operator = operatorOf(node)!;
    const sides = [node.left, node.right];
    if (operator === '&&' || operator === '||') {
      const [left, right] = sides.map((side) => guardsOf(checker, side, outcome, subject));
      return operator === (outcome ? '&&' : '||') ? [...left!, ...right!] : eitherOf(left!, right!);
    }
    const others = sides.filter((side): boolean => !isSubject(side));
    if (/^[=!]==?$/.test(operator) && others.length === 1) {
      return among(others, outcome === operator.startsWith('='));
    }
  }
  const sought = ts.isCallExpression(node) && soughtBy(checker, node, subject);
  if (sought) return among(sought, outcome);
  // Such as `status.isFinal` or `isFinal(status)`. The subject by itself is a test for presence.
  const isTested =
    (isAccess(node) || ts.isCallExpression(node) || ts.isBinaryExpression(node)) &&
    findAll(node, isSubject).some((each) => each !== node);
  return isTested ? [UNREAD] : [];
}

/** What holds where it is not known which of two lists of guards does. */
function eitherOf(left: Guard[], right: Guard[]): Guard[] {
  if (left.length === 0 || right.length === 0) return [];
  const both = [...left, ...right];
  if (!both.every(({ kind }) => kind === 'one of')) return [UNREAD];
  return [{ kind: 'one of', members: both.flatMap(({ members }) => members) }];
}

/** The conditions that are false after the statement, since their branches would have left. */
function passedIn(statement: ts.Statement | undefined): ts.Expression[] {
  if (!statement || !ts.isIfStatement(statement) || !leaves(statement.thenStatement)) return [];
  return [statement.expression, ...passedIn(statement.elseStatement)];
}

/** After `const { status } = order`, a test of `order.status` is one of `status`. */
function spellingsOf(checker: ts.TypeChecker, subject: ts.Expression): string[] {
  const spellings = [subject.getText()];
  const declaration = ts.isIdentifier(subject) ? declarationOf(checker, subject) : undefined;
  if (declaration && ts.isBindingElement(declaration)) {
    const { initializer } = declaration.parent.parent;
    const key = declaration.propertyName ?? declaration.name;
    if (initializer) spellings.push(`${initializer.getText()}.${key.getText()}`);
  } else if (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer) {
    if (isAccess(declaration.initializer)) spellings.push(declaration.initializer.getText());
  }
  return spellings;
}

/** From each `if`, `while` and `switch` around the switch, and each `if` before it that leaves. */
export function guardsBefore(
  checker: ts.TypeChecker,
  node: ts.SwitchStatement,
  tested: ts.Expression,
): Guard[] {
  const subject = spellingsOf(checker, unwrap(tested));
  const found: Guard[] = [];
  for (let inner: ts.Node = node; !ts.isSourceFile(inner); inner = inner.parent) {
    const { parent } = inner;
    if (ts.isFunctionLike(parent)) break;
    if (ts.isIfStatement(parent)) {
      found.push(...guardsOf(checker, parent.expression, inner === parent.thenStatement, subject));
    }
    if (ts.isWhileStatement(parent))
      found.push(...guardsOf(checker, parent.expression, true, subject));
    if (ts.isSwitchStatement(parent) && findAll(parent.expression, spelledAs(subject)).length > 0)
      found.push(UNREAD);
    for (const earlier of (parent as Partial<ts.Block>).statements ?? []) {
      if (earlier === inner) break;
      found.push(...passedIn(earlier).flatMap((test) => guardsOf(checker, test, false, subject)));
    }
  }
  return found;
}
