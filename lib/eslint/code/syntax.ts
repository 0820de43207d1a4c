/* Questions about TypeScript's tree that need no types. */
import ts from 'typescript';

type Wrapper =
  | ts.ParenthesizedExpression
  | ts.AssertionExpression
  | ts.NonNullExpression
  | ts.SatisfiesExpression;

/** Whether the node gives its `expression` unchanged at run time. */
export function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node)
  );
}

export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The outermost expression that gives this one unchanged. */
export function wrapped(node: ts.Expression): ts.Expression {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

export function isAccess(node: ts.Node): node is ts.AccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The `a` of `a.b().c[0]`. */
export function rootOf(node: ts.Expression): ts.Expression {
  const inner = unwrap(node);
  return isAccess(inner) || ts.isCallExpression(inner) ? rootOf(inner.expression) : inner;
}

/** The `a.b` of a call such as `a.b()`. */
export function methodOf(node: ts.Node): ts.PropertyAccessExpression | undefined {
  return ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)
    ? node.expression
    : undefined;
}

/** The `a.b()` that is called on this `a`. */
export function callOn(node: ts.Expression): ts.CallExpression | undefined {
  const { parent } = wrapped(node);
  const isCalled = ts.isPropertyAccessExpression(parent) && methodOf(parent.parent) === parent;
  return isCalled ? (parent.parent as ts.CallExpression) : undefined;
}

export function isStatic(declaration: ts.Declaration): boolean {
  return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static) !== 0;
}

/** The operator of a binary expression, as it is written. */
export function operatorOf(node: ts.Node): string | undefined {
  return ts.isBinaryExpression(node) ? ts.tokenToString(node.operatorToken.kind) : undefined;
}

/** The other side of `===`, `!==`, `==` or `!=`, or the cases of a `switch`. */
export function comparedWith(node: ts.Node): ts.Expression[] {
  const { parent } = node;
  if (ts.isSwitchStatement(parent)) {
    return parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
  }
  if (!ts.isBinaryExpression(parent) || !/^[=!]==?$/.test(operatorOf(parent)!)) return [];
  return [parent.left === node ? parent.right : parent.left];
}

/** The function that returns this expression. */
export function functionReturning(node: ts.Node): ts.SignatureDeclaration | undefined {
  const { parent } = node;
  if (ts.isArrowFunction(parent) && parent.body === node) return parent;
  return ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : undefined;
}

/** Whether the statement ends in a jump, so that what follows it does not run. */
export function leaves(statement: ts.Statement | undefined): boolean {
  if (statement === undefined) return false;
  if (ts.isBlock(statement)) return leaves(statement.statements.at(-1));
  return (
    ts.isReturnStatement(statement) ||
    ts.isThrowStatement(statement) ||
    ts.isBreakOrContinueStatement(statement)
  );
}

/** The nodes at or below `root` that pass the test. */
export function findAll<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

/** The strings, such as `'use client'`, that start a file or a function's body. */
export function directivesOf({ statements }: ts.SourceFile | ts.Block): ts.StringLiteral[] {
  const directives: ts.StringLiteral[] = [];
  for (const statement of statements) {
    if (!ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression)) break;
    directives.push(statement.expression);
  }
  return directives;
}

/** The text of a name that is not computed. */
export function textOfName(name: ts.Node | undefined): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isLiteralExpression(name)) ? name.text : undefined;
}

/** Whether this is spelled as a call that makes a flag from others, such as `a.and(b)`. */
export function isFlagOperation(node: ts.Node): boolean {
  return /^(and|or|xor|not|without)$/.test(methodOf(node)?.name.text ?? '');
}

export function baseOf(node: ts.ClassLikeDeclaration): ts.ExpressionWithTypeArguments | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0];
}
