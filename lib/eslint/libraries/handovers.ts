/* The places in a file where data is handed to other code. */
import ts from 'typescript';
import { originOf, originsOf, type Origin } from '../code/origins.js';
import { GLOBALS } from '../code/packages.js';
import { textOfName } from '../code/syntax.js';
import { CLIENT_COMPONENT, LIBRARIES, SERVER_ACTION, URL_TEMPLATE } from './table.js';
import { callsServerAction, isActionResult, rendersClientComponent } from './server-components.js';
import { isTargeted, type Target } from './targets.js';
import { buildsURL } from './urls.js';

export interface Handover {
  /** The call, the JSX element or the like. */
  readonly node: ts.Node;
  readonly origins: readonly Origin[];
  readonly args: readonly Argument[];
}

export interface Argument {
  readonly data: ts.Expression | ts.JsxAttributes;
  readonly position?: number;
  /** Set where the data is one option, seen apart from any call. */
  readonly option?: string;
  /** The type that the other code declares for it. */
  expected(): ts.Type | undefined;
}

/** The options that mean the same wherever an object of the library's type is written. */
const OPTIONS = new Set(
  LIBRARIES.flatMap(({ places }) => places).flatMap(({ calls, options }) =>
    calls ? [] : (options ?? []),
  ),
);

const untyped = (data: Argument['data']): Argument => ({ data, expected: () => undefined });
const notPackage = (name: string): Origin => ({ package: name, names: [], isForeign: false });

function spansOf(template: ts.TemplateLiteral): ts.Expression[] {
  return ts.isTemplateExpression(template)
    ? template.templateSpans.map(({ expression }) => expression)
    : [];
}

function ofCall(
  checker: ts.TypeChecker,
  node: ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression,
): Handover | undefined {
  const isTagged = ts.isTaggedTemplateExpression(node);
  const args = (isTagged ? spansOf(node.template) : (node.arguments ?? [])).flatMap(
    (data, i): Argument[] => {
      if (ts.isLiteralExpression(data) || ts.isFunctionLike(data)) return [];
      const position = isTagged ? i + 1 : i;
      const expected = (): ts.Type | undefined => {
        const signature = checker.getResolvedSignature(node);
        return signature?.declaration
          ? signature.getTypeParameterAtPosition(position)
          : checker.getAnyType();
      };
      return [{ data, position, expected }];
    },
  );
  if (args.length === 0) return undefined;
  const isAction = ts.isCallExpression(node) && callsServerAction(checker, node);
  return { node, args, origins: isAction ? [notPackage(SERVER_ACTION)] : originsOf(checker, node) };
}

function ofElement(checker: ts.TypeChecker, node: ts.JsxOpeningLikeElement): Handover | undefined {
  const { attributes, tagName } = node;
  if (attributes.properties.length === 0 || /^[a-z][^.]*$/.test(tagName.getText())) {
    return undefined;
  }
  const origins = originsOf(checker, node);
  return {
    node,
    origins: rendersClientComponent(checker, node)
      ? [notPackage(CLIENT_COMPONENT), ...origins]
      : origins,
    args: [{ data: attributes, expected: () => checker.getContextualType(attributes) }],
  };
}

/** `const config: AxiosRequestConfig = { params }`, or the same passed to a function of the user's. */
function ofOption(
  checker: ts.TypeChecker,
  node: ts.PropertyAssignment | ts.ShorthandPropertyAssignment,
): Handover | undefined {
  const option = textOfName(node.name);
  if (option === undefined || !OPTIONS.has(option)) return undefined;
  const owner = checker.getContextualType(node.parent)?.getNonNullableType();
  const owners = owner?.isUnion() ? owner.types : [owner];
  const origins = owners
    .flatMap((type) => type?.getProperty(option)?.declarations ?? [])
    .map(originOf);
  const data = ts.isPropertyAssignment(node) ? node.initializer : node.name;
  return { node, origins, args: [{ ...untyped(data), option }] };
}

/** What a message calls the code that the target names: `qs`, `postMessage` or `a URL`. */
export function nameOf(target: Target, { origins }: Handover): string {
  const origin = origins.find((each) => isTargeted(target, [each]))!;
  return origin.package === GLOBALS ? origin.names.at(-1)! : origin.package;
}

export function handoverAt(checker: ts.TypeChecker, node: ts.Node): Handover | undefined {
  if (ts.isCallOrNewExpression(node) || ts.isTaggedTemplateExpression(node)) {
    return ofCall(checker, node);
  }
  if (ts.isJsxOpeningLikeElement(node)) return ofElement(checker, node);
  if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
    return ofOption(checker, node);
  }
  if (ts.isTemplateExpression(node) && buildsURL(checker, node)) {
    return { node, origins: [notPackage(URL_TEMPLATE)], args: spansOf(node).map(untyped) };
  }
  const result = ts.isReturnStatement(node)
    ? node.expression
    : ts.isArrowFunction(node) && node.body;
  if (result && !ts.isBlock(result) && isActionResult(result)) {
    return { node, origins: [notPackage(SERVER_ACTION)], args: [untyped(result)] };
  }
  return undefined;
}
