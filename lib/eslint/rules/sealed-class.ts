import ts from 'typescript';
import { importing, indentOf, insert, replace } from '../code/edits.js';
import { asMember, inheritedProperty, isVariant, selfOf } from '../code/members.js';
import { originOf } from '../code/origins.js';
import { GLOBALS, isFromPyenum, packageOf } from '../code/packages.js';
import { findAll, isFlagOperation, isStatic, unwrap } from '../code/syntax.js';
import { defineRule, type Suggestion } from '../rule.js';

export const sealedClass = defineRule({
  description:
    "An enum's class has members, is sealed, gives its own type to its base and is not extended",
  messages: {
    unsealed:
      '{{name}} has members but is never sealed. Add @enumeration to it, or enumeration({{name}}) after it.',
    self: '{{name}} takes its names and values from {{given}}. Write typeof {{name}}.',
    constants:
      '{{name}} has no members, since a static field that holds a plain value is none. Write {{name}}.member(value).',
    subclass:
      'The members belong to {{base}}, and never get what {{name}} adds. Put it in that class, or give {{name}} members of its own with defineEnum().',
  },
  fixable: 'code',
  create:
    ({ checker, report }) =>
    (node) => {
      if (!ts.isClassLike(node) || !baseOf(node)) return;
      const cls = checker.getTypeAtLocation(node).getSymbol();
      if (!cls || !isEnum(checker.getDeclaredTypeOfSymbol(cls))) return;
      const named = ts.getNameOfDeclaration(node) ?? node;
      const name = named === node ? 'this class' : named.getText();

      const base = baseOf(node)!.expression;
      if (node.members.some(addsToInstances) && hasOthersMembers(checker, base, cls)) {
        report({ node: named, messageId: 'subclass', data: { name, base: calledName(base) } });
        return;
      }
      if (!declaresMembers(checker, node)) {
        const constants = constantsOf(checker, node);
        if (constants.length === 0 || !isFinalAndEmpty(checker, node, cls)) return;
        report({
          node: named,
          messageId: 'constants',
          data: { name },
          suggestions: declare(node, constants),
        });
        return;
      }

      const given = wrongSelfOf(checker, node, cls);
      if (given) {
        // Only a type changes.
        const fix = node.name && [replace(given, `typeof ${name}`)];
        report({ node: given, messageId: 'self', data: { name, given: given.getText() }, fix });
      }
      if (!isSealed(checker, node, cls)) {
        // Another module may seal it, after doing more to it.
        report({ node: named, messageId: 'unsealed', data: { name }, suggestions: seal(node) });
      }
    },
});

function baseOf(node: ts.ClassLikeDeclaration): ts.ExpressionWithTypeArguments | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0];
}

function calledName(base: ts.Expression): string {
  return ts.isCallExpression(base) ? 'the base class' : base.getText();
}

function isEnum(instance: ts.Type): boolean {
  return asMember(instance) !== undefined || isVariant(instance);
}

function staticValuesOf({ members }: ts.ClassLikeDeclaration): ts.Expression[] {
  return members
    .filter(ts.isPropertyDeclaration)
    .filter(isStatic)
    .flatMap(({ initializer }) => initializer ?? []);
}

function declaresMembers(checker: ts.TypeChecker, node: ts.ClassLikeDeclaration): boolean {
  return staticValuesOf(node)
    .map(unwrap)
    .filter((value) => ts.isCallExpression(value) && !isFlagOperation(value))
    .some((call) => inheritedProperty(checker.getTypeAtLocation(call), '~value'));
}

/** The types of the static fields that `member`, `auto` or `create` filled. */
function memberFieldsOf(checker: ts.TypeChecker, statics: ts.Type): ts.Type[] {
  return statics
    .getProperties()
    .map((field) => checker.getTypeOfSymbol(field))
    .filter((type) => inheritedProperty(type, '~value'));
}

function addsToInstances(element: ts.ClassElement): boolean {
  const isDeclared = ts.getCombinedModifierFlags(element) & ts.ModifierFlags.Ambient;
  return element.name !== undefined && !isStatic(element) && !isDeclared;
}

/** Whether the base has members of its own, and not only a field that holds another enum's. */
function hasOthersMembers(checker: ts.TypeChecker, base: ts.Expression, cls: ts.Symbol): boolean {
  const instance = checker.getDeclaredTypeOfSymbol(cls);
  return memberFieldsOf(checker, checker.getTypeAtLocation(base))
    .map((field) => field.getCallSignatures()[0]?.getReturnType() ?? field)
    .flatMap((member) => (member.isIntersection() ? member.types : member))
    .some(
      (part) => isEnum(part) && part !== instance && checker.isTypeAssignableTo(instance, part),
    );
}

/** The values of fields such as `static readonly FREE = 'free'`. A flag's `boundary` is its base's. */
function constantsOf(checker: ts.TypeChecker, node: ts.ClassLikeDeclaration): ts.Expression[] {
  const inherited = checker.getTypeAtLocation(baseOf(node)!.expression);
  return staticValuesOf(node).filter((value) => {
    const { name } = value.parent as ts.PropertyDeclaration;
    const type = checker.getTypeAtLocation(value);
    const isValue =
      type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike);
    return isValue && !ts.isPrivateIdentifier(name) && !inherited.getProperty(name.getText());
  });
}

