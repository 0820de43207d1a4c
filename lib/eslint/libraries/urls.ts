/* Tells a template that builds a URL from one that builds a message or a key. */
import ts from 'typescript';
import { callsGlobal, originsOf } from '../code/origins.js';

/** With `\0` for each substitution: a scheme, a path from the root or from a base, or a query. */
const URL_SHAPE = /^[a-z]+:\/\/|^\/[\w\0]|^\0\/[\w-]+[/?]|[?&][\w.[\]-]+=/i;

function takesURL(checker: ts.TypeChecker, call: ts.CallExpression | ts.NewExpression): boolean {
  return (
    ['fetch', 'URL', 'Request'].some((name) => callsGlobal(checker, call, name)) ||
    originsOf(checker, call).some((origin) => origin.package === 'axios')
  );
}

export function buildsURL(checker: ts.TypeChecker, template: ts.TemplateExpression): boolean {
  const { parent, head, templateSpans } = template;
  if (ts.isTaggedTemplateExpression(parent)) return false;
  const text = [head, ...templateSpans.map(({ literal }) => literal)]
    .map((part) => part.text)
    .join('\0');
  if (/\s/.test(text)) return false;
  if (URL_SHAPE.test(text)) return true;
  if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent)) {
    return /^(href|src|action)$/.test(parent.parent.name.getText());
  }
  return (
    ts.isCallOrNewExpression(parent) &&
    parent.arguments?.[0] === template &&
    takesURL(checker, parent)
  );
}
