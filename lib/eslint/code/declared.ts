/* The members that an enum declares, as far as types tell. */
import ts from 'typescript';
import {
  alternativesOf,
  classOf,
  inheritedProperty,
  propertyType,
  selfOf,
  type Member,
} from './members.js';

export interface Declared {
  /** The static field, which for a reserved name has an underscore more than the name. */
  readonly field: string;
  /** Undefined where the types do not have it, as for `auto()`. */
  readonly value?: string | number | bigint;
  readonly declaration?: ts.Declaration;
}

/** The strings of a union of literals. Undefined if it has any other type. */
export function literalsOf(checker: ts.TypeChecker, type: ts.Type): string[] | undefined {
  const types = alternativesOf(checker, type);
  return types.every((each) => each.isStringLiteral())
    ? types.map(({ value }) => value)
    : undefined;
}

export function literalValueOf(type: ts.Type | undefined): Declared['value'] {
  if (!type?.isLiteral()) return undefined;
  const { value } = type;
  return typeof value === 'object'
    ? BigInt(`${value.negative ? '-' : ''}${value.base10Value}`)
    : value;
}

/** The `V` of `Member<E, V>`, which is the type of a field that `member` or `auto` filled. */
function declaredValueOf(checker: ts.TypeChecker, field: ts.Type): Declared['value'] {
  if (!inheritedProperty(field, '~value')) return undefined;
  const carrier = propertyType(checker, field, '~value')!.getNonNullableType();
  return literalValueOf((carrier as ts.TypeReference).typeArguments?.[0]);
}

/** Without aliases. Empty for a type such as `AnyMember`, which stands for many enums. */
export function declaredBy(checker: ts.TypeChecker, member: Member): Declared[] {
  const cls = classOf(checker, member);
  if (!cls) {
    const self = selfOf(checker, member.type);
    if (!self || !checker.isTupleType(self)) return [];
    // `create` passes the union of the names, and that of the values.
    const [names] = checker.getTypeArguments(self as ts.TypeReference);
    return (literalsOf(checker, names!) ?? []).map((field) => ({ field }));
  }
  const statics = checker.getTypeOfSymbol(cls);
  // `defineEnum` lists the fields of its table. Another static may hold a member, but declares none.
  const listed = propertyType(checker, statics, '~fields');
  const table = listed && alternativesOf(checker, listed).map((key) => `${literalValueOf(key)}`);
  const fields = statics
    .getProperties()
    .filter(({ name }) => table?.includes(name) ?? name !== 'prototype')
    .map((field) => ({ field, type: checker.getTypeOfSymbol(field) }));
  const filled = fields.filter(({ type }) => inheritedProperty(type, '~value'));
  // An annotation such as `RED: Color` hides what filled the field.
  const annotated = fields.filter(
    ({ type }) => type.getSymbol() === cls && !type.getConstructSignatures().length,
  );
  return (filled.length > 0 ? filled : annotated).map(({ field, type }) => ({
    field: field.name,
    value: declaredValueOf(checker, type),
    declaration: field.valueDeclaration,
  }));
}
