/* What the body of an enum's class declares, and what it inherits. */
import ts from 'typescript';
import { asMember, inheritedProperty, isPlainValue, isVariant } from '../code/members.js';
import { originsOf } from '../code/origins.js';
import { baseOf, isFlagOperation, isStatic, unwrap } from '../code/syntax.js';

export function isEnum(instance: ts.Type): boolean {
  return asMember(instance) !== undefined || isVariant(instance);
}

function staticValuesOf({ members }: ts.ClassLikeDeclaration): ts.Expression[] {
  return members
    .filter(ts.isPropertyDeclaration)
    .filter(isStatic)
    .flatMap(({ initializer }) => initializer ?? []);
}

export function declaresMembers(checker: ts.TypeChecker, node: ts.ClassLikeDeclaration): boolean {
  return staticValuesOf(node)
    .map(unwrap)
    .filter((value) => ts.isCallExpression(value) && !isFlagOperation(value))
    .map((call) => checker.getTypeAtLocation(call))
    .some((type) => inheritedProperty(type, '~value') && !inheritedProperty(type, '~one'));
}

/** The types of the static fields that `member`, `auto` or `create` filled. */
export function memberFieldsOf(checker: ts.TypeChecker, statics: ts.Type): ts.Type[] {
  return statics
    .getProperties()
    .map((field) => checker.getTypeOfSymbol(field))
    .filter((type) => inheritedProperty(type, '~value'));
}

export function addsToInstances(element: ts.ClassElement): boolean {
  const isDeclared = ts.getCombinedModifierFlags(element) & ts.ModifierFlags.Ambient;
  return element.name !== undefined && !isStatic(element) && !isDeclared;
}

/** Whether the base has members of its own, and not only a field that holds another enum's. */
export function hasOthersMembers(
  checker: ts.TypeChecker,
  base: ts.Expression,
  cls: ts.Symbol,
): boolean {
  const instance = checker.getDeclaredTypeOfSymbol(cls);
  return memberFieldsOf(checker, checker.getTypeAtLocation(base))
    .map((field) => field.getCallSignatures()[0]?.getReturnType() ?? field)
    .flatMap((member) => (member.isIntersection() ? member.types : member))
    .some(
      (part) => isEnum(part) && part !== instance && checker.isTypeAssignableTo(instance, part),
    );
}

/** The values of fields such as `static readonly FREE = 'free'`. A flag's `boundary` is its base's. */
export function constantsOf(
  checker: ts.TypeChecker,
  node: ts.ClassLikeDeclaration,
): ts.Expression[] {
  const inherited = checker.getTypeAtLocation(baseOf(node)!.expression);
  return staticValuesOf(node).filter((value) => {
    const { name } = value.parent as ts.PropertyDeclaration;
    const isValue = isPlainValue(checker.getTypeAtLocation(value));
    return isValue && !ts.isPrivateIdentifier(name) && !inherited.getProperty(name.getText());
  });
}

/** The `Plan` of `defineEnum<Plan>()(base, table)`. */
export function selfGivenToTable(
  checker: ts.TypeChecker,
  base: ts.Expression,
): ts.TypeNode | undefined {
  const second = unwrap(base);
  const first = ts.isCallExpression(second) ? unwrap(second.expression) : undefined;
  if (!first || !ts.isCallExpression(first)) return undefined;
  const isDefineEnum = originsOf(checker, first).some(
    (origin) => origin.package === 'pyenum' && origin.names.includes('defineEnum'),
  );
  return isDefineEnum ? first.typeArguments?.[0] : undefined;
}
