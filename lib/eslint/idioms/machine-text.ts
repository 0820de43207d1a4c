/* Finds where a member is turned into text, and whether a program or a person reads that text. */
import ts from 'typescript';
import { itemsAt } from '../code/holdings.js';
import { asMember, membersAt, presentTypesOf, printsName } from '../code/members.js';
import { callsGlobal, originOf, originsOf, symbolOf } from '../code/origins.js';
import { GLOBALS } from '../code/packages.js';
import { printedBy } from '../code/printing.js';
import { comparedWith, isWrapper, methodOf, operatorOf, findAll, unwrap } from '../code/syntax.js';
import { isTargeted, parseTarget, type Target } from '../libraries/targets.js';
import { buildsURL } from '../libraries/urls.js';

/** An expression whose members end up in a text as `Color.RED`. */
export interface Printing {
  readonly printed: ts.Expression;
  readonly isList: boolean;
  /** The expression that gives the text. */
  readonly text: ts.Expression;
}

/** What takes a list of class names, or other text for a machine that has spaces in it. */
const LIST_READERS = [
  `${GLOBALS}#Element.className`,
  `${GLOBALS}#Document.cookie`,
  'clsx',
  'classnames',
].map(parseTarget);

/** What takes a key or a value, and now and then a sentence. */
const READERS = [
  `${GLOBALS}#Storage.*Item`,
  `${GLOBALS}#DOMTokenList.*`,
  `${GLOBALS}#DOMStringMap`,
  `${GLOBALS}#FormData.*`,
  `${GLOBALS}#Headers.*`,
  'pyenum#from*',
  'pyenum#tryFrom*',
].map(parseTarget);

export function printingAt(checker: ts.TypeChecker, node: ts.Node): Printing | undefined {
  const [printed, text] = partsOfPrinting(checker, node) ?? [];
  if (!printed || !text) return undefined;
  if (membersAt(checker, printed).some(printsName)) return { printed, text, isList: false };
  const items = itemsAt(checker, printed)
    .flatMap((item) => presentTypesOf(checker, item))
    .flatMap((type) => asMember(type) ?? []);
  return items.some(printsName) ? { printed, text, isList: true } : undefined;
}

function partsOfPrinting(
  checker: ts.TypeChecker,
  node: ts.Node,
): [printed: ts.Expression | undefined, text: ts.Expression] | undefined {
  if (ts.isTemplateSpan(node)) {
    // A tag gets the member itself, and a URL is a row in the table of libraries.
    const { parent: template } = node;
    const isOurs = !ts.isTaggedTemplateExpression(template.parent) && !buildsURL(checker, template);
    return isOurs ? [node.expression, template] : undefined;
  }
  // The types of an element let anything into a `data-` attribute.
  if (ts.isJsxExpression(node) && attributeOf(node)?.startsWith('data-')) {
    return [node.expression, node];
  }
  // Only a cast gets a member past the compiler as an index.
  if (ts.isElementAccessExpression(node)) {
    return [unwrap(node.argumentExpression), node.argumentExpression];
  }
  if (!ts.isCallExpression(node)) return undefined;
  const method = methodOf(node);
  if (method?.name.text === 'join' && callsGlobal(checker, node, 'join')) {
    return [method.expression, node];
  }
  return [printedBy(checker, node), node];
}

/** The name of the attribute that has this value, on an element of HTML. */
function attributeOf({ parent }: ts.Node): string | undefined {
  if (!ts.isJsxAttribute(parent)) return undefined;
  const name = parent.name.getText();
  const isHTML = /^[a-z][^.]*$/.test(parent.parent.parent.tagName.getText());
  return isHTML || name === 'className' ? name : undefined;
}

/** The `name` of `element.setAttribute('name', text)`. */
function attributeSetBy(call: ts.Node): string | undefined {
  if (methodOf(call)?.name.text !== 'setAttribute') return undefined;
  const [name] = (call as ts.CallExpression).arguments;
  return name && ts.isStringLiteralLike(name) ? name.text : undefined;
}

