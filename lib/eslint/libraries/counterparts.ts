/* Libraries that compare a member with something else, which is wrong only if that is a plain value. */
import ts from 'typescript';
import { typesUnder } from '../code/holdings.js';
import { isPlainValue, presentTypesOf, propertyType } from '../code/members.js';
import { methodOf } from '../code/syntax.js';
import type { Crossing } from './findings.js';
import type { Place } from './table.js';

function typesAt(checker: ts.TypeChecker, node: ts.Node, path: readonly string[]): ts.Type[] {
  const whole = presentTypesOf(checker, checker.getTypeAtLocation(node));
  return path.reduce((found, key) => typesUnder(checker, found, key), whole);
}

/** Whether the expression can have only a string or a number at this path. */
function hasValueAt(
  checker: ts.TypeChecker,
  node: ts.Node | undefined,
  path: readonly string[],
): boolean {
  const types = node ? typesAt(checker, node, path) : [];
  return types.length > 0 && types.every(isPlainValue);
}

/** Whether Zod's schema has a list of values at this path. `zodSchema` is a codec, and is none. */
function listsValuesAt(
  checker: ts.TypeChecker,
  schema: ts.Type | undefined,
  path: readonly string[],
): boolean {
  if (!schema) return false;
  const part = (...keys: string[]): ts.Type | undefined =>
    keys.reduce<ts.Type | undefined>(
      (type, key) => type && propertyType(checker, type, key),
      schema,
    );
  const inner = part('_def', 'innerType');
  if (inner) return listsValuesAt(checker, inner, path);
  const [key, ...rest] = path;
  if (key === undefined) return /^Zod(Enum|NativeEnum|Literal)$/.test(schema.symbol?.name ?? '');
  return listsValuesAt(checker, part('element') ?? part('shape', key), rest);
}

/** The `expect(a)` and the `.toBe(b)` of an assertion, in either of which the call may be. */
function sidesOf(call: ts.CallExpression): ts.CallExpression[] {
  let last: ts.Node = call;
  while (ts.isPropertyAccessExpression(last.parent)) last = last.parent;
  const matcher = methodOf(last.parent) === last ? (last.parent as ts.CallExpression) : call;
  const isComparing = /^(toBe|toEqual|toStrictEqual|toMatchObject)$/.test(
    methodOf(matcher)?.name.text ?? '',
  );
  let subject: ts.Expression = matcher.expression;
  while (ts.isPropertyAccessExpression(subject)) subject = subject.expression;
  return isComparing && ts.isCallExpression(subject) ? [subject, matcher] : [];
}

const COUNTERPARTS: Record<
  NonNullable<Place['against']>,
  (checker: ts.TypeChecker, call: ts.CallExpression, crossing: Crossing) => boolean
> = {
  schema(checker, call, { finding }) {
    const schema = methodOf(call)?.expression;
    return listsValuesAt(checker, schema && checker.getTypeAtLocation(schema), finding.path);
  },

  /** In `filter(list, pattern)`, the member may be in an item or in the pattern. */
  pattern(checker, { arguments: [list, pattern] }, { argument, finding: { path } }) {
    // A list is lodash's shorthand for one path and its value.
    if (!pattern || checker.isArrayLikeType(checker.getTypeAtLocation(pattern))) return false;
    if (argument.position === 0)
      return path.length > 1 && hasValueAt(checker, pattern, path.slice(1));
    return path.length > 0 && hasValueAt(checker, list, ['0', ...path]);
  },

  assertion(checker, call, { finding }) {
    const other = sidesOf(call).find((side) => side !== call);
    return hasValueAt(checker, other?.arguments[0], finding.path);
  },
};

/** Not where the type allows a value beside the member, as `Plan | 'all'` does. */
export function meetsValue(
  checker: ts.TypeChecker,
  against: NonNullable<Place['against']>,
  crossing: Crossing,
): boolean {
  const { node, holding } = crossing.finding;
  const call = crossing.handover.node;
  if (!ts.isCallExpression(call) || typesAt(checker, node, holding.path).some(isPlainValue))
    return false;
  return COUNTERPARTS[against](checker, call, crossing);
}
