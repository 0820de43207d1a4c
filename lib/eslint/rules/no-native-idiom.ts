import ts from 'typescript';
import { comparisonAt } from '../code/comparisons.js';
import { insert, receiver, rewrite, type Suggestion } from '../code/edits.js';
import { itemsAt } from '../code/holdings.js';
import {
  asMember,
  coerces,
  hasTable,
  isClassAt,
  isPlainValue,
  mayBeAbsent,
  memberTypeOf,
  membersAt,
  membersOf,
  presentTypesOf,
  printsName,
  propertyType,
  valueTypesOf,
  type Member,
} from '../code/members.js';
import { originsOf } from '../code/origins.js';
import { GLOBALS, packageOf } from '../code/packages.js';
import {
  comparedWith,
  findAll,
  functionReturning,
  methodOf,
  operatorOf,
  unwrap,
} from '../code/syntax.js';
import {
  copiedClassIn,
  handedClassIn,
  isIndexedByText,
  missedFieldOf,
} from '../idioms/class-as-table.js';
import { goesToMachine, printingAt, seemsForMachine } from '../idioms/machine-text.js';
import { memberAsTypeAt } from '../idioms/member-as-type.js';
import { newKeyIn } from '../idioms/new-key.js';
import { isNewVariant, mayHavePayload } from '../idioms/variant-identity.js';
import { defineRule, type Lint } from '../rule.js';
import { fitsAt, isInMemberGuard, overlap } from '../suggestions/fit.js';
import { LISTINGS, replacementsOf } from '../suggestions/listings.js';
import { lookUpName } from '../suggestions/lookups.js';

const messages = {
  number: 'A member is an object, so Number.{{name}} is always false. Pass its value.',
  typeof: "A member is an object, so its typeof is never '{{name}}'. Test its value.",
  plus: 'This member does not coerce to its value, so + throws. Use its value or its name.',
  sort: 'Without a comparator, members are sorted by their text. Pass one that compares their values.',
  listing:
    'An enum is a class, whose properties include aliases and other statics. Use {{instead}}.',
  unsealed:
    'The list may be empty: an enum that defineEnum made has no properties until it is used in another way. Use {{instead}}.',
  handed:
    'This takes a native enum, and would read the members as objects, or miss them. Pass toObject({{cls}}), and look up the values that you get.',
  field: "{{read}} is a static of every enum. The member called '{{name}}' is {{instead}}.",
  lookup:
    "An enum is a class, whose properties are not its values and include 'name' and 'length'. Use hasName() or has().",
  index:
    "An enum is a class, so a key such as 'length' or 'name' finds something that is no member. Use fromName() or tryFromName().",
  type: 'This type admits every member of the enum. For one member, write {{only}}. After asUnion(), each member but an alias has a type of its own.',
  newKey:
    'A new array or object is never === an earlier one, so this key cannot be found. Nest the table, as in table[state.name][event.name].',
  key: "As a key, this member becomes a text such as 'Color.RED', which a minifier changes. Use its name or value, or a Map.",
  text: "This member does not coerce, so its text is one such as 'Color.RED', which a minifier changes. Use its value or its name.",
  length:
    'The length of an enum that defineEnum made is 0 until it has been used in another way. Use members().length.',
  variant:
    'A case with a payload makes a new value each time, so equal variants are not ===. Use equals() or isOneOf().',
};

type Context = Lint<keyof typeof messages>;

export const noNativeIdiom = defineRule({
  description: 'A member is not treated as a primitive, nor its class as a native enum',
  messages,
  create: (lint) => (node) => {
    checkText(lint, node);
    checkVariants(lint, node);
    checkClass(lint, node);
    checkType(lint, node);
    checkNewKey(lint, node);
    if (ts.isCallExpression(node)) checkCall(lint, node);
    else if (ts.isTypeOfExpression(node)) checkTypeof(lint, node);
    else if (ts.isBinaryExpression(node) && operatorOf(node) === 'in') {
      checkLookup(lint, node, node.right, node.left);
    } else if (ts.isBinaryExpression(node) && /^\+=?$/.test(operatorOf(node)!)) {
      for (const operand of [node.left, node.right]) checkPlus(lint, operand);
    }
  },
});

function useValue({ checker }: Context, node: ts.Expression): Suggestion[] {
  const values = membersAt(checker, node).flatMap((member) => valueTypesOf(checker, member));
  if (!values.every(isPlainValue)) return [];
  const dot = mayBeAbsent(checker, checker.getTypeAtLocation(node)) ? '?.' : '.';
  return [rewrite(node, `${receiver(node)}${dot}value`)];
}

function listingOf({ checker }: Context, cls: ts.Expression): 'listing' | 'unsealed' {
  return hasTable(checker, checker.getTypeAtLocation(unwrap(cls))) ? 'unsealed' : 'listing';
}

