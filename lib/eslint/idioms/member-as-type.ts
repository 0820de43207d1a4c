/* Finds where a member's static is written as a type, which admits every member of its enum. */
import ts from 'typescript';
import { declaredBy, literalsOf } from '../code/declared.js';
import { importing, rewrite, type Suggestion } from '../code/edits.js';
import { asMember, isEnumClass, membersOf, propertyType } from '../code/members.js';
import { textOfName } from '../code/syntax.js';
import { targetOf } from '../switches/aliases.js';

export interface MemberAsType {
  /** What to write for that one member. */
  readonly only: string;
  readonly suggestions: Suggestion[];
}

/** The `Kinds` of `typeof Kinds.CARD.value` or `(typeof Kinds)['CARD']`, and the keys after it. */
function pathIn(
  checker: ts.TypeChecker,
  node: ts.Node,
): { cls: ts.EntityName; keys: string[] } | undefined {
  const isClass = (name: ts.EntityName): boolean => isEnumClass(checker.getTypeAtLocation(name));
  if (ts.isIndexedAccessTypeNode(node) && ts.isLiteralTypeNode(node.indexType)) {
    const key = textOfName(node.indexType.literal);
    const owner = ts.isParenthesizedTypeNode(node.objectType)
      ? node.objectType.type
      : node.objectType;
    const isOfClass = key !== undefined && ts.isTypeQueryNode(owner) && isClass(owner.exprName);
    return isOfClass ? { cls: owner.exprName, keys: [key] } : undefined;
  }
  if (!ts.isTypeQueryNode(node)) return undefined;
  const keys: string[] = [];
  for (let name = node.exprName; ts.isQualifiedName(name); name = name.left) {
    keys.unshift(name.right.text);
    if (isClass(name.left)) return { cls: name.left, keys };
  }
  return undefined;
}

/** `type Animal = typeof Animal.ANT` names the whole enum on purpose. */
function isNamedAfter({ parent }: ts.Node, cls: ts.EntityName): boolean {
  const { text } = ts.isQualifiedName(cls) ? cls.right : cls;
  return ts.isTypeAliasDeclaration(parent) && parent.name.text === text;
}

/** The field of the member that an alias holds. After `asUnion`, the alias still has the whole union's type. */
function aliasedIn(checker: ts.TypeChecker, union: ts.Type, alias: ts.Symbol): string | undefined {
  const [member] = membersOf(checker, union);
  const field = { field: alias.name, declaration: alias.declarations?.[0] };
  const target = member && targetOf(checker, field, declaredBy(checker, member));
  return target === field ? undefined : target?.field;
}

export function memberAsTypeAt(checker: ts.TypeChecker, node: ts.Node): MemberAsType | undefined {
  const path = pathIn(checker, node);
  if (!path || isNamedAfter(node, path.cls)) return undefined;
  const [field = '', ...rest] = path.keys;
  if (!/^(name|value)?$/.test(rest.join())) return undefined;
  const cls = checker.getTypeAtLocation(path.cls);
  const type = propertyType(checker, cls, field);
  if (type?.isUnion()) {
    const target = aliasedIn(checker, type, cls.getProperty(field)!);
    const only = target && ['typeof ' + path.cls.getText(), target, ...rest].join('.');
    return only ? { only, suggestions: [rewrite(node, only)] } : undefined;
  }
  const member = type && asMember(type);
  // A member from `asUnion` has a type of its own.
  if (!member || type.getProperty('~one')) return undefined;
  const fields = declaredBy(checker, member).map((each) => each.field);
  // `create` knows the name of a member whose field has an underscore more.
  const names = literalsOf(checker, propertyType(checker, type, 'name')!) ?? fields;
  const name = [field, field.replace(/_$/, '')].find((each) => names.includes(each));
  if (name === undefined || fields.length < 2) return undefined;

  const { local, edits } = importing(node.getSourceFile(), 'pyenum/extras', 'Only', 'type');
  const quoted = /^\w+$/.test(name) ? `'${name}'` : JSON.stringify(name);
  const only = `${local}<typeof ${path.cls.getText()}, ${quoted}>${rest.map((key) => `['${key}']`).join('')}`;
  const suggestion = rewrite(node, only);
  return { only, suggestions: [{ ...suggestion, edits: [...edits, ...suggestion.edits] }] };
}
