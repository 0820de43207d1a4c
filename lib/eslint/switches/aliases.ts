/* Which declared member an expression or an alias stands for. */
import ts from 'typescript';
import type { Declared } from '../code/declared.js';
import { selfOf, type Member } from '../code/members.js';
import { declarationOf, symbolOf } from '../code/origins.js';
import { isAccess, methodOf, textOfName, unwrap } from '../code/syntax.js';

/** The member that a field such as `DEFAULT = Color.RED` holds. Any other field holds its own. */
export function targetOf(
  checker: ts.TypeChecker,
  member: Member,
  field: Declared,
  declared: Declared[],
): Declared {
  const property = selfOf(checker, member.type)?.getProperty(field.field)?.valueDeclaration;
  const source = property && sourceOf(property);
  return (source && resolve(checker, source, declared)) ?? field;
}

/** What a constant or an alias was given. */
function sourceOf(declaration: ts.Declaration): ts.Expression | undefined {
  const isConstant =
    ts.isVariableDeclaration(declaration) &&
    ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
  const isStatic = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static;
  const { initializer } = declaration as ts.VariableDeclaration;
  if (!initializer || !(isConstant || isStatic)) return undefined;
  const source = unwrap(initializer);
  if (methodOf(source)?.name.text === 'alias') return (source as ts.CallExpression).arguments[0];
  return isAccess(source) || ts.isIdentifier(source) ? source : undefined;
}

/** The declared member that an expression is, if that can be told. */
export function resolve(
  checker: ts.TypeChecker,
  expression: ts.Expression,
  declared: Declared[],
  seen = new Set<ts.Node>(),
): Declared | undefined {
  const node = unwrap(expression);
  const declaration = declarationOf(checker, node);
  const source = declaration && sourceOf(declaration);
  if (source && !seen.has(source)) return resolve(checker, source, declared, seen.add(source));

  let name = isAccess(node) ? symbolOf(checker, node)?.name : undefined;
  if (declaration && ts.isBindingElement(declaration)) {
    name = textOfName(declaration.propertyName ?? declaration.name);
  }
  // `create` knows the name of a member whose field has an underscore more.
  return (
    declared.find(({ field }) => field === name) ??
    declared.find(({ field }) => `${field}_` === name)
  );
}
