import ts from 'typescript';
import { replace } from '../code/edits.js';
import { holdingsOf, showPath } from '../code/holdings.js';
import { isEnumClass, membersAt, membersOf } from '../code/members.js';
import { callsGlobal, declarationOf, originsOf, symbolOf } from '../code/origins.js';
import { claimsAbout, parsesJSON } from '../casts/parsed-json.js';
import { findAll, methodOf, unwrap } from '../code/syntax.js';
import { defineRule, type Suggestion } from '../rule.js';

export const noUncheckedCast = defineRule({
  description: 'Parsed JSON and unknown values are not taken for members',
  messages: {
    member: 'Parsed JSON holds values, never members. Read this one with fromJSON() or schema().',
    nested:
      'Parsed JSON holds values, but this type has a member or a variant at {{path}}. Type it as Plain<…>, and read it with fromJSON(), schema() or hydrate().',
    unknown: 'A cast does not make a member of a value. Look it up with fromJSON() or fromValue().',
  },
  create({ checker, report }) {
    const reported = new Set<ts.Node>();

    function checkJSON(call: ts.CallExpression): void {
      for (const { node, type } of claimsAbout(checker, call)) {
        const holdings = holdingsOf(checker, checker.getAwaitedType(type) ?? type);
        const holding = holdings.find(({ allowsValue }) => !allowsValue);
        if (!holding || reported.has(node)) continue;
        reported.add(node);
        report({
          node,
          messageId: holding.path.length === 0 ? 'member' : 'nested',
          data: { path: showPath(holding.path) },
          suggestions: lookUp(checker, node),
        });
      }
    }

    // The casts come last, since one of parsed JSON has the better message.
    return (node) => {
      if (!ts.isSourceFile(node)) return;
      for (const call of findAll(node, ts.isCallExpression)) {
        if (parsesJSON(checker, call)) checkJSON(call);
      }
      for (const cast of findAll(node, ts.isAssertionExpression)) {
        if (reported.has(cast) || !makesMemberOfUnknown(checker, cast)) continue;
        report({ node: cast, messageId: 'unknown', suggestions: lookUp(checker, cast) });
      }
    };
  },
});

function makesMemberOfUnknown(checker: ts.TypeChecker, cast: ts.AssertionExpression): boolean {
  if (ts.isConstTypeReference(cast.type) || isSearchedFor(checker, cast)) return false;
  if (!(checker.getTypeAtLocation(cast.expression).flags & ts.TypeFlags.Unknown)) return false;
  if (membersOf(checker, checker.getTypeFromTypeNode(cast.type)).length === 0) return false;
  const source = unwrap(cast.expression);
  if (membersAt(checker, source).length > 0) return false;
  return !isDecoded(checker, source);
}

/** In `members.includes(x as Status)`, the cast only lets a test for a member compile. */
function isSearchedFor(checker: ts.TypeChecker, { parent }: ts.AssertionExpression): boolean {
  const name = methodOf(parent)?.name.text ?? '';
  return (
    /^(includes|indexOf|has)$/.test(name) && callsGlobal(checker, parent as ts.CallExpression, name)
  );
}

/** What the codec decodes, or a base's `missing` finds, is typed `unknown` and may be a member. */
function isDecoded(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const variable = ts.isIdentifier(node) ? declarationOf(checker, node) : undefined;
  const given = variable && ts.isVariableDeclaration(variable) ? variable.initializer : node;
  if (!given || !ts.isCallExpression(given)) return false;
  return originsOf(checker, given).some(
    ({ package: name, names }) => name === 'pyenum' && /^(decode|missing)$/.test(names[0] ?? ''),
  );
}

/** For `x as Status`, where `Status` is also a value. */
function lookUp(checker: ts.TypeChecker, node: ts.Node): Suggestion[] {
  if (!ts.isAssertionExpression(node) || !ts.isTypeReferenceNode(node.type)) return [];
  const { typeName } = node.type;
  const binding = checker.getSymbolAtLocation(typeName)?.declarations?.[0];
  const cls = symbolOf(checker, typeName);
  if (!binding || ts.isTypeOnlyImportDeclaration(binding) || !cls?.valueDeclaration) return [];
  if (!isEnumClass(checker.getTypeOfSymbol(cls))) return [];
  const text = `${typeName.getText()}.fromJSON(${unwrap(node).getText()})`;
  return [{ title: `Write ${text}.`, edits: [replace(node, text)] }];
}
