/* What makes the types of `asUnion` wrong, in the class that goes to it. */
import ts from 'typescript';
import { declaredBy } from '../code/declared.js';
import { isClassAt, memberTypeOf, membersOf } from '../code/members.js';
import { declarationOf, originsOf } from '../code/origins.js';
import { targetOf } from '../switches/aliases.js';

/** The `Kinds` of `asUnion(Kinds)`. */
export function classGivenToUnion(
  checker: ts.TypeChecker,
  node: ts.Node,
): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || node.arguments.length !== 1) return undefined;
  const cls = node.arguments[0]!;
  const isAsUnion =
    isClassAt(checker, cls) &&
    originsOf(checker, node).some(
      (origin) => origin.package === 'pyenum' && origin.names.includes('asUnion'),
    );
  return isAsUnion ? cls : undefined;
}

/** Each static such as `DEFAULT = Kinds.CARD`. Where the value is a literal, the types do see it repeated. */
export function hiddenAliasesOf(checker: ts.TypeChecker, cls: ts.Expression): string[] {
  const declared = declaredBy(checker, membersOf(checker, memberTypeOf(checker, cls))[0]!);
  return declared
    .filter((each) => each.value === undefined && targetOf(checker, each, declared) !== each)
    .map(({ field }) => field);
}

/** Whether the file exports the union, but not its class. */
export function isHiddenClass(checker: ts.TypeChecker, cls: ts.Expression): boolean {
  const file = cls.getSourceFile();
  const declaration = declarationOf(checker, cls);
  const module = checker.getSymbolAtLocation(file);
  if (!module || declaration?.parent !== file) return false;
  const exported = checker
    .getExportsOfModule(module)
    .map((each) => (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each))
    .flatMap((each): ts.Node[] => each.declarations ?? []);
  return exported.includes(cls.parent.parent) && !exported.includes(declaration);
}