function checkClass(lint: Context, node: ts.Node): void {
  const { checker, report } = lint;
  if (ts.isForInStatement(node) && isClassAt(checker, node.expression)) {
    const data = { instead: 'for…of with names()' };
    report({ node: node.expression, messageId: listingOf(lint, node.expression), data });
  }
  const copied = copiedClassIn(checker, node);
  if (copied) {
    const data = { instead: `toObject(${unwrap(copied).getText()})` };
    report({ node: copied, messageId: listingOf(lint, copied), data });
  }
  const handed = handedClassIn(checker, node);
  if (handed)
    report({ node: handed, messageId: 'handed', data: { cls: unwrap(handed).getText() } });

  const field = missedFieldOf(checker, node);
  if (field) reportField(lint, node as ts.AccessExpression, field);
  else if (ts.isPropertyAccessExpression(node)) checkLength(lint, node);
  else if (ts.isElementAccessExpression(node) && isIndexedByText(checker, node)) {
    report({ node, messageId: 'index', suggestions: lookUpName(checker, node) });
  }
}

function checkType({ checker, report }: Context, node: ts.Node): void {
  const found = memberAsTypeAt(checker, node);
  if (!found) return;
  report({ node, messageId: 'type', data: { only: found.only }, suggestions: found.suggestions });
}

function checkNewKey({ checker, report }: Context, node: ts.Node): void {
  const key = newKeyIn(checker, node);
  if (key) report({ node: key, messageId: 'newKey' });
}

function reportField(
  { checker, report }: Context,
  node: ts.AccessExpression,
  field: ts.Symbol,
): void {
  const instead = `${receiver(node.expression)}.${field.name}`;
  const fits = fitsAt(checker, node, checker.getTypeOfSymbol(field));
  report({
    node,
    messageId: 'field',
    data: { read: node.getText(), name: field.name.slice(0, -1), instead },
    // Whoever declared `static name_` knows of the underscore, and may mean the class's name.
    isDoubtful: field.declarations?.some(ts.isPropertyDeclaration),
    suggestions: fits ? [rewrite(node, instead)] : [],
  });
}

function checkCall(lint: Context, call: ts.CallExpression): void {
  const { checker, report } = lint;
  const [first, second] = call.arguments;
  const method = methodOf(call);
  if (!first && !/^(sort|toSorted)$/.test(method?.name.text ?? '')) return;
  const builtIn = originsOf(checker, call).find((origin) => origin.package === GLOBALS);
  const [name = '', qualified = ''] = builtIn?.names ?? [];
  if (!builtIn) return;

  if (!first) {
    checkSort(lint, call, method!);
  } else if (qualified.startsWith('NumberConstructor.is')) {
    if (membersAt(checker, unwrap(first)).length === 0) return;
    report({
      node: call,
      messageId: 'number',
      data: { name },
      suggestions: useValue(lint, unwrap(first)),
    });
  } else if (qualified === 'ObjectConstructor.fromEntries') {
    if (keysOf(checker, first).some(printsName)) report({ node: first, messageId: 'key' });
  } else if (qualified === 'ObjectConstructor.hasOwn' && second) {
    checkLookup(lint, call, first, second);
  } else if (qualified === 'Object.hasOwnProperty' && method) {
    checkLookup(lint, call, method.expression, first);
  } else if (
    qualified.startsWith('ObjectConstructor.') &&
    Object.hasOwn(LISTINGS, name) &&
    isClassAt(checker, first)
  ) {
    const { instead, suggestions } = replacementsOf(checker, call, name);
    report({ node: call, messageId: listingOf(lint, first), data: { instead }, suggestions });
  }
}

function checkLength({ checker, report }: Context, node: ts.PropertyAccessExpression): void {
  if (node.name.text !== 'length' || !hasTable(checker, checker.getTypeAtLocation(node.expression)))
    return;
  const suggestions = [rewrite(node, `${receiver(node.expression)}.members().length`)];
  report({ node, messageId: 'length', suggestions });
}

function checkText(lint: Context, node: ts.Node): void {
  const { checker, report } = lint;
  const printing = printingAt(checker, node);
  if (!printing) return;
  const isCertain = goesToMachine(checker, printing);
  if (!isCertain && !seemsForMachine(checker, printing)) return;
  const { printed, isList, text } = printing;
  const wantsValue = isCertain && !isList && !methodOf(text.parent)?.name.text.endsWith('Name');
  report({
    node: printed,
    messageId: 'text',
    isDoubtful: !isCertain,
    suggestions: wantsValue ? useValue(lint, printed) : [],
  });
}

function checkVariants({ checker, report }: Context, node: ts.Node): void {
  const sides = comparisonAt(checker, node)?.sides;
  const newSides = sides?.filter((side) => isNewVariant(checker, side)).length;
  // A test for the very same value, as in `list.filter((each) => each !== chosen)`, may be meant.
  if (!newSides && !sides?.every((side) => mayHavePayload(checker, side))) return;
  report({
    node: ts.isCaseClause(node) ? node.expression : node,
    messageId: 'variant',
    // Two new ones are compared only to show that they differ.
    isDoubtful: newSides !== 1,
  });
}

