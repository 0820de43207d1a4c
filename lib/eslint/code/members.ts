/* Recognises pyenum's types, by properties that its declaration files give them. */
import ts from 'typescript';
import { isForeign, isFromPyenum } from './packages.js';
import { textOfName, unwrap } from './syntax.js';

/** The type of an enum's members. */
export interface Member {
  readonly type: ts.Type;
  readonly base: 'Enum' | 'IntEnum' | 'StrEnum' | 'Flag' | 'IntFlag';
}

const ABSENT = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;

export function isUntyped(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

export function isUnknown(checker: ts.TypeChecker, node: ts.Node): boolean {
  return (checker.getTypeAtLocation(node).flags & ts.TypeFlags.Unknown) !== 0;
}

/** A type that could not be resolved, as an import from a `.vue` file is, only looks like `any`. */
export function isAny(checker: ts.TypeChecker, type: ts.Type): boolean {
  return type === checker.getAnyType();
}

export function isPlainValue({ flags }: ts.Type): boolean {
  return (
    (flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike)) !== 0
  );
}

/** The types that a value may have: those of a union, with type parameters as their constraints. */
export function alternativesOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const resolved = checker.getBaseConstraintOfType(type) ?? type;
  if (!resolved.isUnion()) return [resolved];
  // A subset of a union, such as `(A | B) & A`, still lists the `B & A` that nothing can be.
  return resolved.types.filter(
    (each) => !each.isIntersection() || !checker.isTypeAssignableTo(each, checker.getNeverType()),
  );
}

/** As `alternativesOf`, without `null` and `undefined`. */
export function presentTypesOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  return alternativesOf(checker, type).filter(({ flags }) => !(flags & ABSENT));
}

export function mayBeAbsent(checker: ts.TypeChecker, type: ts.Type): boolean {
  return alternativesOf(checker, type).some(({ flags }) => flags & ABSENT);
}

/** pyenum's declaration of the property, unless the type lacks it or a subclass overrides it. */
export function inheritedProperty(type: ts.Type, name: string): ts.Declaration | undefined {
  return type.getProperty(name)?.declarations?.find(isFromPyenum);
}

/** Whether a library declares this property of the type, as it does an option of its own. */
export function hasForeignProperty(
  checker: ts.TypeChecker,
  type: ts.Type | undefined,
  name: string,
): boolean {
  return (type ? presentTypesOf(checker, type) : []).some((each) =>
    each.getProperty(name)?.declarations?.some(isForeign),
  );
}

export function propertyType(
  checker: ts.TypeChecker,
  type: ts.Type,
  name: string,
): ts.Type | undefined {
  const property = type.getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

/** For a type that is no union. */
export function asMember(type: ts.Type): Member | undefined {
  if (!inheritedProperty(type, '~self')) return undefined;
  const owner = inheritedProperty(type, '~base')?.parent as ts.ClassDeclaration | undefined;
  const base = textOfName(owner?.name);
  if (base === 'Flag') return { type, base: inheritedProperty(type, 'lt') ? 'IntFlag' : 'Flag' };
  return { type, base: base === 'IntEnum' || base === 'StrEnum' ? base : 'Enum' };
}

/** The members that a value of this type is, if it can only be a member, `null` or `undefined`. */
export function membersOf(checker: ts.TypeChecker, type: ts.Type): Member[] {
  const members = presentTypesOf(checker, type).map(asMember);
  return members.includes(undefined) ? [] : (members as Member[]);
}

export function membersAt(checker: ts.TypeChecker, node: ts.Node): Member[] {
  return membersOf(checker, checker.getTypeAtLocation(node));
}

export function isVariant(type: ts.Type): boolean {
  return inheritedProperty(type, 'payload') !== undefined;
}

/** It goes by the instances, since a declaration file spells out the statics that `defineEnum` gave. */
export function isEnumClass(type: ts.Type): boolean {
  return (
    type.getProperty('hasName') !== undefined &&
    type.getConstructSignatures().some((signature) => asMember(signature.getReturnType()))
  );
}

/** Whether the expression, without its casts, is an enum's class. */
export function isClassAt(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const types = presentTypesOf(checker, checker.getTypeAtLocation(unwrap(node)));
  return types.length > 0 && types.every(isEnumClass);
}

/** The type of the members of an expression that `isClassAt` has passed. */
export function memberTypeOf(checker: ts.TypeChecker, cls: ts.Expression): ts.Type {
  const [statics] = presentTypesOf(checker, checker.getTypeAtLocation(unwrap(cls)));
  return statics!
    .getConstructSignatures()
    .map((signature) => signature.getReturnType())
    .find(asMember)!;
}

/** Whether this is the type of a class whose members come from a table that `defineEnum` was given. */
export function hasTable(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (!type.getProperty('~fields')) return false;
  // What `asUnion` gives lists its fields too, so there the class behind it decides.
  const instance = type.getConstructSignatures()[0]?.getReturnType();
  if (!instance?.getProperty('~one')) return true;
  const cls = classOf(checker, membersOf(checker, instance)[0]!);
  return cls !== undefined && hasTable(checker, checker.getTypeOfSymbol(cls));
}

export function isFlag({ base }: Member): boolean {
  return base === 'Flag' || base === 'IntFlag';
}

/** Whether arithmetic and `String` give the member's value. */
export function coerces({ base }: Member): boolean {
  return base !== 'Enum' && base !== 'Flag';
}

/** Whether `String` gives a text such as `Color.RED`. */
export function printsName(member: Member): boolean {
  return !coerces(member) && inheritedProperty(member.type, 'toString') !== undefined;
}

/** The types that the member's `value` may have. */
export function valueTypesOf(checker: ts.TypeChecker, { type }: Member): ts.Type[] {
  return alternativesOf(checker, propertyType(checker, type, 'value')!);
}

/** The type argument that the class gave its base: `typeof Color`, or `any` if it gave none. */
export function selfOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  const selves = propertyType(checker, type, '~self')
    ?.getCallSignatures()
    .map((signature) => signature.getReturnType());
  return selves?.find((self) => !isUntyped(self)) ?? selves?.[0];
}

/** The class of these members. An enum that `create` made has none that its members know of. */
export function classOf(checker: ts.TypeChecker, member: Member): ts.Symbol | undefined {
  // This also takes away the `NoInfer` around the class of a member from `asUnion`.
  const [type = member.type] = alternativesOf(checker, member.type);
  const types = [...(type.isIntersection() ? type.types : [type]), selfOf(checker, type)];
  return types
    .map((each) => each?.getSymbol())
    .find((symbol) => {
      const declaration = symbol?.valueDeclaration;
      return declaration && ts.isClassLike(declaration) && !isFromPyenum(declaration);
    });
}

/** The same for all members of one enum. Undefined for a type, such as `AnyMember`, of many enums. */
export function identityOf(checker: ts.TypeChecker, member: Member): object | undefined {
  const self = selfOf(checker, member.type)!;
  return classOf(checker, member) ?? (checker.isTupleType(self) ? self : undefined);
}
