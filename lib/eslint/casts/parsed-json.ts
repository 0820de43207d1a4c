/* Follows parsed JSON, which has no type, to the places where the code gives it one. */
import ts from 'typescript';
import { isUntyped, membersAt } from '../code/members.js';
import { callsGlobal, originsOf, type Origin } from '../code/origins.js';
import {
  comparedWith,
  functionReturning,
  isAccess,
  isWrapper,
  methodOf,
  operatorOf,
} from '../code/syntax.js';
import { assignedThrough, usesOf, type Variables } from '../code/variables.js';

/** A place where the code takes a value to have a type. */
interface Claim {
  readonly node: ts.Expression;
  readonly type: ts.Type;
}

function isAxiosRequest({ package: name, names }: Origin): boolean {
  return name === 'axios' && names.some((each) => /^Axios(Instance$|\.)/.test(each));
}

/** Not if there is a reviver or a transform of the response, which may make members. */
export function parsesJSON(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  if (call.arguments.length === 1 && callsGlobal(checker, call, 'JSON.parse')) return true;
  if (call.arguments.length === 0 && methodOf(call)?.name.text === 'json') {
    return originsOf(checker, call).some(({ isForeign }) => isForeign);
  }
  if (!call.typeArguments || call.getText().includes('transformResponse')) return false;
  return originsOf(checker, call).some(isAxiosRequest);
}

export function claimsAbout(checker: ts.TypeChecker, call: ts.CallExpression): Claim[] {
  // `json<Order>()` and `axios.get<Order>()` make their claim themselves.
  const [stated] = call.typeArguments ?? [];
  if (stated) return [{ node: call, type: checker.getTypeFromTypeNode(stated) }];
  const type = checker.getTypeAtLocation(call);
  return isUntyped(checker.getAwaitedType(type) ?? type)
    ? follow(checker, call)
    : [{ node: call, type }];
}

/** Whether the parent's value is the node's, or a part of it. */
function passesOn(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (isAccess(parent)) return parent.expression === node && methodOf(parent.parent) !== parent;
  const operator = operatorOf(parent);
  return (
    isWrapper(parent) || ts.isAwaitExpression(parent) || operator === '??' || operator === '||'
  );
}

function isThen(node: ts.Node): node is ts.CallExpression {
  return methodOf(node)?.name.text === 'then';
}

function follow(checker: ts.TypeChecker, node: ts.Expression): Claim[] {
  const { parent } = node;
  if (ts.isAssertionExpression(parent)) {
    const type = checker.getTypeAtLocation(parent);
    if (!isUntyped(type)) return [{ node: parent, type }];
  }
  if (passesOn(node)) return follow(checker, parent as ts.Expression);
  if (ts.isVariableDeclaration(parent)) {
    const isTyped = parent.type && !isUntyped(checker.getTypeFromTypeNode(parent.type));
    if (!isTyped) return followVariables(checker, parent);
  }
  // The other properties of `{ ...data, status }` may replace the values.
  if (ts.isSpreadAssignment(parent)) return [];

  // `fetch(url).then((response) => response.json())`
  const handler = functionReturning(node);
  if (handler && !handler.type && isThen(handler.parent)) return follow(checker, handler.parent);
  if (isThen(parent.parent) && parent.parent.expression === parent) {
    return followHandler(checker, parent.parent.arguments[0]);
  }

  const member = comparedWith(node).find((other) => membersAt(checker, other).length > 0);
  const type = member ? checker.getTypeAtLocation(member) : checker.getContextualType(node);
  return type ? [{ node, type }] : [];
}

/** The function that `then` calls with the data. */
function followHandler(checker: ts.TypeChecker, handler: ts.Expression | undefined): Claim[] {
  const parameter =
    handler && checker.getTypeAtLocation(handler).getCallSignatures()[0]?.parameters[0];
  if (!parameter) return [];
  const type = checker.getTypeOfSymbol(parameter);
  if (isUntyped(type) && ts.isFunctionLike(handler)) {
    return followVariables(checker, handler.parameters[0]!);
  }
  return [{ node: handler, type }];
}

function followVariables(checker: ts.TypeChecker, declaration: Variables): Claim[] {
  return (
    usesOf(checker, declaration)
      // Code such as `data.status = Status.fromJSON(data.status)` converts it in place.
      .filter((uses) => !uses.some(assignedThrough))
      .flat()
      .filter((use) => isUntyped(checker.getTypeAtLocation(use)))
      .flatMap((use) => follow(checker, use))
  );
}