/** The compiler lets any object be added to a string. */
function checkPlus(lint: Context, operand: ts.Expression): void {
  const hasOwnValueOf = ({ type }: Member): boolean =>
    type.getProperty('valueOf')?.declarations?.some((each) => packageOf(each) !== GLOBALS) ?? false;
  const throws = (member: Member): boolean => !coerces(member) && !hasOwnValueOf(member);
  if (!membersAt(lint.checker, operand).some(throws)) return;
  lint.report({ node: operand, messageId: 'plus', suggestions: useValue(lint, operand) });
}

function checkTypeof({ checker, report }: Context, node: ts.TypeOfExpression): void {
  const texts = comparedWith(node)
    .filter(ts.isStringLiteralLike)
    .map(({ text }) => text);
  if (texts.includes('object')) return;
  const types = presentTypesOf(checker, checker.getTypeAtLocation(node.expression));
  // A type parameter may stand for anything.
  if (!types.some(asMember) || types.some(({ flags }) => flags & ts.TypeFlags.Instantiable)) return;
  const primitives: Record<string, ts.Type> = {
    number: checker.getNumberType(),
    string: checker.getStringType(),
    bigint: checker.getBigIntType(),
  };
  const name = texts.find(
    (text) =>
      Object.hasOwn(primitives, text) &&
      !types.some((type) => overlap(checker, type, primitives[text]!)),
  );
  if (name) report({ node, messageId: 'typeof', data: { name } });
}

function checkLookup(lint: Context, node: ts.Node, cls: ts.Expression, key: ts.Expression): void {
  const { checker, report } = lint;
  if (ts.isPrivateIdentifier(key) || !isClassAt(checker, cls)) return;
  const type = checker.getTypeAtLocation(key);
  // Asking for a symbol, or for a static that is no member, is a question about the class.
  if (type.flags & ts.TypeFlags.ESSymbolLike) return;
  const known =
    type.isStringLiteral() && propertyType(checker, checker.getTypeAtLocation(cls), type.value);
  if (known && !asMember(known)) return;
  const statics = [];
  if (checker.isTypeAssignableTo(type, checker.getStringType())) statics.push('hasName');
  const value = propertyType(checker, memberTypeOf(checker, cls), 'value')!;
  if (overlap(checker, type, value)) statics.push('has');
  const suggestions = (isInMemberGuard(checker, node) ? [] : statics).map((name) =>
    rewrite(node, `${receiver(unwrap(cls))}.${name}(${key.getText()})`),
  );
  report({ node, messageId: 'lookup', suggestions });
}

function checkSort(
  { checker, report }: Context,
  call: ts.CallExpression,
  method: ts.PropertyAccessExpression,
): void {
  const items = itemsAt(checker, method.expression);
  const members = items.flatMap((type) => membersOf(checker, type));
  // The text of a `StrEnum` is its value, and an own `toString` may be made for sorting.
  if (!members.some((member) => printsName(member) || member.base.startsWith('Int'))) return;
  const isNumber = (type: ts.Type): boolean =>
    checker.isTypeAssignableTo(type, checker.getNumberType());
  let order: string | undefined;
  if (members.every(({ type }) => type.getProperty('compareTo'))) order = 'a.compareTo(b)';
  else if (members.every((member) => valueTypesOf(checker, member).every(isNumber))) {
    order = 'a.value - b.value';
  }
  const edits = [insert(call.arguments.pos, `(a, b) => ${order}`)];
  report({
    node: call,
    messageId: 'sort',
    suggestions:
      order && items.every((type) => type === type.getNonNullableType())
        ? [{ title: `Sort by ${order}.`, edits }]
        : [],
  });
}

/** The members among the keys of a map or of a list of entries. */
function keysOf(checker: ts.TypeChecker, entries: ts.Expression): Member[] {
  const typed = itemsAt(checker, entries).flatMap((item) =>
    presentTypesOf(checker, item).flatMap((type) =>
      membersOf(checker, propertyType(checker, type, '0') ?? type),
    ),
  );
  // An entry that is not typed as a tuple does not tell its key from its value, but its text does.
  const callback = ts.isCallExpression(entries) ? entries.arguments.at(-1) : undefined;
  const written = findAll(entries, ts.isArrayLiteralExpression).filter(
    (entry) =>
      (ts.isArrayLiteralExpression(entries) && entry.parent === entries) ||
      (methodOf(entries)?.name.text === 'map' && functionReturning(entry) === callback),
  );
  return [
    ...typed,
    ...written.flatMap(({ elements: [key] }) => (key ? membersAt(checker, key) : [])),
  ];
}
