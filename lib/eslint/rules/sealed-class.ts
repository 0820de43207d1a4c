import ts from 'typescript';
import {
  addsToInstances,
  constantsOf,
  declaresMembers,
  hasOthersMembers,
  isEnum,
  memberFieldsOf,
  selfGivenToTable,
} from '../classes/fields.js';
import { isSealed } from '../classes/sealing.js';
import { classGivenToUnion, hiddenAliasesOf, isHiddenClass } from '../classes/unions.js';
import { importing, indentOf, insert, replace, type Suggestion } from '../code/edits.js';
import { hasTable, inheritedProperty, isEnumClass, isVariant, selfOf } from '../code/members.js';
import { baseOf, textOfName } from '../code/syntax.js';
import { defineRule, type Lint } from '../rule.js';

function checkUnion(
  { program, checker, report }: Lint<'alias' | 'unexported'>,
  node: ts.Expression,
): void {
  const cls = node.getText();
  for (const name of hiddenAliasesOf(checker, node)) {
    report({ node, messageId: 'alias', data: { name, cls } });
  }
  const { declaration, composite } = program.getCompilerOptions();
  if ((declaration || composite) && isHiddenClass(checker, node)) {
    report({ node, messageId: 'unexported', data: { cls } });
  }
}

export const sealedClass = defineRule({
  description:
    "An enum's class has members, is sealed, gives its own type to its base and is not extended",
  messages: {
    unsealed:
      '{{name}} has members but is never sealed. Add @enumeration to it, or enumeration({{name}}) after it.',
    self: '{{name}} takes its names and values from {{given}}. Write {{own}}.',
    constants:
      '{{name}} has no members, since a static field that holds a plain value is none. Write {{name}}.member(value).',
    nextValue:
      "The types of {{name}}'s values come from its base, so they miss this hook. Put it in a base class without members, and pass that to defineEnum.",
    subclass:
      'The members belong to {{base}}, and never get what {{name}} adds. Put it in that class, or give {{name}} members of its own with defineEnum().',
    alias:
      'The types take {{name}} for a member of its own, so the union would be wrong. In the class, write {{name}} = {{cls}}.alias(…).',
    unexported:
      'Other files cannot name {{cls}}, so their declaration files would spell it out, at length and with errors. Export it too.',
  },
  fixable: 'code',
  create: (lint) => (node) => {
    const { checker, report } = lint;
    const united = classGivenToUnion(checker, node);
    if (united) checkUnion(lint, united);
    if (!ts.isClassLike(node) || !baseOf(node)) return;
    const cls = checker.getTypeAtLocation(node).getSymbol();
    if (!cls || !isEnum(checker.getDeclaredTypeOfSymbol(cls))) return;
    const named = ts.getNameOfDeclaration(node) ?? node;
    const name = named === node ? 'this class' : named.getText();

    const base = baseOf(node)!.expression;
    const reportSelf = (given: ts.TypeNode, own: string): void => {
      // Only a type changes.
      const fix = node.name && [replace(given, own)];
      report({
        node: given,
        messageId: 'self',
        data: { name, own, given: given.getText() },
        fix,
      });
    };

    const defined = selfGivenToTable(checker, base);
    if (defined && checker.getTypeFromTypeNode(defined) !== checker.getDeclaredTypeOfSymbol(cls)) {
      reportSelf(defined, name);
      return;
    }
    if (node.members.some(addsToInstances) && hasOthersMembers(checker, base, cls)) {
      report({ node: named, messageId: 'subclass', data: { name, base: calledName(base) } });
      return;
    }
    // What `defineEnum` makes has its members in a table, and seals itself.
    if (hasTable(checker, checker.getTypeAtLocation(base))) {
      const hook = node.members.find((each) => textOfName(each.name) === 'generateNextValue');
      if (hook) report({ node: hook.name!, messageId: 'nextValue', data: { name } });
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
    if (given) reportSelf(given, `typeof ${name}`);
    if (!isSealed(checker, node, cls)) {
      // Another module may seal it, after doing more to it.
      report({ node: named, messageId: 'unsealed', data: { name }, suggestions: seal(node) });
    }
  },
});

function calledName(base: ts.Expression): string {
  return ts.isCallExpression(base) ? 'the base class' : base.getText();
}

/** Whether no members can come from elsewhere: from a base, a subclass, `register` or `missing`. */
function isFinalAndEmpty(
  checker: ts.TypeChecker,
  node: ts.ClassLikeDeclaration,
  cls: ts.Symbol,
): boolean {
  const statics = checker.getTypeOfSymbol(cls);
  const isAbstract = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract;
  const isOpen =
    inheritedProperty(statics, 'register') || cls.exports?.has('missing' as ts.__String);
  if (node.typeParameters || isAbstract || isOpen) return false;
  if (memberFieldsOf(checker, statics).length > 0) return false;
  const self = selfOf(checker, checker.getDeclaredTypeOfSymbol(cls));
  return self === statics || isSealed(checker, node, cls);
}

/**
 * Suggests wrapping each constant in `member()`. That would not compile if a field has an annotation,
 * or if the class has a constructor that may need arguments.
 */
function declare(node: ts.ClassLikeDeclaration, constants: ts.Expression[]): Suggestion[] {
  const { name, members } = node;
  const isAnnotated = constants.some(({ parent }) => (parent as ts.PropertyDeclaration).type);
  if (!name || isAnnotated || members.some(ts.isConstructorDeclaration)) return [];
  const edits = constants.map((value) => replace(value, `${name.text}.member(${value.getText()})`));
  return [{ title: 'Make members of these fields.', edits }];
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
    const isClass = symbol !== undefined && (symbol.flags & ts.SymbolFlags.Class) !== 0;
    if (!(isClass || isEnumClass(type)) || type === checker.getTypeOfSymbol(cls)) return false;
    // A base of the user's may have other type parameters, and a variant's type does not keep `Cases`.
    if (self) return type === self;
    return all.length === 1 && isClass && isVariant(checker.getDeclaredTypeOfSymbol(symbol));
  });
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
