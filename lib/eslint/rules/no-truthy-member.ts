import ts from 'typescript';
import { declaredBy, literalValueOf } from '../code/declared.js';
import { receiver, rewrite, type Suggestion } from '../code/edits.js';
import {
  classOf,
  isFlag,
  mayBeAbsent,
  membersAt,
  membersOf,
  valueTypesOf,
  type Member,
} from '../code/members.js';
import { callsGlobal, declarationOf, symbolOf } from '../code/origins.js';
import {
  functionReturning,
  isAccess,
  isFlagOperation,
  methodOf,
  operatorOf,
  textOfName,
  unwrap,
} from '../code/syntax.js';
import { defineRule } from '../rule.js';

const SEARCHES = /^(filter|find|findIndex|findLast|findLastIndex|some|every)$/;

export const noTruthyMember = defineRule({
  description: 'A flag or a zero member is not used as a condition',
  messages: {
    flag: 'A flag is an object, so even an empty one is truthy. Test it with has(), hasAny() or isEmpty.',
    zero: "A member is an object, so it is truthy even if its value is 0 or ''. Test its value, or compare it with a member.",
  },
  create({ program, checker, report }) {
    const { strict, strictNullChecks = strict ?? parseInt(ts.version) >= 6 } =
      program.getCompilerOptions();

    /** Whether the test may be one for presence. */
    function testsPresence(node: ts.Expression): boolean {
      if (mayBeAbsent(checker, checker.getTypeAtLocation(node))) return true;
      return !strictNullChecks || isLookup(checker, node);
    }

    return (node) => {
      if (!ts.isExpression(node) || !isTested(checker, node)) return;
      const isOperation =
        isFlagOperation(node) && membersAt(checker, methodOf(node)!.expression).some(isFlag);
      const members = membersOf(checker, checker.getTypeAtLocation(node));
      if (!isOperation && (members.length === 0 || testsPresence(node))) return;
      if (isOperation || members.some(isFlag)) {
        report({
          node,
          messageId: 'flag',
          suggestions: suggest(checker, node, flagTest(checker, node)),
        });
      } else if (members.some((member) => mayBeZero(checker, member))) {
        // Where `a && b` is a result, a `0` would be one too, and React would show it.
        const value = `${receiver(node)}.value`;
        const test = isCondition(checker, node) ? value : `Boolean(${value})`;
        report({ node, messageId: 'zero', suggestions: suggest(checker, node, test) });
      }
    };
  },
});

/** Whether only the truth of this expression is used. */
function isCondition(checker: ts.TypeChecker, node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || isLogical(parent)) {
    return isCondition(checker, parent);
  }
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent)) {
    return parent.expression === node;
  }
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) {
    return parent.condition === node;
  }
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isCallExpression(parent) && textOfName(parent.expression) === 'Boolean') {
    return parent.arguments[0] === node && callsGlobal(checker, parent, 'BooleanConstructor');
  }
  const call = functionReturning(node)?.parent;
  const search = call && methodOf(call)?.name.text;
  return (
    search !== undefined &&
    SEARCHES.test(search) &&
    callsGlobal(checker, call as ts.CallExpression, search)
  );
}

function isLogical(node: ts.Node): node is ts.BinaryExpression {
  return operatorOf(node) === '&&' || operatorOf(node) === '||';
}

/** The `a` of `a && b` or `a || b`, which is tested wherever that stands. */
function decides(node: ts.Node): ts.BinaryExpression | undefined {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return decides(parent);
  if (!isLogical(parent)) return undefined;
  return parent.left === node ? parent : decides(parent);
}

/** Of `(a && b)`, the parts are tested and not the whole. */
function isTested(checker: ts.TypeChecker, node: ts.Expression): boolean {
  if (ts.isParenthesizedExpression(node) || isLogical(node)) return false;
  return decides(node) !== undefined || isCondition(checker, node);
}

/** Without `noUncheckedIndexedAccess`, the type of `list[0]` or `record.key` hides `undefined`. */
function isLookup(
  checker: ts.TypeChecker,
  expression: ts.Expression,
  seen = new Set<ts.Node>(),
): boolean {
  const node = unwrap(expression);
  if (isAccess(node)) {
    const property = symbolOf(checker, node);
    const owner = checker.getTypeAtLocation(node.expression).getNonNullableType();
    if (!property || !checker.getApparentType(owner).getProperty(property.name)) return true;
    // A field such as `grants!: Perm` has no value until it is given one.
    return (
      (property.valueDeclaration as ts.PropertyDeclaration | undefined)?.exclamationToken !==
      undefined
    );
  }
  const declaration = ts.isIdentifier(node) ? declarationOf(checker, node) : undefined;
  if (!declaration || seen.has(declaration)) return false;
  if (ts.isBindingElement(declaration)) return ts.isArrayBindingPattern(declaration.parent);
  if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return false;
  return isLookup(checker, declaration.initializer, seen.add(declaration));
}

function mayBeZero(checker: ts.TypeChecker, member: Member): boolean {
  const isZero = (value: unknown): boolean => value !== undefined && !value;
  const types = valueTypesOf(checker, member);
  if (types.every((type) => type.isLiteral())) return types.map(literalValueOf).some(isZero);
  // `auto()` widens the type to `number`, and of an enum that `create` made nothing more is known.
  if (!classOf(checker, member)) return member.base === 'IntEnum';
  return declaredBy(checker, member).some(({ value }) => isZero(value));
}

function flagTest(checker: ts.TypeChecker, node: ts.Expression): string | undefined {
  const method = methodOf(node);
  if (method?.name.text === 'and') {
    const { text } = node.getSourceFile();
    return `${text.slice(node.getStart(), method.name.getStart())}hasAny${text.slice(method.end, node.end)}`;
  }
  // The result may also be absent, or a number that the boundary has ejected.
  const isAlwaysFlag = checker.getTypeAtLocation(node).getProperty('isEmpty') !== undefined;
  return isAlwaysFlag ? `!${receiver(node)}.isEmpty` : undefined;
}

function suggest(
  checker: ts.TypeChecker,
  node: ts.Expression,
  test: string | undefined,
): Suggestion[] {
  // In `a || b`, the member may be the result too.
  const isResult = operatorOf(decides(node) ?? node) === '||' && !isCondition(checker, node);
  if (test === undefined || isResult) return [];
  const isNegated = ts.isPrefixUnaryExpression(node.parent) && test.startsWith('!');
  return [isNegated ? rewrite(node.parent, test.slice(1)) : rewrite(node, test)];
}
