/* Where React, as Next uses it, certainly sends data between the server and the browser. */
import ts from 'typescript';
import { calleeOf, declarationOf } from '../code/origins.js';
import { directivesOf, functionReturning } from '../code/syntax.js';

const ROUTE_FILE = /\/app\/(.*\/)?(page|layout|template|default|loading|not-found)\.[jt]sx$/;

function says(block: ts.SourceFile | ts.Block, directive: string): boolean {
  return directivesOf(block).some(({ text }) => text === directive);
}

/** A file with no directive runs in the browser too if a client component imports it. */
function runsOnServer(node: ts.Node): boolean {
  const file = node.getSourceFile();
  if (says(file, 'use client')) return false;
  const isAsyncComponent = (each: ts.Node): boolean =>
    ts.isFunctionDeclaration(each) &&
    /^[A-Z]/.test(each.name?.text ?? 'Default') &&
    (ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Async) !== 0;
  return (
    ROUTE_FILE.test(file.fileName) ||
    ts.findAncestor(node, isAsyncComponent) !== undefined ||
    file.statements
      .filter(ts.isImportDeclaration)
      .some(({ moduleSpecifier }) =>
        /^.(server-only|next\/headers).$/.test(moduleSpecifier.getText()),
      )
  );
}

export function rendersClientComponent(
  checker: ts.TypeChecker,
  element: ts.JsxOpeningLikeElement,
): boolean {
  const file = declarationOf(checker, calleeOf(element))?.getSourceFile();
  return file !== undefined && says(file, 'use client') && runsOnServer(element);
}

export function callsServerAction(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  if (!says(call.getSourceFile(), 'use client')) return false;
  const file = declarationOf(checker, calleeOf(call))?.getSourceFile();
  return file !== undefined && says(file, 'use server');
}

/** Whether a server action returns this expression. */
export function isActionResult(result: ts.Expression): boolean {
  const action = functionReturning(result) as ts.FunctionLikeDeclaration | undefined;
  if (!action?.body) return false;
  if (ts.isBlock(action.body) && says(action.body, 'use server')) return true;
  const declaration = ts.isVariableDeclaration(action.parent) ? action.parent : action;
  const isExported = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;
  return isExported && says(result.getSourceFile(), 'use server');
}