/** Whether no members can come from elsewhere: from a base, a subclass, `register` or `missing`. */
function isFinalAndEmpty(
  checker: ts.TypeChecker,
  node: ts.ClassLikeDeclaration,
  cls: ts.Symbol,
): boolean {
  const statics = checker.getTypeOfSymbol(cls);
  const isAbstract = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract;
  if (node.typeParameters || isAbstract || memberFieldsOf(checker, statics).length > 0)
    return false;
  if (inheritedProperty(statics, 'register') || cls.exports?.has('missing' as ts.__String))
    return false;
  const self = selfOf(checker, checker.getDeclaredTypeOfSymbol(cls));
  return self === statics || isSealed(checker, node, cls);
}

function declare({ name }: ts.ClassLikeDeclaration, constants: ts.Expression[]): Suggestion[] {
  if (!name) return [];
  const edits = constants.map((value) => replace(value, `${name.text}.member(${value.getText()})`));
  return [{ title: 'Make members of these fields.', edits }];
}

/** Whether the expression is the class. In a static block, `this` is. */
function refersTo(checker: ts.TypeChecker, node: ts.Node, cls: ts.Symbol): boolean {
  return checker.getTypeAtLocation(node) === checker.getTypeOfSymbol(cls);
}

/** The type argument that names another class, or this one's instances. */
function wrongSelfOf(
  checker: ts.TypeChecker,
  node: ts.ClassLikeDeclaration,
  cls: ts.Symbol,
): ts.TypeNode | undefined {
  const instance = checker.getDeclaredTypeOfSymbol(cls);
  const self = selfOf(checker, instance);
  return baseOf(node)!.typeArguments?.find((argument, _, all) => {
    const type = checker.getTypeFromTypeNode(argument);
    const symbol = type.getSymbol();
    if (
      !symbol ||
      !(symbol.flags & ts.SymbolFlags.Class) ||
      type === checker.getTypeOfSymbol(cls)
    ) {
      return false;
    }
    // A base of the user's may have other type parameters, and a variant's type does not keep `Cases`.
    if (self) return type === self;
    return all.length === 1 && isVariant(checker.getDeclaredTypeOfSymbol(symbol));
  });
}

function isSealed(checker: ts.TypeChecker, node: ts.ClassLikeDeclaration, cls: ts.Symbol): boolean {
  const decorators = ts.getDecorators(node) ?? [];
  if (decorators.some(({ expression }) => maySeal(checker, expression))) return true;
  const seals = ({ expression }: ts.CallExpression): boolean => maySeal(checker, expression);
  const sealsClass = (call: ts.CallExpression): boolean =>
    call.arguments.some((each, i) => i === 0 && refersTo(checker, unwrap(each), cls)) &&
    seals(call);
  // As in `for (const cls of [A, B]) enumeration(cls)`.
  const sealsList = (list: ts.ArrayLiteralExpression): boolean =>
    list.elements.some((each) => refersTo(checker, each, cls)) &&
    findAll(ts.findAncestor(list, ts.isStatement)!, ts.isCallExpression).some(seals);

  // The nearest places come first, since a file may have hundreds of classes.
  const file = node.getSourceFile();
  const next = file.statements.find(({ pos }) => pos >= node.end) ?? node;
  return (
    [node, next, file].some((scope) => findAll(scope, ts.isCallExpression).some(sealsClass)) ||
    findAll(file, ts.isArrayLiteralExpression).some(sealsList)
  );
}

/** Whether this function is one of pyenum's that seal, or leads to one, or has a body that is hidden. */
function maySeal(
  checker: ts.TypeChecker,
  callee: ts.Expression,
  seen = new Set<ts.Node>(),
): boolean {
  const signatures = checker.getTypeAtLocation(callee).getCallSignatures();
  return (
    signatures.length === 0 ||
    signatures.some(({ declaration }) => {
      if (!declaration) return true;
      if (isFromPyenum(declaration)) {
        return /^(enumeration|Sealer)$/.test(originOf(declaration).names[0] ?? '');
      }
      if (packageOf(declaration) === GLOBALS || seen.has(declaration)) return false;
      const { body } = declaration as ts.FunctionLikeDeclaration;
      if (!body) return true;
      seen.add(declaration);
      return findAll(body, ts.isCallExpression).some(({ expression }) =>
        maySeal(checker, expression, seen),
      );
    })
  );
}

/** A call after the class needs no compiler setting. */
function seal(node: ts.ClassLikeDeclaration): Suggestion[] {
  if (!ts.isClassDeclaration(node) || !node.name) return [];
  const { local, edits } = importing(node.getSourceFile(), 'pyenum', 'enumeration');
  const call = `${local}(${node.name.text});`;
  return [
    { title: `Add ${call}`, edits: [...edits, insert(node.end, `\n${indentOf(node)}${call}`)] },
  ];
}
