/* The expressions that turn one value into text. */
import ts from 'typescript';
import { originsOf } from './origins.js';
import { GLOBALS } from './packages.js';
import { methodOf, textOfName } from './syntax.js';

/** The `x` of `String(x)`, `encodeURIComponent(x)`, `x.toString()` or a template of nothing but `x`. */
export function printedBy(checker: ts.TypeChecker, node: ts.Expression): ts.Expression | undefined {
  if (ts.isTemplateExpression(node)) {
    const [span, ...others] = node.templateSpans;
    return others.length === 0 && !node.head.text && !span!.literal.text
      ? span!.expression
      : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const method = methodOf(node);
  if (method?.name.text === 'toString') return method.expression;
  const isPrinter = /^(String|encodeURIComponent)$/.test(textOfName(node.expression) ?? '');
  const isGlobal = isPrinter && originsOf(checker, node).some((each) => each.package === GLOBALS);
  return isGlobal ? node.arguments[0] : undefined;
}
