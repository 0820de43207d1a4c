/* The statements at the top level of a ported file. */
import type * as ast from '@babel/types';
import { keyOf } from './expressions.js';

export const BASES = /^(Int|Str|Ordered)?Enum$|^(Int)?Flag$/;

/** The statement without its `export`. */
export function declarationIn(statement: ast.Statement): ast.Statement {
  return (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
}

export function enumClassIn(statement: ast.Statement): ast.ClassDeclaration | undefined {
  const node = declarationIn(statement);
  const isEnum =
    node.type === 'ClassDeclaration' && BASES.test(keyOf(node.superClass ?? node) ?? '');
  return isEnum ? node : undefined;
}

/** A decorator before `export` counts as part of the statement. */
export const startOf = (statement: ast.Statement): number =>
  Math.min(statement.start!, enumClassIn(statement)?.decorators?.[0]?.start ?? Infinity);

/** By local name. A class that would shadow something is exported as in `export { Flag_ as Flag }`. */
export function exportsOf(statements: ast.Statement[]): Map<string, string> {
  const specifiers = statements.flatMap((each): ast.Node[] =>
    each.type === 'ExportNamedDeclaration' && !each.source ? each.specifiers : [],
  );
  return new Map(
    specifiers
      .filter((each) => each.type === 'ExportSpecifier')
      .map(({ local: { name }, exported }) => [name, name.endsWith('_') ? keyOf(exported)! : name]),
  );
}

/** Such an export, or a lone semicolon. */
export function isRenamingOrEmpty(statement: ast.Statement): boolean {
  if (statement.type !== 'ExportNamedDeclaration') return statement.type === 'EmptyStatement';
  const renamed = [...exportsOf([statement]).keys()].filter((local) => local.endsWith('_'));
  return (
    !statement.declaration && !statement.source && renamed.length === statement.specifiers.length
  );
}

/** What the owner has added to a class through a namespace of its name. */
export function namespaceExportsOf(body: ast.Statement[], local: string): string[] {
  const exported = (node: ast.Node): ast.Node[] =>
    node.type === 'ExportNamedDeclaration' && node.declaration ? [node.declaration] : [];
  return body
    .flatMap((each) => [each, ...exported(each)])
    .flatMap((each) =>
      each.type === 'TSModuleDeclaration' &&
      keyOf(each.id) === local &&
      each.body?.type === 'TSModuleBlock'
        ? each.body.body.flatMap(exported)
        : [],
    )
    .flatMap((each): ast.Node[] =>
      each.type === 'VariableDeclaration' ? each.declarations : [each],
    )
    .flatMap((each) => ('id' in each && each.id && keyOf(each.id)) || []);
}
