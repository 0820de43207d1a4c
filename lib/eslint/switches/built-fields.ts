/*
 * A declaration file gives `DEFAULT = Color.RED` the same type as `RED = Color.auto()`, and leaves
 * out what they were given. The JavaScript beside it still has that.
 */
import ts from 'typescript';
import { findAll, operatorOf, textOfName } from '../code/syntax.js';

type Definition = readonly [field: string | undefined, value: ts.Expression | undefined];

/** Compilers write a static as a field, as `Color.RED = …` or as `define(Color, 'RED', …)`. */
function definitionAt(node: ts.Node): Definition | undefined {
  if (ts.isPropertyDeclaration(node)) return [textOfName(node.name), node.initializer];
  if (ts.isBinaryExpression(node) && operatorOf(node) === '=') {
    return ts.isPropertyAccessExpression(node.left) ? [node.left.name.text, node.right] : undefined;
  }
  if (!ts.isCallExpression(node) || node.arguments.length !== 3) return undefined;
  const [, key, value] = node.arguments;
  return ts.isStringLiteral(key!) ? [key.text, value] : undefined;
}

function readDefinitions({ fileName }: ts.SourceFile): Definition[] {
  const path = fileName.replace(/\.d\.([cm]?)ts$/, '.$1js');
  const script = ts.createSourceFile(path, ts.sys.readFile(path) ?? '', ts.ScriptTarget.Latest);
  return findAll(script, (node): node is ts.Node => definitionAt(node) !== undefined).map((node) =>
    definitionAt(node)!,
  );
}

const definitionsByFile = new WeakMap<ts.SourceFile, Definition[]>();

/** What each class in the declaration file's JavaScript gives a field of this name. */
export function builtValuesOf(file: ts.SourceFile, field: string): ts.Expression[] {
  if (!definitionsByFile.has(file)) definitionsByFile.set(file, readDefinitions(file));
  return definitionsByFile
    .get(file)!
    .flatMap(([name, value]) => (name === field && value ? value : []));
}