/** An input shows its value to people, and a test's id only has to be the same in the test. */
function isKeyAttribute(name: string, holder: ts.Node): boolean {
  if (/^data-(?!test|cy$)/.test(name)) return true;
  const tag = ts.isJsxAttribute(holder) ? holder.parent.parent.tagName.getText() : '';
  return /^(value|defaultValue)$/.test(name) && /^(option|select)$/.test(tag);
}

/** The largest expression whose text has this one's in it. */
function textAround(node: ts.Node): ts.Node {
  const { parent } = node;
  if (ts.isTemplateSpan(parent)) return textAround(parent.parent);
  const passesOn =
    isWrapper(parent) ||
    ts.isJsxExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    /^(\+|\?\?|\|\||&&)$/.test(operatorOf(parent) ?? '');
  if (passesOn) return textAround(parent);
  const isRecased = /^(to(Lower|Upper)Case|trim)$/.test(methodOf(parent.parent)?.name.text ?? '');
  return isRecased && methodOf(parent.parent) === parent ? textAround(parent.parent) : node;
}

/** Whether the text goes straight to a place that only a program reads. */
export function goesToMachine(checker: ts.TypeChecker, { text }: Printing): boolean {
  const whole = textAround(text);
  const { parent } = whole;
  const attribute = attributeOf(whole) ?? attributeSetBy(parent) ?? '';
  let origins = ts.isCallExpression(parent) ? originsOf(checker, parent) : [];
  if (ts.isBinaryExpression(parent) && /^\+?=$/.test(operatorOf(parent)!)) {
    // `dataset.theme` has no declaration but that of the index signature.
    origins = symbolOf(checker, parent.left)?.declarations?.map(originOf) ?? [];
  }
  const isAmong = (readers: Target[]): boolean => readers.some((each) => isTargeted(each, origins));
  if (/^class(Name)?$/.test(attribute) || isAmong(LIST_READERS)) return true;
  const isKeyOrValue = isKeyAttribute(attribute, parent) || isAmong(READERS);
  return isKeyOrValue && !/\s/.test(wordsIn(whole));
}

/** The text that is written out in the expression, without what is put into it. */
function wordsIn(node: ts.Node): string {
  const isWritten = (each: ts.Node): each is ts.LiteralLikeNode =>
    ts.isStringLiteral(each) || ts.isTemplateLiteralToken(each);
  return findAll(node, isWritten)
    .map(({ text }) => text)
    .join('');
}

/** Whether the text is shaped or used as a key is. People's text has spaces between its words. */
export function seemsForMachine(checker: ts.TypeChecker, { text }: Printing): boolean {
  const whole = textAround(text);
  const { parent } = whole;
  if (isMessage(checker, whole)) return false;
  const isKey = ts.isElementAccessExpression(parent) || ts.isComputedPropertyName(parent);
  if (isKey || comparedWith(whole).length > 0) return true;
  if (methodOf(text)?.name.text === 'join') {
    const [separator] = (text as ts.CallExpression).arguments;
    return (
      !separator || (ts.isStringLiteralLike(separator) && !/\S\s|\s\S|\n/.test(separator.text))
    );
  }
  return ts.isTemplateExpression(text) && /^[\w.:/#@|=,-]+$/.test(wordsIn(text));
}

/** An error's message, a line of a log, or a `key`, which only has to differ from its siblings'. */
function isMessage(checker: ts.TypeChecker, text: ts.Node): boolean {
  const { parent } = text;
  if (ts.isJsxAttribute(parent)) return parent.name.getText() === 'key';
  if (!ts.isCallOrNewExpression(parent)) return false;
  if (ts.isNewExpression(parent)) {
    return checker.getTypeAtLocation(parent).getProperty('stack') !== undefined;
  }
  return /^(log|trace|debug|info|warn|error)$/.test(methodOf(parent)?.name.text ?? '');
}
