/* A switch on `plan.name` or `plan.value`, whose cases stand for members. */
import ts from 'typescript';
import { literalValueOf, type Declared } from '../code/declared.js';
import { alternativesOf, isVariant, membersAt, presentTypesOf } from '../code/members.js';
import { unwrap } from '../code/syntax.js';

/** The `plan` of `plan.name` or `plan.value`, if that is a member or a variant. */
export function ownerOf(checker: ts.TypeChecker, key: ts.Expression): ts.Expression | undefined {
  const node = unwrap(key);
  if (!ts.isPropertyAccessExpression(node) || !/^(name|value)$/.test(node.name.text)) {
    return undefined;
  }
  const types = presentTypesOf(checker, checker.getTypeAtLocation(node.expression));
  const isOurs = types.some(isVariant) || membersAt(checker, node.expression).length > 0;
  return isOurs ? node.expression : undefined;
}

/** The literals that the switch's key may be and that no case has. Undefined if types do not tell. */
export function literalsLeft(
  checker: ts.TypeChecker,
  key: ts.Expression,
  cases: ts.Expression[],
): Declared['value'][] | undefined {
  const literalsAt = (node: ts.Node): Declared['value'][] =>
    presentTypesOf(checker, checker.getTypeAtLocation(node)).map(literalValueOf);
  const covered = cases.flatMap((each) => {
    const types = alternativesOf(checker, checker.getTypeAtLocation(each));
    return types.length === 1 || !ownerOf(checker, each) ? literalsAt(each) : [];
  });
  const possible = literalsAt(key);
  if ([...possible, ...covered].includes(undefined)) return undefined;
  return possible.filter((literal) => !covered.includes(literal));
}

/** What the field's `name` or `value` may be. A `StrEnum`'s `auto()` is the name in lower case. */
export function literalsFor({ field, value }: Declared, key: string): Declared['value'][] {
  const names = [field, field.replace(/_$/, '')];
  if (key === 'name') return names;
  return value === undefined ? names.map((name) => name.toLowerCase()) : [value];
}
