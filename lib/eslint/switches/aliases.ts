/* Which declared member an expression or an alias stands for. */
import ts from 'typescript';
import type { Declared } from '../code/declared.js';
import { declarationOf, symbolOf } from '../code/origins.js';
import { isAccess, isStatic, methodOf, textOfName, unwrap } from '../code/syntax.js';
import { builtValuesOf } from './built-fields.js';

/** The `Color.RED` of `Color.alias(Color.RED)`, or of itself. Undefined for what makes a new member. */
function referenceIn(value: ts.Expression): ts.Expression | undefined {
  const node = unwrap(value);
  if (methodOf(node)?.name.text === 'alias') return (node as ts.CallExpression).arguments[0];
  return isAccess(node) || ts.isIdentifier(node) ? node : undefined;
}

/** What a constant or an alias was given. */
function sourceOf(declaration: ts.Declaration): ts.Expression | undefined {
  const isConstant =
    ts.isVariableDeclaration(declaration) &&
    ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
  const { initializer } = declaration as ts.VariableDeclaration;
  return initializer && (isConstant || isStatic(declaration))
    ? referenceIn(initializer)
    : undefined;
}

/** What a static field of a declaration file was given. Undefined for any other declaration. */
function builtValuesFor(declaration: ts.Declaration | undefined): ts.Expression[] | undefined {
  if (!declaration || !ts.isPropertyDeclaration(declaration)) return undefined;
  const file = declaration.getSourceFile();
  if (!file.isDeclarationFile || !isStatic(declaration)) return undefined;
  return builtValuesOf(file, textOfName(declaration.name) ?? '');
}

/** Whether nothing tells if the field is a member of its own or an alias. */
export function mayBeAlias({ value, declaration }: Declared): boolean {
  return value === undefined && builtValuesFor(declaration)?.length === 0;
}

/** The member that a field such as `DEFAULT = Color.RED` holds. Any other field holds its own. */
export function targetOf(checker: ts.TypeChecker, field: Declared, declared: Declared[]): Declared {
  return (field.declaration && heldBy(checker, field.declaration, declared, new Set())) ?? field;
}

/** The type of a variant's `name` has these too, though no value has them. */
export function aliasesOfVariant(checker: ts.TypeChecker, value: ts.Expression): string[] {
  const cls = checker.getTypeAtLocation(value).getNonNullableType().getSymbol();
  const statics = cls ? checker.getTypeOfSymbol(cls).getProperties() : [];
  const fields = statics.map((each) => ({ field: each.name, declaration: each.valueDeclaration }));
  return fields
    .filter((each) => targetOf(checker, each, fields) !== each)
    .map(({ field }) => field);
}

/** The other declared member that a constant or a field holds, if any. */
function heldBy(
  checker: ts.TypeChecker,
  declaration: ts.Declaration,
  declared: Declared[],
  seen: Set<ts.Node>,
): Declared | undefined {
  if (seen.has(declaration)) return undefined;
  seen.add(declaration);
  const source = sourceOf(declaration);
  if (source) return resolve(checker, source, declared, seen);

  // The checker does not know the JavaScript, so there a reference goes by its last name.
  const names = (builtValuesFor(declaration) ?? [])
    .map(referenceIn)
    .map((node) => node && ts.isPropertyAccessExpression(node) && node.name.text);
  const held = declared.find(
    (each) => each.declaration !== declaration && names.includes(each.field),
  );
  return (held?.declaration && heldBy(checker, held.declaration, declared, seen)) ?? held;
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
  const held = declaration && heldBy(checker, declaration, declared, seen);
  if (held) return held;

  let name = isAccess(node) ? symbolOf(checker, node)?.name : undefined;
  if (declaration && ts.isBindingElement(declaration)) {
    name = textOfName(declaration.propertyName ?? declaration.name);
  }
  // `create` knows the name of a member whose field has an underscore more.
  const found =
    declared.find(({ field }) => field === name) ??
    declared.find(({ field }) => `${field}_` === name);
  return (found?.declaration && heldBy(checker, found.declaration, declared, seen)) ?? found;
}
