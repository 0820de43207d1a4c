/* Aliases that no type can tell from members, in a class that goes to `asUnion`. */
import ts from 'typescript';
import { declaredBy } from '../code/declared.js';
import { isClassAt, memberTypeOf, membersOf } from '../code/members.js';
import { originsOf } from '../code/origins.js';
import { targetOf } from '../switches/aliases.js';

/** Each static such as `DEFAULT = Kinds.CARD`. Where the value is a literal, the types do see it repeated. */
export function hiddenAliasesIn(
  checker: ts.TypeChecker,
  node: ts.Node,
): { cls: ts.Expression; name: string }[] {
  if (!ts.isCallExpression(node) || node.arguments.length !== 1) return [];
  const cls = node.arguments[0]!;
  const isAsUnion =
    isClassAt(checker, cls) &&
    originsOf(checker, node).some(
      (origin) => origin.package === 'pyenum' && origin.names.includes('asUnion'),
    );
  if (!isAsUnion) return [];
  const declared = declaredBy(checker, membersOf(checker, memberTypeOf(checker, cls))[0]!);
  return declared
    .filter((each) => each.value === undefined && targetOf(checker, each, declared) !== each)
    .map(({ field }) => ({ cls, name: field }));
}
