/* Changes to source text, for fixes and suggestions. */
import ts from 'typescript';
import { directivesOf } from './syntax.js';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Suggestion {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export function rewrite(node: ts.Node, text: string): Suggestion {
  return { title: `Write ${text}.`, edits: [replace(node, text)] };
}

export function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

export function insert(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

/** The expression's text, in parentheses if a following dot would need them. */
export function receiver(node: ts.Expression): string {
  return ts.isLeftHandSideExpression(node) ? node.getText() : `(${node.getText()})`;
}

/** The white space that starts the node's line. */
export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', node.getStart()) + 1))![0];
}

/** What the file calls this export, and the edits that import it if it does not yet. */
export function importing(
  file: ts.SourceFile,
  module: string,
  name: string,
  kind: 'value' | 'type' = 'value',
): { local: string; edits: Edit[] } {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const specifiers = imports.flatMap(({ moduleSpecifier, importClause }) => {
    const bindings = importClause?.namedBindings;
    const isFromModule = (moduleSpecifier as ts.StringLiteral).text === module;
    return isFromModule && bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
  });
  const known = specifiers.find(
    (each) =>
      (kind === 'type' || !ts.isTypeOnlyImportDeclaration(each)) &&
      (each.propertyName ?? each.name).text === name,
  );
  if (known) return { local: known.name.text, edits: [] };

  const specifier = kind === 'type' ? `type ${name}` : name;
  const sibling = specifiers.filter(({ parent }) => !parent.parent.isTypeOnly).at(-1);
  if (sibling) return { local: name, edits: [insert(sibling.end, `, ${specifier}`)] };
  const line = `import { ${specifier} } from '${module}';`;
  const previous = imports.at(-1) ?? directivesOf(file).at(-1)?.parent;
  const edit = previous ? insert(previous.end, `\n${line}`) : insert(file.getStart(), `${line}\n`);
  return { local: name, edits: [edit] };
}
